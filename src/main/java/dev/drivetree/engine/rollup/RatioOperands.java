package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out Baseline's numerators and denominators from a scenario's results, for the cells of one address. */
final class RatioOperands<T> {
    private final Inference inference;
    private final Model baseline;
    private final Model scenario;
    private final Shapes shapes;
    private final Timeline timeline;
    private final WeightArithmetic<T> math;
    private final long node;
    private final int[] cells;
    private final Map<Shape, IntToDoubleFunction> shares = new HashMap<>();

    RatioOperands(
            Inference inference,
            Model baseline,
            Model scenario,
            Shapes shapes,
            ResultAddress address,
            Timeline timeline,
            WeightArithmetic<T> math) {
        this.inference = inference;
        this.baseline = baseline;
        this.scenario = scenario;
        this.shapes = shapes;
        this.timeline = timeline;
        this.math = math;
        this.node = address.node();
        this.cells = shapes.cellsIn(address);
    }

    /** One cell by itself. */
    Weights<T> ofCell(int cell) {
        return weightsOf(node, cell, Axis.NONE);
    }

    /** What each cell adds to the numerator and the denominator of their total. What several cells share counts once. */
    Stream<Weights<T>> ofEach() {
        return IntStream.of(cells).mapToObj(cell -> weightsOf(node, cell, cell));
    }

    /** Where actuals, a typed value or an override replace the ratio, the numerator is that value times the denominator. */
    private Weights<T> weightsOf(long id, int cell, int ofTotal) {
        Shape shape = shapes.of(id);
        Node original = baseline.node(id).orElseThrow();
        Weights<T> own = Objects.requireNonNull(inference.ratioOf(id)).in(new Place(original, shape, cell, ofTotal));
        if (cell == Axis.NONE) {
            return own;
        }
        Node whole = scenario.node(id).orElseThrow();
        Node defined = whole.differsByCell() ? whole.inCell(shape.itemSetAt(cell), scenario.dimensions()) : whole;
        boolean overridden =
                defined.kind() != original.kind() || !defined.get(Field.FORMULA).equals(original.get(Field.FORMULA));
        BitSet replaced = new BitSet();
        replaced.set(0, overridden ? timeline.periods() : defined.hasActuals() ? timeline.actualPeriods() : 0);
        Series typed = defined.typedOver();
        IntStream.range(0, typed.length())
                .filter(period -> !typed.isBlank(period))
                .forEach(replaced::set);
        if (replaced.isEmpty()) {
            return own;
        }
        T weighted = math.times(math.times(math.cell(id, cell), own.denominator()), math.number(own.skew()));
        return new Weights<>(math.choose(replaced, weighted, own.numerator()), own.denominator(), own.skew());
    }

    private IntToDoubleFunction sharesOf(Shape operand) {
        Shape whole = shapes.of(node);
        CellLookup lookup = CellLookup.between(whole, operand, List.of()).orElse(null);
        if (lookup == null || whole.equals(operand)) {
            return cell -> 1;
        }
        Map<Integer, Integer> readers = new HashMap<>();
        IntStream.of(cells).forEach(cell -> readers.merge(lookup.at(cell), 1, Integer::sum));
        return cell -> 1.0 / readers.getOrDefault(lookup.at(cell), 1);
    }

    /** One cell of a part of one node's formula. */
    private final class Place implements Ratio.Source<T> {
        private final Node owner;
        private final CellExpressions formula;
        private final Shape shape;
        private final int cell;
        /** The cell of the total that it is worked out for, if any. */
        private final int ofTotal;

        Place(Node owner, Shape shape, int cell, int ofTotal) {
            this.owner = owner;
            this.formula = math.formulaOf(owner);
            this.shape = shape;
            this.cell = cell;
            this.ofTotal = ofTotal;
        }

        @Override
        public WeightArithmetic<T> arithmetic() {
            return math;
        }

        @Override
        public T values(BoundExpression part) {
            return cell == Axis.NONE ? math.number(Double.NaN) : math.part(owner, formula.readBy(shape, cell, part));
        }

        @Override
        public Weights<T> weightsOf(long other) {
            return RatioOperands.this.weightsOf(
                    other, cellIn(formula.lookups().between(shape, shapes.of(other))), ofTotal);
        }

        @Override
        public Ratio.Source<T> at(ByItems.Pick pick) {
            Shape read = formula.shapes().of(pick.operand());
            return new Place(owner, read, cellIn(CellLookup.between(shape, read, pick.items())), ofTotal);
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
