package dev.drivetree.python;

import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.ScriptFailure;
import dev.drivetree.engine.value.ErrorKind;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One model's Python. Its worker starts when first needed, and again after it was killed or left idle. */
public final class PythonSession implements Python {
    /** It is off unless someone asks to see all that Python prints. */
    public static final String PRINTS_LOGGER = "python.prints";

    private final PythonRuntime runtime;
    private final @Nullable PythonSession ofTheModel;
    private final OutcomeCache known;
    private final ReentrantLock turn = new ReentrantLock(true);
    private @Nullable Worker worker;

    PythonSession(PythonRuntime runtime, @Nullable PythonSession ofTheModel, OutcomeCache known) {
        this.runtime = runtime;
        this.ofTheModel = ofTheModel;
        this.known = known;
    }

    /**
     * For one person's drafts and scenarios. On CPython it has a worker of its own, so that a draft's endless loop holds
     * nobody else up, and no code sees the values of a private scenario on someone else's behalf.
     */
    public PythonSession forOnePerson() {
        return new PythonSession(runtime, this, new OutcomeCache(OutcomeCache.USUAL_WEIGHT));
    }

    @Override
    public Optional<Outcome> known(Invocation call) {
        return known.find(call).or(() -> ofTheModel == null ? Optional.empty() : ofTheModel.known(call));
    }

    @Override
    public List<Outcome> run(List<Invocation> calls, BooleanSupplier wanted) {
        try {
            return (ofTheModel == null || runtime.host().forks() ? this : ofTheModel).inTurn(calls, wanted, known);
        } catch (IOException unavailable) {
            List<Outcome> outcomes = List.of(Outcome.failed(new ScriptFailure(
                    ErrorKind.PYTHON, "Python could not start. " + unavailable.getMessage(), 0, true)));
            known.remember(calls, outcomes);
            return outcomes;
        }
    }

    /** Ends its worker now, and not after it has been idle. */
    public void end() {
        turn.lock();
        try {
            if (worker != null) {
                worker.end();
            }
        } finally {
            turn.unlock();
        }
    }

    private List<Outcome> inTurn(List<Invocation> calls, BooleanSupplier wanted, OutcomeCache memory)
            throws IOException {
        turn.lock();
        try {
            if (!wanted.getAsBoolean()) {
                return List.of();
            }
            // Whoever had the turn before may have been asking the same.
            Optional<Outcome> meanwhile = memory.find(calls.get(0));
            if (meanwhile.isPresent()) {
                return List.of(meanwhile.get());
            }
            for (LibraryFiles library : calls.get(0).script().libraries()) {
                runtime.host().provide(library);
            }
            Worker ready = worker != null && worker.claim() ? worker : runtime.startWorker();
            worker = ready;
            List<Outcome> outcomes = ready.run(calls);
            // Not a constant, or every command would wait for logging to be set up.
            Logger prints = LoggerFactory.getLogger(PRINTS_LOGGER);
            if (prints.isInfoEnabled()) {
                outcomes.stream()
                        .flatMap(outcome -> outcome.printed().lines())
                        .forEach(line -> prints.info("{}", line.replaceAll("[\\p{Cc}&&[^\\t]]", " ")));
            }
            memory.remember(calls, outcomes);
            return outcomes;
        } finally {
            turn.unlock();
        }
    }
}
