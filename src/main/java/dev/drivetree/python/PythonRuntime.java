package dev.drivetree.python;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Python of one server or one command. Nothing is started until a node needs it. */
public final class PythonRuntime implements AutoCloseable {
    private final PythonMode mode;
    private final List<String> interpreters;
    private final Watchdog watchdog = new Watchdog();
    private volatile @Nullable WorkerHost host;
    private volatile String description = "Python is starting.";
    private volatile boolean closed;

    public PythonRuntime(PythonMode mode) {
        this(mode, Interpreters.candidates(System.getenv()));
    }

    PythonRuntime(PythonMode mode, List<String> interpreters) {
        this.mode = mode;
        this.interpreters = interpreters;
    }

    /** For one model. It has its own worker and its own memory of results. */
    public PythonSession session() {
        return new PythonSession(this, null, new OutcomeCache(OutcomeCache.USUAL_WEIGHT));
    }

    /** One that runs every call, for timing. */
    public PythonSession forgetfulSession() {
        return new PythonSession(this, null, new OutcomeCache(0));
    }

    /** Which runtime is in use and, where that is not the best, why. */
    public String description() {
        return description;
    }

    /** How many workers are running. */
    public int workers() {
        return watchdog.count();
    }

    @Override
    public void close() {
        closed = true;
        watchdog.close();
        WorkerHost started = host;
        if (started != null) {
            started.close();
        }
    }

    /** @throws IOException where Python cannot be had, with the reason as a sentence */
    Worker startWorker() throws IOException {
        WorkerHost chosen = host();
        watchdog.makeRoom(chosen.mostWorkers());
        Worker worker = new Worker(chosen.start());
        watchdog.watch(worker);
        worker.awaitStart();
        return worker;
    }

    synchronized WorkerHost host() throws IOException {
        if (closed) {
            throw new IOException("Drivetree is stopping.");
        }
        WorkerHost chosen = host;
        if (chosen == null || !chosen.isAlive()) {
            Optional.ofNullable(chosen).ifPresent(WorkerHost::close);
            chosen = choose();
            host = chosen;
        }
        return chosen;
    }

    private WorkerHost choose() throws IOException {
        String embedded = "GraalPy, without numpy and pandas.";
        if (mode == PythonMode.GRAALPY) {
            description = embedded;
            return new GraalHost();
        }
        try {
            CpythonHost cpython = CpythonHost.first(interpreters, mode != PythonMode.TRUSTED);
            description = cpython.versions() + (mode == PythonMode.TRUSTED ? ", with no sandbox." : ", in a sandbox.");
            return cpython;
        } catch (IOException unusable) {
            String reason = "CPython is not used, because " + unusable.getMessage() + ".";
            description = mode == PythonMode.AUTO ? embedded + " " + reason : reason;
            if (mode != PythonMode.AUTO) {
                throw new IOException(reason, unusable);
            }
            return new GraalHost();
        }
    }
}
