package dev.drivetree.analysis.sweep;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.Experiment;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Readings;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.analysis.Variation;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A case for each combination, with the first input changing slowest. */
public final class Sweep implements Analysis, Experiment.Design {
    private final List<NamedResult> inputs;
    private final List<NamedResult> outputs;
    private final int cases;
    private final List<double[]> values;
    private final Readings readings;
    private final List<PeriodRange> range;
    private final Submodel submodel;
    private final SweepQuestion question;
    private final String subject;

    Sweep(SweepQuestion question, Model baseline, Model model) {
        this.question = question;
        subject = question.setting().describe(model);
        inputs = question.ranges().stream()
                .map(range -> model.requireResult(range.node()))
                .toList();
        outputs = question.nodes().stream().map(model::requireResult).distinct().toList();

        cases = question.count();
        values = question.ranges().stream().map(Range::values).toList();
        Model varied = new Variation(inputs, model.dimensions()).in(model, input -> values.get(input)[0]);
        readings = new Readings(outputs, question.setting(), baseline, varied);
        range = List.of(readings.range());
        submodel = new Submodel(List.of(varied), readings, inputs);
    }

    public SweepQuestion question() {
        return question;
    }

    /** How many values an input takes. */
    public int countOf(int input) {
        return values.get(input).length;
    }

    /** How many rows lie between one value of an input and its next. */
    public int strideOf(int input) {
        int stride = 1;
        for (int later = input + 1; later < values.size(); later++) {
            stride *= countOf(later);
        }
        return stride;
    }

    public double inputAt(int row, int input) {
        return values.get(input)[row / strideOf(input) % countOf(input)];
    }

    @Override
    public List<NamedResult> inputs() {
        return inputs;
    }

    @Override
    public Readings readings() {
        return readings;
    }

    public List<NamedResult> outputs() {
        return outputs;
    }

    @Override
    public int cases() {
        return cases;
    }

    @Override
    public Case caseAt(int index) {
        Vector[] given = new Vector[inputs.size()];
        Arrays.setAll(given, input -> new Vector(inputAt(index, input)));
        return new Case(List.of(given), 0);
    }

    @Override
    public List<PeriodRange> rangesOf(int index) {
        return range;
    }

    @Override
    public String label(int index) {
        return IntStream.range(0, inputs.size())
                .mapToObj(input -> inputs.get(input).name() + " " + Decimals.plain(inputAt(index, input)))
                .collect(Collectors.joining(", "));
    }

    @Override
    public boolean takesText() {
        return true;
    }

    @Override
    public Submodel submodel() {
        return submodel;
    }

    @Override
    public Solver begin(EvaluationContext context, ProgressListener watch) {
        return new Experiment(Evaluations.of(submodel.model(0), context, watch), this);
    }

    @Override
    public AnalysisReport report(ResultValues all) {
        return new SweepReport(this, subject, all);
    }
}
