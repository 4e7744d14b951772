package dev.drivetree.engine.script;

import dev.drivetree.engine.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one call gave: a value or a fault, and whatever it had to say. */
public record Outcome(@Nullable Value value, @Nullable Fault fault, String printed, List<Remark> remarks) {
    public static Outcome failed(Fault fault) {
        return new Outcome(null, fault, "", List.of());
    }

    public boolean endedTheWorker() {
        return fault != null && fault.endedTheWorker();
    }
}
