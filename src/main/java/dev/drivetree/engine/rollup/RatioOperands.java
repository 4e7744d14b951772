package dev.drivetree.engine.rollup;

import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Works out Baseline's numerators and denominators from a scenario's results, for the cells of one address. */
final class RatioOperands {
    private static final Vector UNKNOWN = new Vector(Double.NaN);

    private final Inference inference;
    private final Model baseline;
    private final Model scenario;
    private final CellResults results;
    private final Timeline timeline;
    private final ExpressionValues expressions;
    private final long node;
    private final int[] cells;
    private final Map<Long, CellExpressions> formulas = new HashMap<>();
    private final Map<Shape, IntToDoubleFunction> shares = new HashMap<>();

    RatioOperands(
            Inference inference,
            Model baseline,
            Model scenario,
            CellResults results,
            ResultAddress address,
            Timeline timeline,
            long sample) {
        this.inference = inference;
        this.baseline = baseline;
        this.scenario = scenario;
        this.results = results;
        this.timeline = timeline;
        this.expressions = ExpressionValues.ofBaselineFormulas(results, timeline, sample);
        this.node = address.node();
        this.cells = results.shapes().cellsIn(address);
    }

    /** One cell by itself. */
    Ratio.Weights ofCell(int cell) {
        return weightsOf(node, cell, Axis.NONE);
    }

    /** The total of the numerators and that of the denominators. What several cells share counts once. */
    Ratio.Weights ofAll() {
        double[] above = new double[timeline.periods()];
        double[] below = new double[timeline.periods()];
        for (int cell : cells) {
            Ratio.Weights weights = weightsOf(node, cell, cell);
            for (int period = 0; period < above.length; period++) {
                above[period] += weights.numerator().applyAsDouble(period);
                below[period] += weights.denominator().applyAsDouble(period);
            }
        }
        return new Ratio.Weights(period -> above[period], period -> below[period], 1);
    }

    /** Where actuals, a typed value or an override replace the ratio, the numerator is that value times the denominator. */
    private Ratio.Weights weightsOf(long id, int cell, int ofTotal) {
        Shape shape = results.shapes().of(id);
        Ratio.Weights own = Objects.requireNonNull(inference.ratioOf(id)).in(new Place(id, shape, cell, ofTotal));
        if (cell == Axis.NONE) {
            return own;
        }
        Node whole = scenario.node(id).orElseThrow();
        Node defined = whole.differsByCell() ? whole.inCell(shape.itemSetAt(cell), scenario.dimensions()) : whole;
        Node original = baseline.node(id).orElseThrow();
        boolean overridden =
                defined.kind() != original.kind() || !defined.get(Field.FORMULA).equals(original.get(Field.FORMULA));
        int actual = defined.hasActuals() ? timeline.actualPeriods() : 0;
        Series typed = defined.typedOver();
        Vector values = results.at(id, cell);
        return new Ratio.Weights(
                period -> overridden || period < actual || !typed.isBlank(period)
                        ? values.number(period) * own.denominator().applyAsDouble(period) * own.skew()
                        : own.numerator().applyAsDouble(period),
                own.denominator(),
                own.skew());
    }

    private IntToDoubleFunction sharesOf(Shape operand) {
        Shape whole = results.shapes().of(node);
        CellLookup lookup = CellLookup.between(whole, operand, List.of()).orElse(null);
        if (lookup == null || whole.equals(operand)) {
            return cell -> 1;
        }
        Map<Integer, Integer> readers = new HashMap<>();
        IntStream.of(cells).forEach(cell -> readers.merge(lookup.at(cell), 1, Integer::sum));
        return cell -> 1.0 / readers.getOrDefault(lookup.at(cell), 1);
    }

    /** One cell of a part of one node's formula. */
    private final class Place implements Ratio.Source {
        private final long id;
        private final CellExpressions formula;
        private final Shape shape;
        private final int cell;
        /** The cell of the total that it is worked out for, if any. */
        private final int ofTotal;

        Place(long id, Shape shape, int cell, int ofTotal) {
            this.id = id;
            this.formula = formulas.computeIfAbsent(
                    id,
                    first -> new CellExpressions(
                            results.shapes(), baseline.node(id).orElseThrow()));
            this.shape = shape;
            this.cell = cell;
            this.ofTotal = ofTotal;
        }

        @Override
        public Vector values(BoundExpression part) {
            return cell == Axis.NONE ? UNKNOWN : expressions.of(formula.readBy(shape, cell, part));
        }

        @Override
        public Ratio.Weights weightsOf(long other) {
            return RatioOperands.this.weightsOf(
                    other,
                    cellIn(formula.lookups().between(shape, results.shapes().of(other))),
                    ofTotal);
        }

        @Override
        public Ratio.Source at(ByItems.Pick pick) {
            Shape read = formula.shapes().of(pick.operand());
            return new Place(id, read, cellIn(CellLookup.between(shape, read, pick.items())), ofTotal);
        }

        @Override
        public double shareOf(List<BoundExpression> factors) {
            Shape operand = factors.stream().map(formula.shapes()::of).reduce(Shape.SINGLE, Shape::union);
            return ofTotal == Axis.NONE
                    ? 1
                    : shares.computeIfAbsent(operand, RatioOperands.this::sharesOf)
                            .applyAsDouble(ofTotal);
        }

        private int cellIn(Optional<CellLookup> lookup) {
            return cell == Axis.NONE
                    ? cell
                    : lookup.map(found -> found.at(cell)).orElse(Axis.NONE);
        }
    }
}
