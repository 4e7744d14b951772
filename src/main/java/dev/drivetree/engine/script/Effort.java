package dev.drivetree.engine.script;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * How long an evaluation waits for Python. What does not answer in time is left pending.
 *
 * @param perNode after this, a node or a loop starts no further calls
 */
public record Effort(Duration perNode, BooleanSupplier wanted) {
    /** Uses only outcomes that are known already. */
    public static final Effort NONE = new Effort(Duration.ZERO, () -> false);

    public static final Effort FULL = new Effort(Duration.ofDays(365), () -> true);
}
