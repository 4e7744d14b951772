package dev.drivetree.formula;

import java.util.List;

/** The syntax tree of a formula. */
public sealed interface Expression {
    Span span();

    /** Infinite where the digits are too large for a double. */
    record NumberLiteral(double value, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.number(this);
        }
    }

    record TextLiteral(String text, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }
    }

    record Reference(String name, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.reference(this);
        }
    }

    /** A word with no brackets after it, such as {@code pi}. */
    record Word(String text, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.word(this);
        }
    }

    record Prefixed(Prefix prefix, Expression operand, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.prefixed(this);
        }
    }

    /** Operators applied from left to right. It is flat, so that a sum of any length needs no recursion. */
    record Chain(Expression first, List<Term> rest, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.chain(this);
        }
    }

    record FunctionCall(Word function, List<Expression> arguments, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** A dimension or an item that stands alone. */
    record ItemMention(Braces braces) implements Expression {
        @Override
        public Span span() {
            return braces.span();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.item(this);
        }
    }

    /** A value with items after it, as in {@code [Revenue]{Shop: Leeds}}. */
    record Pick(Expression operand, List<Braces> items, Span span) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pick(this);
        }
    }

    /** @param span from the start of the chain to the end of this operand, brackets included */
    record Term(Operator operator, Expression operand, Span span) {}

    enum Prefix {
        MINUS,
        PLUS,
        NOT
    }

    <R> R accept(Visitor<R> visitor);

    /** A new kind of expression adds a method here, so nothing that reads syntax compiles until it handles that. */
    interface Visitor<R> {
        R number(NumberLiteral expression);

        R text(TextLiteral expression);

        R reference(Reference expression);

        R word(Word expression);

        R prefixed(Prefixed expression);

        R chain(Chain expression);

        R call(FunctionCall expression);

        R item(ItemMention expression);

        R pick(Pick expression);
    }
}
