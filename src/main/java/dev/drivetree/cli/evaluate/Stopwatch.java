package dev.drivetree.cli.evaluate;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times warm code. */
final class Stopwatch {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final int MOST_ROUNDS = 12;
    private static final long SETTLED_COMPILING_MS = 40;
    private static final Duration MEASURING = Duration.ofMillis(700);
    private static final int FEWEST_RUNS = 15;

    private Stopwatch() {}

    static double medianMilliseconds(Runnable work) {
        repeat(work, WARM_UP);
        List<Long> times;
        int rounds = 0;
        long compiled;
        // On few cores, the JIT is still at work after the warm-up. A round counts once it has all but stopped.
        do {
            compiled = compilingMilliseconds();
            times = repeat(work, MEASURING);
        } while (compilingMilliseconds() - compiled > SETTLED_COMPILING_MS && ++rounds < MOST_ROUNDS);
        Collections.sort(times);
        return times.get(times.size() / 2) / 1e6;
    }

    private static List<Long> repeat(Runnable work, Duration duration) {
        List<Long> times = new ArrayList<>();
        long begun = System.nanoTime();
        while (times.size() < FEWEST_RUNS || System.nanoTime() - begun < duration.toNanos()) {
            long start = System.nanoTime();
            work.run();
            times.add(System.nanoTime() - start);
        }
        return times;
    }

    private static long compilingMilliseconds() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() : 0;
    }
}
