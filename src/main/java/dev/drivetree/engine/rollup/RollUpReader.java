package dev.drivetree.engine.rollup;

import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Combines the periods of one result in one scenario. Any thread may use it. */
public final class RollUpReader {
    private final ResultAddress address;
    private final Model baseline;
    private final Model scenario;
    private final Inference inference;
    private final RollUp method;
    private final List<BoundExpression> parts = new ArrayList<>();
    private final Set<Long> ratios = new LinkedHashSet<>();

    RollUpReader(ResultAddress address, Model baseline, Model scenario, Inference inference) {
        this.address = address;
        this.baseline = baseline;
        this.scenario = scenario;
        this.inference = inference;
        List<Long> due = new ArrayList<>(List.of(address.node()));
        boolean circular = false;
        for (int index = 0; index < due.size() && !circular; index++) {
            Ratio ratio = inference.kindOf(due.get(index)).ratio();
            circular = !ratios.add(due.get(index));
            if (ratio != null) {
                ratio.collect(parts, due);
            }
        }
        // A draft may have lost a node that Baseline's ratio reads.
        boolean readable = !circular
                && needs().stream().allMatch(read -> scenario.result(read).isPresent());
        RollUp inferred = inference.kindOf(address.node()).method();
        this.method = inferred == RollUp.RATIO && !readable ? RollUp.AVERAGE : inferred;
    }

    public RollUp method() {
        return method;
    }

    /** The result itself, and for a ratio whatever its numerator and denominator read. */
    public List<ResultAddress> needs() {
        Stream<Long> read = parts.stream()
                .flatMap(part -> part.allParts().stream())
                .filter(BoundExpression.NodeValue.class::isInstance)
                .map(part -> ((BoundExpression.NodeValue) part).node());
        return Stream.concat(ratios.stream(), read)
                .distinct()
                .map(ResultAddress::new)
                .toList();
    }

    /** Equal for two readers that combine alike. */
    public String fingerprint() {
        return method
                + (method == RollUp.RATIO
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
    public Function<PeriodRange, Value> over(Function<ResultAddress, Vector> results, Timeline timeline, long sample) {
        Vector values = results.apply(address);
        Ratio.Weights weights =
                method == RollUp.RATIO ? new Operands(results, timeline, sample).weightsOf(address.node()) : null;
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

    private Value ratio(Vector values, Ratio.Weights weights, PeriodRange range) {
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
        return new ErrorValue(
                kind,
                cause,
                new ErrorValue.Origin(
                        address.node(), scenario.result(address).orElseThrow().name()),
                Span.NONE);
    }

    /** Works out Baseline's numerators and denominators from a scenario's results. */
    private final class Operands implements Ratio.Source {
        private final Function<ResultAddress, Vector> results;
        private final int actualPeriods;
        private final ExpressionValues expressions;

        Operands(Function<ResultAddress, Vector> results, Timeline timeline, long sample) {
            this.results = results;
            this.actualPeriods = timeline.actualPeriods();
            this.expressions = new ExpressionValues(
                    results,
                    index -> {
                        throw new IllegalStateException("Baseline inherits nothing.");
                    },
                    timeline,
                    sample);
        }

        @Override
        public Vector values(BoundExpression part) {
            return expressions.of(part);
        }

        /** Where actuals, a typed value or an override replace the ratio, the numerator is that value times the denominator. */
        @Override
        public Ratio.Weights weightsOf(long id) {
            Ratio.Weights own =
                    Objects.requireNonNull(inference.kindOf(id).ratio()).in(this);
            Node node = scenario.node(id).orElseThrow();
            Node original = baseline.node(id).orElseThrow();
            boolean overridden =
                    node.kind() != original.kind() || !node.get(Field.FORMULA).equals(original.get(Field.FORMULA));
            int actual = node.hasActuals() ? actualPeriods : 0;
            Series typed = node.typedOver();
            Vector values = results.apply(new ResultAddress(id));
            return new Ratio.Weights(
                    period -> overridden || period < actual || !typed.isBlank(period)
                            ? values.number(period) * own.denominator().applyAsDouble(period)
                            : own.numerator().applyAsDouble(period),
                    own.denominator());
        }
    }
}
