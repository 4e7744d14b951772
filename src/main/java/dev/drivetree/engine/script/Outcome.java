package dev.drivetree.engine.script;

import dev.drivetree.engine.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one call gave: a value or a fault, and whatever it had to say. */
public record Outcome(
        @Nullable Value value, @Nullable ScriptFailure fault, String printed, List<CalculationMessage> remarks) {
    public static Outcome failed(ScriptFailure fault) {
        return new Outcome(null, fault, "", List.of());
    }

    public boolean endedTheWorker() {
        return fault != null && fault.endedTheWorker();
    }
}
