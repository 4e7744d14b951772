package dev.drivetree.formula;

import org.jspecify.annotations.Nullable;

/**
 * One word of a formula.
 *
 * @param text what it stands for: a name or a text without its delimiters, or for a faulty token what is wrong
 */
record Token(
        Category category, String text, Span span, @Nullable Operator operator) {
    boolean isWord(String word) {
        return category == Category.WORD && text.equalsIgnoreCase(word);
    }

    enum Category {
        NUMBER,
        PER_CENT,
        TEXT,
        REFERENCE,
        BRACES,
        WORD,
        OPERATOR,
        NOT,
        OPEN,
        CLOSE,
        COMMA,
        INVALID,
        UNCLOSED,
        END
    }
}
