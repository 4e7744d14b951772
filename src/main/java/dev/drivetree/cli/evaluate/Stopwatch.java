package dev.drivetree.cli.evaluate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times warm code. */
final class Stopwatch {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final Duration MEASURING = Duration.ofMillis(700);
    private static final int FEWEST_RUNS = 15;

    private Stopwatch() {}

    static double medianMilliseconds(Runnable work) {
        repeat(work, WARM_UP);
        List<Long> times = repeat(work, MEASURING);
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
}
