package dev.drivetree.analysis;

import dev.drivetree.engine.plan.EvaluationContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Computes a whole analysis in this process. */
public final class LocalRunner {
    /** Whole blocks of lanes, and few enough pieces to keep. */
    private static final int LARGEST_PIECE = 2_048;

    private static final int PIECES_PER_THREAD = 8;

    private LocalRunner() {}

    public static AnalysisReport run(
            Analysis analysis, EvaluationContext context, int threads, ProgressListener watch) {
        Analysis.Solver solver = analysis.begin(context, watch);
        int cases = analysis.cases();
        int size = cases >= LARGEST_PIECE
                ? Math.min(LARGEST_PIECE, (cases + threads - 1) / threads)
                : Math.max(1, cases / (threads * PIECES_PER_THREAD));
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(threads, analysis.submodel().mostAtOnce()));
        try {
            AtomicInteger done = new AtomicInteger();
            IntConsumer advanced = more -> watch.reached((double) done.addAndGet(more) / cases);
            Deque<Future<ResultValues>> pieces = new ArrayDeque<>();
            for (int first = 0; first < cases; first += size) {
                int from = first;
                pieces.add(pool.submit(() -> piece(solver, from, Math.min(cases, from + size), watch, advanced)));
            }
            ResultValues all = new ResultValues();
            while (!pieces.isEmpty()) {
                all.addAll(pieces.remove().get());
            }
            return analysis.report(all);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException own
                    ? own
                    : new IllegalStateException(failure.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private static ResultValues piece(
            Analysis.Solver solver, int from, int end, ProgressListener watch, IntConsumer advanced) {
        ResultValues figures = new ResultValues();
        for (int next = from; next < end; ) {
            int before = next;
            next = solver.advance(next, end, figures, watch);
            advanced.accept(next - before);
        }
        return figures;
    }
}
