package dev.drivetree.excel.export;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.rollup.WeightArithmetic;
import dev.drivetree.model.Node;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numerators and denominators of one node's totals, as formulas. Those that are alike are one object, and get one row. */
final class WeightFormulas implements WeightArithmetic<WeightFormulas.Weight> {
    static final int LONGEST = 1_000;
    private static final int DEEPEST = 40;

    private final String label;
    private final Translation translation;
    private final int periods;
    private final Map<Long, Translator> translators = new HashMap<>();
    private final Map<List<Object>, Weight> known = new HashMap<>();
    private final IdentityHashMap<BoundExpression, Weight> parts = new IdentityHashMap<>();

    /** A formula that gives a number or an error. */
    static final class Weight {
        private final ExcelFormula formula;
        private @Nullable Row row;

        private Weight(ExcelFormula formula, @Nullable Row row) {
            this.formula = formula;
            this.row = row;
        }
    }

    WeightFormulas(String label, Translation translation) {
        this.label = label;
        this.translation = translation;
        this.periods = translation.evaluation().model().timeline().periods();
    }

    /** @param cell with the detail, says what a new helper row is */
    Row rowOf(Weight weight, String cell, String detail) {
        if (weight.row == null) {
            weight.row = translation.layout().workings().step(cell, detail, weight.formula);
        }
        return weight.row;
    }

    @Override
    public CellExpressions formulaOf(Node node) {
        return translatorOf(node).parts().cells();
    }

    @Override
    public Weight part(Node node, BoundExpression written) {
        return parts.computeIfAbsent(written, first -> {
            if (!CellValues.fitCells(translatorOf(node).parts().values(written))) {
                return number(Double.NaN);
            }
            TranslatedPart piece = translatorOf(node).translate(new Quoted(node, ""), written);
            return checked(piece.formula().asValue(), piece.row());
        });
    }

    @Override
    public Weight cell(long node, int cell) {
        Row row = translation.layout().cellsOf(node).get(cell).row();
        return known.computeIfAbsent(
                List.of(row),
                first -> checked(
                        row.named()
                                .as(
                                        translation.canBeText(node)
                                                ? ExcelFormula.Type.NUMBER_OR_TEXT
                                                : ExcelFormula.Type.NUMBER),
                        row));
    }

    @Override
    public Weight number(double number) {
        return known.computeIfAbsent(
                List.of(number),
                first -> new Weight(Double.isNaN(number) ? ExcelFormula.NO_ANSWER : ExcelFormula.number(number), null));
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return left.equals(number(0)) ? right : of("@0+@1", left, right);
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return left.equals(number(1)) ? right : right.equals(number(1)) ? left : of("@0*@1", left, right);
    }

    @Override
    public Weight over(Weight left, Weight right) {
        return right.equals(number(1)) ? left : of("@0/@1", left, right);
    }

    @Override
    public Weight earlier(Weight value) {
        Row row = held(value);
        return known.computeIfAbsent(
                List.of("earlier", value),
                first -> new Weight(
                        ExcelFormula.byPeriod(
                                periods, period -> period == 0 ? ExcelFormula.number(0) : row.cell(period - 1)),
                        null));
    }

    @Override
    public Weight choose(BitSet chosen, Weight inThose, Weight inOthers) {
        return known.computeIfAbsent(
                List.of(chosen, inThose, inOthers),
                first -> new Weight(
                        ExcelFormula.byPeriod(periods, period -> (chosen.get(period) ? inThose : inOthers).formula),
                        null));
    }

    private Weight of(String template, Weight left, Weight right) {
        return known.computeIfAbsent(
                List.of(template, left, right),
                first -> new Weight(ExcelFormula.fill(template, withinLimits(left), withinLimits(right)), null));
    }

    /** Excel would leave text out of a sum. */
    private Weight checked(ExcelFormula formula, @Nullable Row row) {
        Weight weight = new Weight(formula, row);
        return formula.type() == ExcelFormula.Type.NUMBER_OR_TEXT
                ? new Weight(ExcelFormula.fill("IF(ISTEXT(@0),#VALUE!,@0)", withinLimits(weight)), null)
                : weight;
    }

    private ExcelFormula withinLimits(Weight weight) {
        return weight.formula.length() > LONGEST || weight.formula.depth() > DEEPEST
                ? held(weight).named()
                : weight.formula;
    }

    private Row held(Weight weight) {
        return rowOf(weight, label, "a step towards its totals");
    }

    private Translator translatorOf(Node node) {
        return translators.computeIfAbsent(
                node.id(), first -> new Translator(node, translation.parts().ofBaseline(node), translation));
    }
}
