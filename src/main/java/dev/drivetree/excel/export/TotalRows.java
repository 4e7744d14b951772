package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.RollUpReader;
import dev.drivetree.engine.rollup.Weights;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Total;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes one node's total and subtotals as formulas over the rows of its cells. */
final class TotalRows {
    private final Node node;
    private final Translation translation;
    private final Evaluation evaluation;
    private final WeightFormulas weights;

    TotalRows(Node node, Translation translation) {
        this.node = node;
        this.translation = translation;
        this.evaluation = translation.evaluation();
        this.weights = new WeightFormulas(node.name(), translation);
    }

    List<RowContent> lines() {
        return translation.layout().totalsOf(node.id()).stream().map(this::line).toList();
    }

    private RowContent line(ResultRow total) {
        Vector values = evaluation.values(total.result().address());
        if (CellValues.hasText(values) || !CellValues.fitCells(values)) {
            translation.frozen().addWhole(node, FreezeReasons.TOTAL_OF_TEXT, total.row());
            return total.holding(RowContent.Role.FROZEN, evaluation, RowContent.CONSTANTS);
        }
        ExcelFormula formula = formula(total.result());
        return total.holding(
                total.hasItems() ? RowContent.Role.SUBTOTAL : RowContent.Role.TOTAL, evaluation, period -> formula);
    }

    private ExcelFormula formula(NamedResult total) {
        List<ResultRow> all = translation.layout().cellsOf(node.id());
        List<Row> rows = IntStream.of(evaluation.shapes().cellsIn(total.address()))
                .mapToObj(cell -> all.get(cell).row())
                .toList();
        if (rows.size() <= 1) {
            return rows.isEmpty() ? ExcelFormula.number(0) : rows.get(0).named();
        }
        RollUpReader reader = evaluation.rollUps().reader(total.address(), evaluation.model());
        RowRanges cells = ranges(total, rows);
        if (reader.total() == Total.RATIO) {
            return ratio(total, reader.weights(evaluation.shapes(), weights), cells);
        }
        ExcelFormula combined = cells.apply(reader.total().name());
        // Excel would leave out a cell that has become text.
        return translation.canBeText(node.id())
                ? ExcelFormula.fill(
                        "IF(@0=@1,@2,#VALUE!)", cells.apply("COUNT"), ExcelFormula.number(rows.size()), combined)
                : combined;
    }

    /** With no denominator at all, the cells are averaged. */
    private ExcelFormula ratio(NamedResult total, List<Weights<WeightFormulas.Weight>> each, RowRanges cells) {
        ExcelFormula above = sum(total, "numerator", each, Weights::numerator);
        ExcelFormula below = sum(total, "denominator", each, Weights::denominator);
        return ExcelFormula.fill("IF(@1=0,@2+0*@0,@0/@1)", above, below, cells.apply("AVERAGE"));
    }

    private ExcelFormula sum(
            NamedResult total,
            String side,
            List<Weights<WeightFormulas.Weight>> each,
            Function<Weights<WeightFormulas.Weight>, WeightFormulas.Weight> ofSide) {
        int[] cells = evaluation.shapes().cellsIn(total.address());
        List<ResultRow> all = translation.layout().cellsOf(node.id());
        List<Row> rows = IntStream.range(0, cells.length)
                .mapToObj(index -> weights.rowOf(
                        ofSide.apply(each.get(index)),
                        all.get(cells[index]).result().name(),
                        "its part of a total's " + side))
                .toList();
        ExcelFormula sum = ranges(total, rows).apply("SUM");
        return sum.length() > WeightFormulas.LONGEST
                ? translation.layout().workings().step(total.name(), side, sum).named()
                : sum;
    }

    private RowRanges ranges(NamedResult total, List<Row> rows) {
        return new RowRanges(
                rows, partial -> translation.layout().workings().step(total.name(), "some of its cells", partial));
    }
}
