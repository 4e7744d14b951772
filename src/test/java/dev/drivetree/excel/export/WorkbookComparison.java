package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.XlsxFile;
import dev.drivetree.testing.XlsxFile.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the sheet Model with the engine's results. */
final class WorkbookComparison {
    private WorkbookComparison() {}

    /** Every node and every cell must have a row, and every row is compared with the result that its label addresses. */
    static List<String> differences(XlsxFile workbook, Evaluation expected) {
        Map<String, List<Cell>> rows = workbook.nodeRows();
        Model model = expected.model();
        for (Node node : model.nodes()) {
            Shape shape = expected.shapes().of(node.id());
            Objects.requireNonNull(rows.get(node.name()), node.name());
            IntStream.range(0, shape.cells())
                    .mapToObj(cell -> node.name() + shape.writtenAt(cell))
                    .forEach(label -> Objects.requireNonNull(rows.get(label), label));
        }
        int periods = model.timeline().periods();
        List<String> differences = new ArrayList<>();
        rows.forEach((label, row) -> {
            NamedResult result = model.requireResult(label);
            List<Cell> cells = row.subList(row.size() - periods, row.size());
            Vector values = expected.values(result.address());
            IntStream.range(0, periods)
                    .filter(period -> !agrees(cells.get(period).value(), values.get(period)))
                    .limit(1)
                    .forEach(period -> differences.add("%n%s = %s: period %d is %s, but %s"
                            .formatted(
                                    label,
                                    result.node().get(Field.FORMULA),
                                    period,
                                    values.get(period),
                                    cells.get(period))));
        });
        return differences;
    }

    private static boolean agrees(@Nullable Object cell, Value value) {
        if (value instanceof NumberValue number) {
            return cell instanceof Double found
                    && Math.abs(found - number.number()) <= 1e-9 * Math.max(1, Math.abs(number.number()));
        }
        if (value instanceof ErrorValue) {
            return cell instanceof XlsxFile.ErrorCode;
        }
        return (value instanceof TextValue text ? text.text() : value.describe()).equals(cell);
    }
}
