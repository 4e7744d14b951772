package dev.drivetree.analysis.simulation;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.Experiment;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Readings;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.time.Per;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case for each sample. Only the first ones are also read through time, since all of them would not fit in memory. */
final class Simulation implements Analysis, Experiment.Design {
    private static final int MOST_IN_FAN = 10_000;
    private static final int MOST_PERIODS_IN_FAN = 240;

    private final SimulationQuestion question;
    private final List<NamedResult> result;
    private final Readings readings;
    private final List<PeriodRange> asked;
    /** The fan's places among the periods, quarters or years. */
    private final int[] fanPlaces;

    /** The range that was asked for, and then those of the fan. */
    private final List<PeriodRange> throughTime;

    private final String subject;
    private final Submodel submodel;

    Simulation(SimulationQuestion question, Model baseline, Model model) {
        this.question = question;
        this.result = List.of(model.requireResult(question.node()));
        this.readings = new Readings(result, question.setting(), baseline, model);
        this.asked = List.of(readings.range());
        // One range for the whole timeline would be no fan.
        List<PeriodRange> ranges = PeriodRange.of(
                model.timeline(),
                question.setting().per() == Per.ALL
                        ? Per.PERIOD
                        : question.setting().per());
        int last = ranges.size() - 1;
        int gaps = Math.min(last, MOST_PERIODS_IN_FAN - 1);
        this.fanPlaces = IntStream.rangeClosed(0, gaps)
                .map(index -> gaps == 0 ? 0 : index * last / gaps)
                .toArray();
        this.throughTime = Stream.concat(asked.stream(), IntStream.of(fanPlaces).mapToObj(ranges::get))
                .toList();
        this.subject = question.setting().describe(model);
        this.submodel = new Submodel(List.of(model), readings, List.of());
    }

    @Override
    public List<NamedResult> inputs() {
        return List.of();
    }

    @Override
    public Readings readings() {
        return readings;
    }

    @Override
    public int cases() {
        return (int) question.samples();
    }

    @Override
    public Case caseAt(int index) {
        return new Case(List.of(), CallSite.sample(question.seed(), index));
    }

    @Override
    public List<PeriodRange> rangesOf(int index) {
        return index < MOST_IN_FAN ? throughTime : asked;
    }

    @Override
    public String label(int index) {
        return "Sample " + (index + 1);
    }

    @Override
    public boolean isSampled() {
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
        int inFan = Math.min(cases(), MOST_IN_FAN);
        List<SimulationReport.Slice> fan = IntStream.range(1, throughTime.size())
                .mapToObj(offset -> SimulationReport.Slice.of(
                        throughTime.get(offset),
                        fanPlaces[offset - 1],
                        submodel.timeline(),
                        new SampleStatistics(
                                IntStream.range(0, inFan).mapToDouble(sample -> all.number(placeOf(sample) + offset)))))
                .toList();
        return new SimulationReport(
                question,
                subject,
                result.get(0),
                new SampleStatistics(
                        IntStream.range(0, cases()).map(this::placeOf).mapToDouble(all::number)),
                all.errorsAt(IntStream.range(0, cases()).map(this::placeOf)),
                fan,
                inFan,
                submodel.draws(),
                submodel.guesses());
    }

    private int placeOf(int sample) {
        return sample + Math.min(sample, MOST_IN_FAN) * (throughTime.size() - 1);
    }
}
