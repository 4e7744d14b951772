package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import java.util.List;

/** A formula seen as a numerator over a denominator, each of which can be added up over time. */
sealed interface Ratio {
    <T> Weights<T> in(Source<T> source);

    /** The parts of Baseline's formulas that it reads, and the nodes whose own ratios it builds on. */
    void collect(List<BoundExpression> parts, List<Long> nodes);

    interface Source<T> {
        WeightArithmetic<T> arithmetic();

        T values(BoundExpression part);

        Weights<T> weightsOf(long node);

        /** At the items that are picked. */
        Source<T> at(ByItems.Pick pick);

        /** The part of their product that counts for this cell, where several cells of a total have the very same. */
        double shareOf(List<BoundExpression> factors);
    }

    record Picked(Ratio ratio, ByItems.Pick pick) implements Ratio {
        @Override
        public <T> Weights<T> in(Source<T> source) {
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
        public <T> Weights<T> in(Source<T> source) {
            double ofAbove = source.shareOf(above);
            double ofBelow = source.shareOf(below);
            return new Weights<>(product(ofAbove, above, source), product(ofBelow, below, source), ofAbove / ofBelow);
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            parts.addAll(above);
            parts.addAll(below);
        }
    }

    record OfNode(long node) implements Ratio {
        @Override
        public <T> Weights<T> in(Source<T> source) {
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
        public <T> Weights<T> in(Source<T> source) {
            Weights<T> inner = ratio.in(source);
            WeightArithmetic<T> math = source.arithmetic();
            T scaled = math.times(inner.numerator(), product(1, by.above, source));
            return new Weights<>(math.over(scaled, product(1, by.below, source)), inner.denominator(), inner.skew());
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
        public <T> Weights<T> in(Source<T> source) {
            Weights<T> inner = ratio.in(source);
            WeightArithmetic<T> math = source.arithmetic();
            T shift = math.number(0);
            for (Term term : others) {
                shift = math.plus(shift, math.times(math.number(term.sign()), source.values(term.part())));
            }
            T numerator =
                    math.plus(math.times(math.number(sign), inner.numerator()), math.times(shift, inner.denominator()));
            return new Weights<>(numerator, inner.denominator(), inner.skew());
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
            others.forEach(term -> parts.add(term.part()));
        }
    }

    /** As in if({Shop: Bath}, x, a/b). Whatever each cell comes to is weighed by the ratio's denominator. */
    record ByItem(Ratio ratio, BoundExpression choice) implements Ratio {
        @Override
        public <T> Weights<T> in(Source<T> source) {
            Weights<T> inner = ratio.in(source);
            WeightArithmetic<T> math = source.arithmetic();
            T weighed = math.times(source.values(choice), inner.denominator());
            return new Weights<>(math.times(weighed, math.number(inner.skew())), inner.denominator(), inner.skew());
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
            parts.add(choice);
        }
    }

    /** One period earlier. The first period has no denominator, and so no weight. */
    record Earlier(Ratio ratio) implements Ratio {
        @Override
        public <T> Weights<T> in(Source<T> source) {
            Weights<T> inner = ratio.in(source);
            WeightArithmetic<T> math = source.arithmetic();
            return new Weights<>(math.earlier(inner.numerator()), math.earlier(inner.denominator()), inner.skew());
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
        }
    }

    private static <T> T product(double first, List<BoundExpression> factors, Source<T> source) {
        T product = source.arithmetic().number(first);
        for (BoundExpression factor : factors) {
            product = source.arithmetic().times(product, source.values(factor));
        }
        return product;
    }
}
