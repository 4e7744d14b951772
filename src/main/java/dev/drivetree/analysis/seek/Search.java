package dev.drivetree.analysis.seek;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds where a function of a few bounded inputs is zero, or least. It surveys the whole box first, since a model's
 * results have steps, plateaus and places where they fail, and then refines the most promising points.
 */
final class Search {
    private static final int GRID = 128;
    private static final int SCATTERED_PER_INPUT = 60;
    private static final int MOST_BRACKETS = 8;
    private static final int STARTS = 4;
    /** Enough to come from the largest double to the smallest. */
    private static final int MOST_HALVINGS = 2_200;

    private static final int STEPS_PER_INPUT = 200;

    private final List<Bounds> bounds;
    private final ToDoubleFunction<double[]> function;
    private final List<Point> tried = new ArrayList<>();
    private final Point start;

    /** @param value NaN where the function fails */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    record Point(double[] inputs, double value) {
        boolean failed() {
            return Double.isNaN(value);
        }
    }

    /** Of several answers, it prefers the one nearest to the start. */
    Search(List<Bounds> bounds, double[] start, ToDoubleFunction<double[]> function) {
        this.bounds = bounds;
        this.function = function;
        this.start = at(start);
        survey();
    }

    Optional<Point> least() {
        return descend(value -> value).map(best -> tidied(best, point -> point.value() <= best.value()));
    }

    /** @param tolerance what counts as zero anyway */
    Optional<Point> zero(double tolerance) {
        if (start.value() == 0) {
            return Optional.of(start);
        }
        return crossing(tolerance)
                .or(() -> descend(Math::abs).filter(best -> Math.abs(best.value()) <= tolerance))
                .or(() -> crossing(tolerance))
                .map(root -> tidied(root, point -> Math.abs(point.value()) <= Math.abs(root.value())));
    }

    Optional<Point> nearestToZero() {
        return ranked(Math::abs)
                .findFirst()
                .map(best -> tidied(best, point -> Math.abs(point.value()) <= Math.abs(best.value())));
    }

    private void survey() {
        int size = bounds.size();
        if (size == 1) {
            IntStream.rangeClosed(0, GRID).forEach(step -> atShares(new double[] {(double) step / GRID}));
            // A wide range would otherwise step over all that is near the start.
            for (double reach = 1.0 / GRID / 4; reach > 1e-12; reach /= 4) {
                double share = bounds.get(0).shareOf(start.inputs()[0]);
                atShares(new double[] {share - reach});
                atShares(new double[] {share + reach});
            }
            return;
        }
        IntStream.range(0, 1 << size)
                .forEach(corner -> atShares(IntStream.range(0, size)
                        .mapToDouble(input -> corner >> input & 1)
                        .toArray()));
        surveySlope();
        SobolSequenceGenerator scattered = new SobolSequenceGenerator(size);
        IntStream.range(0, SCATTERED_PER_INPUT * size).forEach(count -> atShares(scattered.nextVector()));
    }

    /** The steepest way from the start, in both directions, is where the nearest answer is likely to be. */
    private void surveySlope() {
        double[] from = sharesOf(start);
        double[] slope = IntStream.range(0, from.length)
                .mapToDouble(input -> {
                    double[] nudged = from.clone();
                    double nudge = from[input] > 0.5 ? -1e-6 : 1e-6;
                    nudged[input] += nudge;
                    return (atShares(nudged).value() - start.value()) / nudge;
                })
                .toArray();
        double length = MathArrays.safeNorm(slope);
        for (double reach = 2; length > 0 && Double.isFinite(length) && reach > 1e-3; reach /= 1.4) {
            for (double step : new double[] {reach / length, -reach / length}) {
                atShares(MathArrays.ebeAdd(from, MathArrays.scale(step, slope)));
            }
        }
    }

    private double[] sharesOf(Point point) {
        return IntStream.range(0, bounds.size())
                .mapToDouble(input -> bounds.get(input).shareOf(point.inputs()[input]))
                .toArray();
    }

    private Optional<Point> crossing(double tolerance) {
        List<Point> valid = ranked(value -> 0).toList();
        List<List<Point>> brackets = new ArrayList<>();
        if (bounds.size() == 1) {
            List<Point> inOrder = valid.stream()
                    .sorted(Comparator.comparingDouble(point -> point.inputs()[0]))
                    .toList();
            IntStream.range(1, inOrder.size()).forEach(index -> brackets.add(inOrder.subList(index - 1, index + 1)));
        } else {
            valid.forEach(point -> brackets.add(List.of(valid.get(0), point)));
        }
        List<List<Point>> nearest = brackets.stream()
                .filter(ends -> Math.signum(ends.get(0).value())
                                * Math.signum(ends.get(1).value())
                        <= 0)
                .sorted(Comparator.comparingDouble(ends -> distance(ends.get(0)) + distance(ends.get(1))))
                .limit(MOST_BRACKETS)
                .toList();
        for (List<Point> ends : nearest) {
            Optional<Point> root = bisect(ends.get(0), ends.get(1), tolerance);
            if (root.isPresent()) {
                return root;
            }
        }
        return Optional.empty();
    }

    /** A change of sign may be a step or a pole. At a true zero, the gap between the ends shrinks with the bracket. */
    private Optional<Point> bisect(Point first, Point second, double tolerance) {
        Point low = first;
        Point high = second;
        Deque<Double> gaps = new ArrayDeque<>();
        for (int step = 0; step < MOST_HALVINGS && low.value() != 0 && high.value() != 0; step++) {
            double[] middle = between(low.inputs(), high.inputs());
            if (Arrays.equals(middle, low.inputs()) || Arrays.equals(middle, high.inputs())) {
                break;
            }
            Point point = at(middle);
            if (point.failed()) {
                return Optional.empty();
            }
            gaps.push(Math.abs(high.value() - low.value()));
            boolean likeLow = (point.value() < 0) == (low.value() < 0);
            low = likeLow ? point : low;
            high = likeLow ? high : point;
        }
        Point best = Math.abs(low.value()) <= Math.abs(high.value()) ? low : high;
        double widerGap = gaps.stream().skip(25).findFirst().orElse(0.0);
        return Optional.of(best).filter(root -> Math.abs(root.value()) <= Math.max(tolerance, widerGap * 1e-5));
    }

    private static double[] between(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(input -> first[input] / 2 + second[input] / 2)
                .toArray();
    }

    private Optional<Point> descend(DoubleUnaryOperator cost) {
        for (Point from : ranked(cost).limit(STARTS).toList()) {
            simplexFrom(from, 1.0 / GRID * bounds.size() * bounds.size(), cost);
        }
        // A simplex can collapse against a bound or a ridge, and a fresh one carries on from there.
        for (double size : new double[] {0.1, 1e-3, 1e-6}) {
            ranked(cost).findFirst().ifPresent(best -> simplexFrom(best, size, cost));
        }
        return ranked(cost).findFirst();
    }

    private void simplexFrom(Point from, double size, DoubleUnaryOperator cost) {
        double[] shares = sharesOf(from);
        new SimplexOptimizer((step, before, now) -> step >= STEPS_PER_INPUT * bounds.size()
                        || MathArrays.distanceInf(before.getPointRef(), now.getPointRef()) < 1e-13)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new InitialGuess(shares),
                        new NelderMeadSimplex(DoubleStream.of(shares)
                                .map(share -> share > 0.5 ? -size : size)
                                .toArray()),
                        new ObjectiveFunction(place -> {
                            // Mirrored at the bounds, so that there is no plateau outside them to get lost on.
                            Point point = atShares(DoubleStream.of(place)
                                    .map(share -> Math.abs(Math.IEEEremainder(share, 2)))
                                    .toArray());
                            return point.failed() ? Double.MAX_VALUE : cost.applyAsDouble(point.value());
                        }));
    }

    /** With its inputs as they started, at a bound, or as round as they can be, wherever that is no worse. */
    private Point tidied(Point found, Predicate<Point> asGood) {
        Point best = found;
        for (int input = 0; input < bounds.size(); input++) {
            BigDecimal exact = BigDecimal.valueOf(best.inputs()[input]);
            Bounds own = bounds.get(input);
            double[] plainer = DoubleStream.concat(
                            DoubleStream.of(
                                    start.inputs()[input],
                                    own.shareOf(exact.doubleValue()) < 1e-6 ? own.low() : start.inputs()[input],
                                    own.shareOf(exact.doubleValue()) > 1 - 1e-6 ? own.high() : start.inputs()[input]),
                            IntStream.rangeClosed(1, 12)
                                    .mapToDouble(digits ->
                                            exact.round(new MathContext(digits)).doubleValue()))
                    .distinct()
                    .toArray();
            for (double value : plainer) {
                double[] inputs = best.inputs().clone();
                inputs[input] = value;
                Point point = at(inputs);
                if (asGood.test(point)) {
                    best = point;
                    break;
                }
            }
        }
        return best;
    }

    private Stream<Point> ranked(DoubleUnaryOperator cost) {
        return tried.stream()
                .filter(point -> !point.failed())
                .sorted(Comparator.<Point>comparingDouble(point -> cost.applyAsDouble(point.value()))
                        .thenComparingDouble(this::distance));
    }

    private double distance(Point point) {
        return MathArrays.distance(sharesOf(point), sharesOf(start));
    }

    private Point atShares(double[] shares) {
        return at(IntStream.range(0, shares.length)
                .mapToDouble(input -> bounds.get(input).at(shares[input]))
                .toArray());
    }

    private Point at(double[] wanted) {
        double[] inputs = IntStream.range(0, wanted.length)
                .mapToDouble(input -> bounds.get(input).clamp(wanted[input]) + 0.0)
                .toArray();
        Point point = new Point(inputs, function.applyAsDouble(inputs) + 0.0);
        tried.add(point);
        return point;
    }
}
