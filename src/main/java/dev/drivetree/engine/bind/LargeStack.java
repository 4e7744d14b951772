package dev.drivetree.engine.bind;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** For work that recurses over a formula. Whether the deepest fit a usual stack depends on what the JIT has compiled. */
public final class LargeStack {
    private static final int BYTES = 64 << 20;

    private LargeStack() {}

    /** @param work may be run twice */
    public static <T> T ifNeeded(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError onThisStack) {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "deep-formula", BYTES).start())
                    .join();
        }
    }
}
