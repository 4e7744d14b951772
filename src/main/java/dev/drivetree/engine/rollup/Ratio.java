package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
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
    }

    /** For each period. Where either is not a number, the cell is NaN. */
    record Weights(IntToDoubleFunction numerator, IntToDoubleFunction denominator) {}

    /** The product of some factors over the product of others. */
    record Quotient(List<BoundExpression> above, List<BoundExpression> below) implements Ratio {
        @Override
        public Weights in(Source source) {
            return new Weights(product(above, source), product(below, source));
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
            Weights factor = by.in(source);
            return new Weights(
                    period -> inner.numerator.applyAsDouble(period)
                            * factor.numerator.applyAsDouble(period)
                            / factor.denominator.applyAsDouble(period),
                    inner.denominator);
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
            return new Weights(numerator, inner.denominator);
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
                    period -> period == 0 ? 0 : inner.denominator.applyAsDouble(period - 1));
        }

        @Override
        public void collect(List<BoundExpression> parts, List<Long> nodes) {
            ratio.collect(parts, nodes);
        }
    }

    private static IntToDoubleFunction product(List<BoundExpression> factors, Source source) {
        List<Vector> values = factors.stream().map(source::values).toList();
        return period -> {
            double product = 1;
            for (Vector factor : values) {
                product *= factor.number(period);
            }
            return product;
        };
    }
}
