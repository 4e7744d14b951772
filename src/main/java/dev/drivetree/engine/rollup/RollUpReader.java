package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Combines the cells and the periods of one result in one scenario. Any thread may use it. */
public final class RollUpReader {
    private final ResultAddress address;
    private final Model baseline;
    private final Model scenario;
    private final Inference inference;
    private final RollUp method;
    private final Total total;
    private final List<BoundExpression> parts = new ArrayList<>();
    private final Set<Long> ratios = new LinkedHashSet<>();

    RollUpReader(ResultAddress address, Model baseline, Model scenario, Inference inference) {
        this.address = address;
        this.baseline = baseline;
        this.scenario = scenario;
        this.inference = inference;
        List<Long> due = new ArrayList<>(List.of(address.node()));
        RollUp inferred = inference.kindOf(address.node()).method();
        Total across = baseline.dimensions().isEmpty() ? Total.SUM : inference.totalOf(address.node());
        boolean divides = inferred == RollUp.RATIO || across == Total.RATIO;
        boolean circular = false;
        for (int index = 0; index < due.size() && !circular; index++) {
            Ratio ratio = divides ? inference.ratioOf(due.get(index)) : null;
            circular = !ratios.add(due.get(index));
            if (ratio != null) {
                ratio.collect(parts, due);
            }
        }
        // A draft may have lost a node that Baseline's ratio reads.
        boolean readable = !circular
                && needs().stream().allMatch(read -> scenario.result(read).isPresent());
        this.total = across == Total.RATIO && !readable ? Total.AVERAGE : across;
        this.method = inferred == RollUp.RATIO && !readable ? RollUp.AVERAGE : inferred;
    }

    public RollUp method() {
        return method;
    }

    /** How its cells combine. */
    public Total total() {
        return total;
    }

    /** The result itself, and for a ratio whatever its numerator and denominator read. */
    public List<ResultAddress> needs() {
        Stream<Long> read = parts.stream()
                .flatMap(part -> part.allParts().stream())
                .filter(BoundExpression.NodeValue.class::isInstance)
                .map(part -> ((BoundExpression.NodeValue) part).node());
        return Stream.concat(
                        Stream.of(address),
                        Stream.concat(ratios.stream().skip(1), read).map(ResultAddress::new))
                .distinct()
                .toList();
    }

    /** Equal for two readers that combine alike. */
    public String fingerprint() {
        return method
                + (baseline.dimensions().isEmpty() ? "" : total.name())
                + (method == RollUp.RATIO || total == Total.RATIO
                        ? ratios.stream()
                                .map(id -> baseline.node(id).orElseThrow().logic())
                                .toList()
                                .toString()
                        : "");
    }

    /**
     * @param results those that it {@link #needs}
     * @param sample which of a simulation's samples they are of, or 0
     */
    public Function<PeriodRange, Value> over(CellResults results, Timeline timeline, long sample) {
        int[] cells = results.shapes().cellsIn(address);
        RatioOperands<IntToDoubleFunction> operands =
                method == RollUp.RATIO ? operands(results, timeline, sample) : null;
        IntFunction<Function<PeriodRange, Value>> ofCell =
                cell -> overTime(results.at(address.node(), cell), operands == null ? null : operands.ofCell(cell));
        if (cells.length == 1) {
            return ofCell.apply(cells[0]);
        }
        if (total == Total.RATIO || (operands == null && (total == Total.SUM || total == Total.AVERAGE))) {
            return overTime(byPeriod(results, timeline, sample), operands == null ? null : addedUp(operands, timeline));
        }
        // The largest shop's year is not the sum of each month's largest.
        List<Function<PeriodRange, Value>> each =
                IntStream.of(cells).mapToObj(ofCell).toList();
        return range -> CellTotals.of(
                        each.stream()
                                .map(cell -> Vector.constant(cell.apply(range)))
                                .toList(),
                        total,
                        origin())
                .get(0);
    }

    /** The total of its cells in each period. */
    public Vector byPeriod(CellResults results, Timeline timeline, long sample) {
        List<Vector> cells = IntStream.of(results.shapes().cellsIn(address))
                .mapToObj(cell -> results.at(address.node(), cell))
                .toList();
        if (cells.size() == 1) {
            return cells.get(0);
        }
        Vector plain = CellTotals.of(cells, total, origin());
        if (total != Total.RATIO) {
            return plain;
        }
        Weights<IntToDoubleFunction> weights = addedUp(operands(results, timeline, sample), timeline);
        Vector ratios = new Vector(new double[timeline.periods()]);
        for (int period = 0; period < timeline.periods(); period++) {
            ratios.set(period, ratio(plain, weights, PeriodRange.single(timeline, period)));
        }
        return ratios.compacted();
    }

    /** For a {@link #total} that is a ratio: what each of its cells adds to the numerator and to the denominator. */
    public <T> List<Weights<T>> weights(Shapes shapes, WeightArithmetic<T> math) {
        return new RatioOperands<>(inference, baseline, scenario, shapes, address, scenario.timeline(), math)
                .ofEach()
                .toList();
    }

    private RatioOperands<IntToDoubleFunction> operands(CellResults results, Timeline timeline, long sample) {
        return new RatioOperands<>(
                inference,
                baseline,
                scenario,
                results.shapes(),
                address,
                timeline,
                new NumberWeights(results, timeline, sample));
    }

    private static Weights<IntToDoubleFunction> addedUp(
            RatioOperands<IntToDoubleFunction> operands, Timeline timeline) {
        double[] above = new double[timeline.periods()];
        double[] below = new double[timeline.periods()];
        operands.ofEach().forEachOrdered(weights -> {
            for (int period = 0; period < above.length; period++) {
                above[period] += weights.numerator().applyAsDouble(period);
                below[period] += weights.denominator().applyAsDouble(period);
            }
        });
        return new Weights<>(period -> above[period], period -> below[period], 1);
    }

    private Function<PeriodRange, Value> overTime(Vector values, @Nullable Weights<IntToDoubleFunction> weights) {
        return range -> {
            if (range.length() == 1 || method == RollUp.FIRST) {
                return values.get(range.first());
            }
            if (method == RollUp.LAST) {
                return values.get(range.end() - 1);
            }
            return weights != null
                    ? ratio(values, weights, range)
                    : sum(values, range, method == RollUp.AVERAGE ? range.length() : 1);
        };
    }

    /** Anything but a number, such as an error, stands for the whole range. */
    private Value sum(Vector values, PeriodRange range, int divisor) {
        if (values.isConstant() && divisor > 1) {
            return values.get(0);
        }
        double total = 0;
        for (int period = range.first(); period < range.end(); period++) {
            if (Double.isNaN(values.number(period))) {
                return values.get(period);
            }
            total += values.number(period);
        }
        return finite(total / divisor, range);
    }

    private Value ratio(Vector values, Weights<IntToDoubleFunction> weights, PeriodRange range) {
        double above = 0;
        double below = 0;
        boolean weighed = false;
        for (int period = range.first(); period < range.end(); period++) {
            double numerator = weights.numerator().applyAsDouble(period);
            double denominator = weights.denominator().applyAsDouble(period);
            if (Double.isNaN(numerator + denominator)) {
                return Double.isNaN(values.number(period))
                        ? values.get(period)
                        : error(
                                ErrorKind.VALUE,
                                "its ratio for " + range.name()
                                        + " cannot be worked out, because a part of it fails in one of the periods.");
            }
            above += numerator;
            below += denominator;
            weighed |= denominator != 0;
        }
        if (below != 0) {
            return finite(above / below, range);
        }
        // With no denominator in any period, whatever the formula gave for that stands.
        return weighed
                ? error(ErrorKind.DIV0, "its denominators add up to 0 in " + range.name() + ".")
                : sum(values, range, range.length());
    }

    private Value finite(double number, PeriodRange range) {
        return Double.isFinite(number)
                ? new NumberValue(number)
                : error(ErrorKind.VALUE, "its total for " + range.name() + " is too large to hold.");
    }

    private Value error(ErrorKind kind, String cause) {
        return new ErrorValue(kind, cause, origin(), Span.NONE);
    }

    private ErrorValue.Origin origin() {
        return new ErrorValue.Origin(
                        address.node(),
                        scenario.node(address.node()).orElseThrow().name())
                .inCell(scenario.dimensions().written(address.items()));
    }
}
