package dev.drivetree.model.field;

/** What a prior node holds in period 0. */
public sealed interface InitialValue {
    record Constant(double value) implements InitialValue {}

    record FromNode(String name) implements InitialValue {}
}
