package dev.drivetree.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** The plainest relative override: a node's own name, one operator and a number, as in {@code [Price] * 0.9}. */
public record Adjustment(Operator operator, double number) {
    /** @param share such as 0.1 for ten per cent more */
    public static String formulaFor(String name, double share) {
        return Names.reference(name) + " * "
                + BigDecimal.ONE
                        .add(BigDecimal.valueOf(share))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Empty for any other formula. */
    public static Optional<Adjustment> in(String formula, String name) {
        try {
            if (Parser.parse(formula) instanceof Expression.Chain chain
                    && chain.rest().size() == 1
                    && chain.first() instanceof Expression.Reference own
                    && Names.key(own.name()).equals(Names.key(name))) {
                Expression.Term term = chain.rest().get(0);
                return literal(term.operand())
                        .map(number -> new Adjustment(term.operator(), number))
                        .filter(Adjustment::isArithmetic);
            }
            return Optional.empty();
        } catch (FormulaException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether 0 stays 0. */
    public boolean isScaling() {
        return operator == Operator.MULTIPLY || operator == Operator.DIVIDE;
    }

    /** To 15 digits, since the result is shown as if it had been typed. */
    public double applyTo(double value) {
        double exact = switch (operator) {
            case ADD -> value + number;
            case SUBTRACT -> value - number;
            case MULTIPLY -> value * number;
            default -> value / number;
        };
        return Double.isFinite(exact)
                ? BigDecimal.valueOf(exact).round(new MathContext(15)).doubleValue()
                : exact;
    }

    private boolean isArithmetic() {
        return Double.isFinite(number)
                && (operator == Operator.ADD
                        || operator == Operator.SUBTRACT
                        || operator == Operator.MULTIPLY
                        || (operator == Operator.DIVIDE && number != 0));
    }

    private static Optional<Double> literal(Expression expression) {
        if (expression instanceof Expression.Prefixed signed && signed.prefix() == Expression.Prefix.MINUS) {
            return literal(signed.operand()).map(number -> -number);
        }
        return expression instanceof Expression.NumberLiteral number ? Optional.of(number.value()) : Optional.empty();
    }
}
