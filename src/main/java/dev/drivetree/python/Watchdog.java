package dev.drivetree.python;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Kills the workers that are past their time, whether in a call or idle. */
final class Watchdog implements AutoCloseable {
    private static final int TICK_MILLISECONDS = 20;

    private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
    private boolean ticking;
    private boolean closed;

    synchronized void watch(Worker worker) {
        workers.add(worker);
        if (closed) {
            worker.end();
        } else if (!ticking) {
            ticking = true;
            Thread thread = new Thread(this::tick, "python-watchdog");
            thread.setDaemon(true);
            thread.start();
        }
    }

    int count() {
        return (int) workers.stream().filter(Worker::isAlive).count();
    }

    void makeRoom(int most) {
        Map<Worker, Long> deadlines =
                workers.stream().filter(Worker::isIdle).collect(Collectors.toMap(worker -> worker, Worker::deadline));
        deadlines.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(Math.max(0, workers.size() + 1 - most))
                .forEach(oldest -> oldest.getKey().endIfIdle());
    }

    @Override
    public synchronized void close() {
        closed = true;
        workers.forEach(Worker::end);
    }

    private void tick() {
        while (keepsTicking()) {
            workers.removeIf(worker -> worker.endIfOverdue(System.nanoTime()));
            try {
                Thread.sleep(TICK_MILLISECONDS);
            } catch (InterruptedException stopping) {
                close();
            }
        }
    }

    private synchronized boolean keepsTicking() {
        ticking = !workers.isEmpty();
        return ticking;
    }
}
