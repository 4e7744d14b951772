package dev.drivetree.engine.value;

import dev.drivetree.formula.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something that is probably not what was meant. It changes no value.
 *
 * @param cause continues a sentence that starts with the origin's name
 * @param span the place in the origin's text, or {@link Span#NONE}
 * @param replacement text that would probably mend it, in place of the span
 */
public record Warning(
        ErrorValue.Origin origin,
        String cause,
        Span span,
        @Nullable String replacement) {
    public String message() {
        return origin.label() + ": " + cause;
    }
}
