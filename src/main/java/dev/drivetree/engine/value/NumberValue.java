package dev.drivetree.engine.value;

/** Always finite, and never -0. */
public record NumberValue(double number) implements Value {
    public NumberValue {
        number += 0.0;
    }

    @Override
    public String describe() {
        return "the number " + Decimals.plain(number);
    }
}
