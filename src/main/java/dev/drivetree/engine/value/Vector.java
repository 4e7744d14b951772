package dev.drivetree.engine.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value for every period. Numbers are primitive; a NaN among them means that the period holds something else,
 * which is kept on the side. A vector of one cell holds that value in every period.
 *
 * <p>Only the run that creates a vector writes to it. Once it is part of an evaluation it never changes.
 */
public final class Vector {
    private static final short NOT_KNOWN = Short.MIN_VALUE;

    private final double[] numbers;
    /** Zero for a constant, so that every period reads cell 0 without a branch. */
    private final short periodMask;

    /** Threads may each work it out. */
    private short magnitude = NOT_KNOWN;

    private Value @Nullable [] others;

    /** Takes the array over. */
    public Vector(double... numbers) {
        this.numbers = numbers;
        this.periodMask = (short) (numbers.length == 1 ? 0 : -1);
    }

    /** Takes over finite numbers whose {@link #magnitude} is known. */
    public static Vector within(int magnitude, double[] numbers) {
        Vector vector = new Vector(numbers);
        vector.magnitude = (short) magnitude;
        return vector;
    }

    /** Every number is nearer zero than two to this power. Only for a vector that is no longer written to. */
    public int magnitude() {
        if (magnitude == NOT_KNOWN) {
            magnitude = (short) Magnitudes.of(numbers);
        }
        return magnitude;
    }

    public static Vector constant(Value value) {
        Vector vector = new Vector(0);
        vector.set(0, value);
        return vector;
    }

    public boolean isConstant() {
        return periodMask == 0;
    }

    public boolean isAllNumbers() {
        return others == null;
    }

    /** NaN where the period holds no number. */
    public double number(int period) {
        return numbers[period & periodMask];
    }

    public Value get(int period) {
        double number = number(period);
        return Double.isNaN(number) ? Objects.requireNonNull(others)[period & periodMask] : new NumberValue(number);
    }

    /** The cells themselves, for tight loops. */
    public double[] cells() {
        return numbers;
    }

    public void set(int period, Value value) {
        if (value instanceof NumberValue number) {
            numbers[period] = number.number();
            return;
        }
        if (others == null) {
            others = new Value[numbers.length];
        }
        numbers[period] = Double.NaN;
        others[period] = value;
    }

    /** Readies a scratch vector to have all of its cells written again. */
    public Vector recycled() {
        others = null;
        return this;
    }

    /** A constant where every period is the same, so that what follows from it is computed once. */
    public Vector compacted() {
        for (int period = 1; period < numbers.length; period++) {
            if (numbers[period] != numbers[0] && !(others != null && get(period).equals(get(0)))) {
                return this;
            }
        }
        return isConstant() ? this : constant(get(0));
    }

    /** The memory that its arrays take, in numbers. */
    @SuppressWarnings("ReferenceEquality") // one array can stand in many periods
    public long weight() {
        long weight = 0;
        for (int period = 0; others != null && period < others.length; period++) {
            boolean repeated = period > 0 && others[period] == others[period - 1];
            weight += others[period] instanceof ArrayValue array && !repeated ? array.weight() : 0;
        }
        return weight;
    }

    /** Both must be {@link #compacted}. */
    public boolean sameAs(Vector other) {
        return Arrays.equals(numbers, other.numbers) && Arrays.equals(others, other.others);
    }
}
