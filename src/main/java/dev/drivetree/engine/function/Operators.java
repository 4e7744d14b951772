package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;

import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.formula.Expression.Prefix;
import dev.drivetree.formula.Operator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongBinaryOperator;

/** What each operator does. Each kernel is a loop of its own, because the JIT cannot vectorise a shared one. */
public final class Operators {
    /** Gives its argument back, for a formula that is a lone value. */
    public static final Definition IDENTITY = function("+")
            .meaning(Meaning.ADD)
            .trait(Trait.KERNEL_KEEPS_ERRORS)
            .passingOn((index, count) -> true)
            .excel(ExcelForm.PLUS)
            .kernel(Kernel.of((x, out) -> System.arraycopy(x, 0, out, 0, out.length)))
            .reading(call -> {
                if (call.isDict(0)) {
                    throw new FunctionFailure(
                            ErrorKind.TYPE, "a dict cannot be used directly. Take one item from it with pythonresult.");
                }
                return call.pass(0);
            });

    /** Puts actuals or typed values in a formula's place. */
    public static final Definition CHOICE = LogicFunctions.IF;

    static final Kernel ADDITION = Kernel.of((a, b, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + b[i];
        }
    });
    static final Kernel MULTIPLICATION = Kernel.of((a, b, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
        }
    });
    private static final Kernel SUBTRACTION = Kernel.of((a, b, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    });
    private static final Kernel DIVISION = Kernel.of((a, b, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / b[i];
        }
    });
    private static final Kernel.Binary LESS = (a, b, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = Kernel.isPositive(b[i] - a[i]);
        }
    };
    private static final Kernel.Binary LESS_OR_EQUAL = (a, b, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = 1 - Kernel.isPositive(a[i] - b[i]);
        }
    };
    private static final Kernel NEGATION = Kernel.of((x, out) -> {
        for (int i = 0; i < out.length; i++) {
            out[i] = -x[i];
        }
    });

    private static final double LARGEST_EXACT_INTEGER = 0x1p53;
    private static final Definition MINUS = function("-")
            .meaning(Meaning.NEGATE)
            .trait(Trait.KERNEL_KEEPS_ERRORS)
            .excel(ExcelForm.NEGATE)
            .kernel(NEGATION)
            .body(x -> -x);
    private static final Definition NOT = function("!").excel(ExcelForm.NOT).body(x -> truth(x == 0));
    private static final Map<Operator, Definition> INFIX = new EnumMap<>(Operator.class);

    static {
        for (Operator operator : Operator.values()) {
            INFIX.put(operator, define(operator, function(operator.symbol())));
        }
    }

    private Operators() {}

    public static Definition of(Operator operator) {
        return Objects.requireNonNull(INFIX.get(operator));
    }

    public static Definition of(Prefix prefix) {
        return switch (prefix) {
            case MINUS -> MINUS;
            case PLUS -> IDENTITY;
            case NOT -> NOT;
        };
    }

    /** Gives a formula's table the node's date column. */
    public static Definition dating(String dateColumn) {
        return IDENTITY.giving(call -> TableValue.datedWithin(call.value(0), dateColumn));
    }

    static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    static double power(double base, double exponent) {
        if (exponent < 0) {
            FunctionFailure.nonZero(base);
        }
        FunctionFailure.require(
                base >= 0 || exponent == Math.rint(exponent), "a negative number has no fractional power.");
        return Math.pow(base, exponent);
    }

    private static Definition define(Operator operator, Definition.Builder named) {
        return switch (operator) {
            case OR ->
                named.excel(ExcelForm.OR_ELSE).reading(call -> truth(call.number(0) != 0 || call.number(1) != 0));
            case AND ->
                named.excel(ExcelForm.AND_THEN).reading(call -> truth(call.number(0) != 0 && call.number(1) != 0));
            case EQUAL -> named.excel(ExcelForm.EQUALITY).reading(call -> truth(call.areEqual(0, 1)));
            case NOT_EQUAL -> named.excel(ExcelForm.EQUALITY).reading(call -> truth(!call.areEqual(0, 1)));
            case LESS ->
                named.meaning(Meaning.LESS)
                        .excel(ExcelForm.ORDER)
                        .kernel(Kernel.of(LESS))
                        .body((a, b) -> truth(a < b));
            case LESS_OR_EQUAL ->
                named.meaning(Meaning.LESS_OR_EQUAL)
                        .excel(ExcelForm.ORDER)
                        .kernel(Kernel.of(LESS_OR_EQUAL))
                        .body((a, b) -> truth(a <= b));
            case GREATER ->
                named.meaning(Meaning.GREATER)
                        .excel(ExcelForm.ORDER)
                        .kernel(swapped(LESS))
                        .body((a, b) -> truth(a > b));
            case GREATER_OR_EQUAL ->
                named.meaning(Meaning.GREATER_OR_EQUAL)
                        .excel(ExcelForm.ORDER)
                        .kernel(swapped(LESS_OR_EQUAL))
                        .body((a, b) -> truth(a >= b));
            case BIT_OR -> named.excel(ExcelForm.BIT_OR).body((a, b) -> bitwise(a, b, (x, y) -> x | y));
            case BIT_XOR -> named.excel(ExcelForm.BIT_XOR).body((a, b) -> bitwise(a, b, (x, y) -> x ^ y));
            case BIT_AND -> named.excel(ExcelForm.BIT_AND).body((a, b) -> bitwise(a, b, (x, y) -> x & y));
            case ADD ->
                named.meaning(Meaning.ADD)
                        .trait(Trait.KERNEL_KEEPS_ERRORS)
                        .excel(ExcelForm.ARITHMETIC)
                        .kernel(ADDITION)
                        .body((a, b) -> a + b);
            case SUBTRACT ->
                named.meaning(Meaning.SUBTRACT)
                        .trait(Trait.KERNEL_KEEPS_ERRORS)
                        .excel(ExcelForm.ARITHMETIC)
                        .kernel(SUBTRACTION)
                        .body((a, b) -> a - b);
            case MULTIPLY ->
                named.meaning(Meaning.MULTIPLY)
                        .trait(Trait.KERNEL_KEEPS_ERRORS)
                        .excel(ExcelForm.ARITHMETIC)
                        .kernel(MULTIPLICATION)
                        .body((a, b) -> a * b);
            case DIVIDE ->
                named.meaning(Meaning.DIVIDE)
                        .excel(ExcelForm.ARITHMETIC)
                        .kernel(DIVISION)
                        .body((a, b) -> a / FunctionFailure.nonZero(b));
            case REMAINDER -> named.excel(ExcelForm.TEMPLATE, "MOD(@0,@1)").body(Operators::remainder);
            case POWER -> named.excel(ExcelForm.POWER).body(Operators::power);
        };
    }

    private static Kernel swapped(Kernel.Binary loop) {
        return Kernel.of((a, b, out) -> loop.run(b, a, out));
    }

    private static double remainder(double dividend, double divisor) {
        double remainder = dividend % FunctionFailure.nonZero(divisor);
        return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
    }

    private static double bitwise(double a, double b, LongBinaryOperator bits) {
        FunctionFailure.require(
                isExactInteger(a) && isExactInteger(b),
                "&, | and xor work on the bits of whole numbers. For logic, use && and ||.");
        return (double) bits.applyAsLong((long) a, (long) b);
    }

    private static boolean isExactInteger(double number) {
        return number == Math.rint(number) && Math.abs(number) <= LARGEST_EXACT_INTEGER;
    }
}
