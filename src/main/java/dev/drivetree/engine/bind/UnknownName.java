package dev.drivetree.engine.bind;

import dev.drivetree.engine.value.ErrorValue;
import org.jspecify.annotations.Nullable;

/**
 * A name in a formula that means nothing. It is worth showing even where {@code if} or {@code iferror} hides it.
 *
 * @param missingNode a node whose creation would mend it
 * @param replacement text that would probably mend it, in place of the error's span
 */
public record UnknownName(
        ErrorValue error,
        @Nullable String missingNode,
        @Nullable String replacement) {}
