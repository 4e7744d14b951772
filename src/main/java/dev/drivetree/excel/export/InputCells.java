package dev.drivetree.excel.export;

import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Series;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rows of numbers and series: what was typed is a constant, and the other periods follow from it. */
final class InputCells {
    private InputCells() {}

    static RowContent.Cells of(Node node, Row row, int periods) {
        return node.kind() == NodeKind.NUMBER
                ? period -> period == 0 ? null : row.named()
                : after(0, node, row, periods);
    }

    /** @param first the periods before it hold actuals, so no cell follows from them */
    static RowContent.Cells after(int first, Node node, Row row, int periods) {
        if (node.kind() == NodeKind.NUMBER) {
            return period -> period == first ? null : row.anchored(first);
        }
        Series series = node.get(Field.VALUES);
        int[] typed = IntStream.range(0, series.length())
                .filter(period -> !series.isBlank(period))
                .toArray();
        Fill fill = node.get(Field.FILL);
        // A series may go on past the timeline, where it has no cells.
        IntFunction<ExcelFormula> typedAt = index -> typed[index] >= first && typed[index] < periods
                ? row.cell(typed[index])
                : ExcelFormula.number(series.at(typed[index]));
        return period -> {
            if (!series.isBlank(period) || fill == Fill.ZERO || typed.length == 0) {
                return null;
            }
            int next = -Arrays.binarySearch(typed, period) - 1;
            if (fill == Fill.FORWARD || next == typed.length) {
                return next == 0 || period == first ? null : row.cell(period - 1);
            }
            if (next == 0) {
                return typedAt.apply(0);
            }
            return ExcelFormula.fill(
                    "@0+(@1-@0)*(@2/@3)",
                    typedAt.apply(next - 1),
                    typedAt.apply(next),
                    ExcelFormula.number(period - typed[next - 1]),
                    ExcelFormula.number(typed[next] - typed[next - 1]));
        };
    }
}
