package dev.drivetree.engine;

import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.model.dimension.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * An error at the node where it begins.
 *
 * @param periods how many periods it fails; 0 for an unknown name that another error, or an {@code if}, hides
 * @param cells how many of its node's cells it fails
 * @param missingNode a node whose creation would mend it
 * @param replacement text that would probably mend it, in place of the error's span
 */
public record Problem(
        ErrorValue error,
        int firstPeriod,
        int periods,
        ItemSet firstCell,
        int cells,
        @Nullable String missingNode,
        @Nullable String replacement) {}
