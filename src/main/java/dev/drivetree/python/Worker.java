package dev.drivetree.python;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.ScriptFailure;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Value;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One worker process, for one caller at a time. It always has a deadline, which the {@link Watchdog} enforces. */
final class Worker {
    private static final Duration TO_START = Duration.ofMinutes(3);
    /** For taking inputs and giving results, which a node's own limit leaves out. */
    private static final Duration TO_TRANSFER = Duration.ofSeconds(30);

    private static final Duration IDLE = Duration.ofMinutes(5);

    private final WorkerHost.Connection connection;
    private final Frames frames;
    private final Set<String> heldTables = new LinkedHashSet<>();
    private volatile long deadline = System.nanoTime() + TO_START.toNanos();
    private boolean busy = true;
    private boolean ended;
    private boolean overdue;
    private volatile boolean inCode;

    Worker(WorkerHost.Connection connection) {
        this.connection = connection;
        this.frames = new Frames(connection.from(), connection.to());
    }

    /** Afterwards it is claimed for its first request. */
    void awaitStart() throws IOException {
        try {
            Frames.expect(frames.read().header().path("is").asText().equals("end"), "no greeting");
        } catch (IOException failure) {
            end();
            throw new IOException("Its worker ended before it was ready.", failure);
        }
    }

    /** False where it has ended, and another is needed. */
    synchronized boolean claim() {
        if (!isAlive()) {
            end();
            return false;
        }
        busy = true;
        allow(TO_TRANSFER);
        return true;
    }

    /** The outcomes of the first few calls. A call that ends the worker is the last. */
    List<Outcome> run(List<Invocation> calls) {
        Duration limit = calls.get(0).script().limit();
        List<Outcome> outcomes = new ArrayList<>();
        try {
            Request request = new Request(calls, heldTables);
            allow(TO_TRANSFER);
            frames.write(request.frame());
            receive(request.calls(), limit, outcomes);
            connection.tidy().run();
            release();
        } catch (IOException failure) {
            ScriptFailure fault = explain(failure, limit);
            if (outcomes.size() < calls.size()) {
                outcomes.add(Outcome.failed(fault));
            }
        } catch (RuntimeException | OutOfMemoryError ours) {
            end();
            throw ours;
        }
        return outcomes;
    }

    synchronized boolean isAlive() {
        return !ended && connection.isAlive().getAsBoolean();
    }

    synchronized boolean isIdle() {
        return !busy;
    }

    long deadline() {
        return deadline;
    }

    /** Returns whether it has ended, now or before. */
    synchronized boolean endIfOverdue(long now) {
        if (!ended && now - deadline > 0) {
            overdue = true;
            end();
        }
        return ended;
    }

    synchronized void endIfIdle() {
        if (!busy) {
            end();
        }
    }

    synchronized void end() {
        if (!ended) {
            ended = true;
            connection.end().run();
        }
    }

    /** Each call may say "ready" once and then "ran" once, so no worker can keep winding its clock back. */
    private void receive(int asked, Duration limit, List<Outcome> outcomes) throws IOException {
        Value previous = null;
        for (Frames.Frame frame = frames.read(); !is(frame, "end"); frame = frames.read()) {
            if (is(frame, "ready")) {
                allow(limit);
                inCode = true;
                frame = frames.read();
                inCode = false;
                allow(TO_TRANSFER);
            }
            frame = is(frame, "ran") ? frames.read() : frame;
            Frames.expect(is(frame, "result") && outcomes.size() < asked, "out of turn");
            Outcome outcome = Reply.read(frame, previous);
            previous = outcome.value() == null ? previous : outcome.value();
            outcomes.add(outcome);
            allow(TO_TRANSFER);
        }
        Frames.expect(!outcomes.isEmpty(), "no result");
    }

    private static boolean is(Frames.Frame frame, String type) {
        return frame.header().path("is").asText().equals(type);
    }

    private void allow(Duration time) {
        deadline = System.nanoTime() + time.toNanos();
    }

    private synchronized void release() {
        busy = false;
        allow(IDLE);
    }

    private synchronized ScriptFailure explain(IOException failure, Duration limit) {
        end();
        if (overdue && !inCode) {
            return new ScriptFailure(
                    ErrorKind.TIMEOUT, "passing its inputs or its result took more than 30 seconds.", 0, true);
        }
        if (overdue) {
            String advice =
                    limit.toSeconds() == 1 ? " Slow work that is the same in every period can go in runonce." : "";
            return new ScriptFailure(
                    ErrorKind.TIMEOUT,
                    "it was stopped at its limit of " + Wording.count(limit.toSeconds(), "second") + "." + advice,
                    0,
                    true);
        }
        if (failure instanceof Frames.GarbledException) {
            boolean tooLarge = "too large".equals(failure.getMessage());
            return new ScriptFailure(
                    tooLarge ? ErrorKind.LIMIT : ErrorKind.PYTHON,
                    tooLarge
                            ? "its result is too large to take."
                            : "Python's answer could not be read (" + failure.getMessage() + ").",
                    0,
                    true);
        }
        return new ScriptFailure(
                ErrorKind.PYTHON, "Python ended while it was running this node, perhaps for lack of memory.", 0, true);
    }
}
