package dev.drivetree.engine.script;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * How long an evaluation waits for Python. What does not answer in time is left pending.
 *
 * @param perNode after this, a node or a loop starts no further calls
 */
public record WaitLimit(Duration perNode, BooleanSupplier wanted) {
    /** Uses only outcomes that are known already. */
    public static final WaitLimit NONE = new WaitLimit(Duration.ZERO, () -> false);

    public static final WaitLimit FULL = new WaitLimit(Duration.ofDays(365), () -> true);
}
