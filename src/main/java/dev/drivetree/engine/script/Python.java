package dev.drivetree.engine.script;

import dev.drivetree.engine.value.ErrorKind;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** How the engine reaches Python. People's code never runs in this process. */
public interface Python {
    Python NONE = new Python() {
        @Override
        public Optional<Outcome> known(Invocation call) {
            return Optional.of(
                    Outcome.failed(new ScriptFailure(ErrorKind.PYTHON, "Python is not set up here.", 0, true)));
        }

        @Override
        public List<Outcome> run(List<Invocation> calls, BooleanSupplier wanted) {
            return List.of(known(calls.get(0)).orElseThrow());
        }
    };

    /** From an earlier run. It never waits. */
    Optional<Outcome> known(Invocation call);

    /**
     * Runs calls of one script in order, for as long as is fair to others who are waiting.
     *
     * @return the outcomes of the first few: at least one, unless they are no longer wanted
     */
    List<Outcome> run(List<Invocation> calls, BooleanSupplier wanted);
}
