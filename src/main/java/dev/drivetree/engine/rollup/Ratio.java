package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.value.Vector;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A formula seen as a numerator over a denominator, each of which can be added up over time. */
sealed interface Ratio {
    Weights in(Source source);

    /** The parts of Baseline's formulas that it reads, and the nodes whose own ratios it builds on. */
    void collect(List<BoundExpression> parts, List<Long> nodes);

    interface Source {
        Vector values(BoundExpression part);

        Weights weightsOf(long node);

        /** At the items that are picked. */
        Source at(ByItems.Pick pick);

        /** The part of their product that counts for this cell, where several cells of a total have the very same. */
        double shareOf(List<BoundExpression> factors);
    }

    /**
     * For each period. Where either is not a number, the cell is NaN.
     *
     * @param skew what the numerator over the denominator is a multiple of the ratio by, where only one of them is shared
     */
    record Weights(IntToDoubleFunction numerator, IntToDoubleFunction denominator, double skew) {}

    record Picked(Ratio ratio, ByItems.Pick pick) implements Ratio {
        @Override
        public Weights in(Source source) {
            return ratio.in(source.at(pick));
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
        }
    }

    /** The product of some factors over the product of others. */
    record Quotient(List<BoundExpression> above, List<BoundExpression> below) implements Ratio {
        @Override
        public Weights in(Source source) {
            double ofAbove = source.shareOf(above);
            double ofBelow = source.shareOf(below);
            return new Weights(product(ofAbove, above, source), product(ofBelow, below, source), ofAbove / ofBelow);
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            parts.addAll(above);
            parts.addAll(below);
        }
    }

    record OfNode(long node) implements Ratio {
        @Override
        public Weights in(Source source) {
            return source.weightsOf(node);
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            nodes.add(node);
        }
    }

    /** As in 100 * a/b. The factors scale the numerator alone. */
    record Scaled(Ratio ratio, Quotient by) implements Ratio {
        @Override
        public Weights in(Source source) {
            Weights inner = ratio.in(source);
            IntToDoubleFunction above = product(1, by.above, source);
            IntToDoubleFunction below = product(1, by.below, source);
            return new Weights(
                    period -> inner.numerator.applyAsDouble(period)
                            * above.applyAsDouble(period)
                            / below.applyAsDouble(period),
                    inner.denominator,
                    inner.skew);
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
            by.collect(parts, nodes);
        }
    }

    /** As in 1 - a/b, which is (b - a)/b. */
    record Shifted(Ratio ratio, int sign, List<Term> others) implements Ratio {
        @Override
        public Weights in(Source source) {
            Weights inner = ratio.in(source);
            List<Vector> values =
                    others.stream().map(term -> source.values(term.part())).toList();
            IntToDoubleFunction numerator = period -> {
                double shift = 0;
                for (int index = 0; index < values.size(); index++) {
                    shift += others.get(index).sign() * values.get(index).number(period);
                }
                return sign * inner.numerator.applyAsDouble(period) + shift * inner.denominator.applyAsDouble(period);
            };
            return new Weights(numerator, inner.denominator, inner.skew);
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
            others.forEach(term -> parts.add(term.part()));
        }
    }

    /** One period earlier. The first period has no denominator, and so no weight. */
    record Earlier(Ratio ratio) implements Ratio {
        @Override
        public Weights in(Source source) {
            Weights inner = ratio.in(source);
            return new Weights(
                    period -> period == 0 ? 0 : inner.numerator.applyAsDouble(period - 1),
                    period -> period == 0 ? 0 : inner.denominator.applyAsDouble(period - 1),
                    inner.skew);
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
        }
    }

    private static IntToDoubleFunction product(double first, List<BoundExpression> factors, Source source) {
        List<Vector> values = factors.stream().map(source::values).toList();
        return period -> {
            double product = first;
            for (Vector factor : values) {
                product *= factor.number(period);
            }
            return product;
        };
    }
}
