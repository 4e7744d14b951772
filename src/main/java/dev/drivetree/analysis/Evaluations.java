package dev.drivetree.analysis;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.WhatIfEvaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Model;
import dev.drivetree.model.ResultAddress;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Evaluates for an analysis: it stops once that is no longer wanted, and logs what Python prints. */
public final class Evaluations {
    private Evaluations() {}

    public static Evaluation of(Model model, EvaluationContext context, ProgressListener watch) {
        return finished(Evaluation.of(model, context.withPython(context.python(), WaitLimit.NONE)), watch);
    }

    /** @param base from {@link #of} */
    public static Evaluation after(Evaluation base, Model other, ProgressListener watch) {
        return finished(base.after(other), watch);
    }

    public static WhatIfEvaluation rerun(
            Evaluation base,
            Map<ResultAddress, Vector> inputs,
            BitSet redrawn,
            long sample,
            Supplier<String> label,
            ProgressListener watch) {
        WhatIfEvaluation rerun = new WhatIfEvaluation(base, inputs, redrawn, sample, watch.waitLimit());
        watch.check();
        new TreeMap<>(rerun.transcripts())
                .forEach((cell, said) ->
                        log(base.model().result(cell).orElseThrow().name(), said, label, watch));
        return rerun;
    }

    /** For an evaluation that many cases share, or a scenario as it stands: its warnings, and then what it printed. */
    public static void logWithWarnings(Evaluation evaluation, String label, ProgressListener watch) {
        Warnings.of(evaluation).forEach(warning -> watch.log("Warning: " + warning.message()));
        log(evaluation, label, watch);
    }

    public static void log(Evaluation evaluation, String label, ProgressListener watch) {
        evaluation
                .model()
                .nodes()
                .forEach(node ->
                        evaluation.transcript(node).ifPresent(said -> log(node.name(), said, () -> label, watch)));
    }

    private static void log(String node, Transcript said, Supplier<String> label, ProgressListener watch) {
        said.printed()
                .forEach((period, text) -> text.lines()
                        .forEach(line -> watch.log(label.get() + ": " + node + ", period " + period + ": " + line)));
        said.remarks()
                .forEach(remark ->
                        watch.log(label.get() + ": " + node + ": in “" + remark.about() + "”, " + remark.text()));
    }

    private static Evaluation finished(Evaluation begun, ProgressListener watch) {
        Evaluation evaluation = begun.isFinished() ? begun : begun.advanced(watch.waitLimit());
        watch.check();
        return evaluation;
    }
}
