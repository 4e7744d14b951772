package dev.drivetree.analysis.seek;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Readings;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.analysis.Variation;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One case, because each try depends on those before. Its figures are laid out by {@link SeekReport}. */
final class Seek implements Analysis {
    /** No more than the noise of the arithmetic, which a target of 0 gives no measure of. */
    private static final double RELATIVE_TOLERANCE = 1e-13;

    private static final double TOLERANCE_AT_ZERO = 1e-9;

    /** Nearer than this share, two results read the same at the three or four digits that a card shows. */
    static final double READS_THE_SAME = 5e-4;

    private static final int MOST_DIGITS = 15;

    private final SeekQuestion question;
    private final NamedResult result;
    private final List<NamedResult> inputs;
    private final Variation variation;
    private final double[] start;
    private final Readings readings;
    private final String subject;
    private final Submodel submodel;

    Seek(SeekQuestion question, Model baseline, Model model) {
        this.question = question;
        this.result = model.requireResult(question.node());
        this.inputs = question.bounds().stream()
                .map(bounds -> model.requireResult(bounds.node()))
                .toList();
        this.start = IntStream.range(0, inputs.size())
                .mapToDouble(index -> {
                    Node now = inputs.get(index)
                            .node()
                            .inCell(inputs.get(index).address().items(), model.dimensions());
                    return now.kind() == NodeKind.NUMBER
                            ? now.get(Field.VALUE)
                            : question.bounds().get(index).at(0.5);
                })
                .toArray();
        this.variation = new Variation(inputs, model.dimensions());
        Model varied = variation.in(model, index -> start[index]);
        this.readings = new Readings(List.of(result), question.setting(), baseline, varied);
        this.subject = question.setting().describe(model);
        this.submodel = new Submodel(List.of(varied), readings, inputs);
    }

    @Override
    public Submodel submodel() {
        return submodel;
    }

    @Override
    public int cases() {
        return 1;
    }

    @Override
    public Solver begin(EvaluationContext context, ProgressListener whileBeginning) {
        Evaluation base = Evaluations.of(submodel.model(0), context, whileBeginning);
        return (index, end, into, watch) -> {
            Evaluations.logWithWarnings(base, "Before the first try", watch);
            solve(values -> resultWith(base, values, watch), into);
            return 1;
        };
    }

    @Override
    public AnalysisReport report(ResultValues all) {
        return new SeekReport(question, subject, result, inputs, all, submodel.notes(inputs));
    }

    private void solve(Function<double[], Value> model, ResultValues into) {
        double sign = question.goal() == SeekQuestion.Goal.MAXIMISE ? -1 : 1;
        Search search = new Search(
                question.bounds(),
                start,
                values -> model.apply(values) instanceof NumberValue number
                        ? sign * number.number() - question.target()
                        : Double.NaN);
        double tolerance =
                question.target() == 0 ? TOLERANCE_AT_ZERO : RELATIVE_TOLERANCE * Math.abs(question.target());
        Optional<Search.Point> found =
                question.goal() == SeekQuestion.Goal.TARGET ? search.zero(tolerance) : search.least();
        double[] answer = found.or(search::nearestToZero)
                .map(Search.Point::inputs)
                .orElseGet(() -> IntStream.range(0, start.length)
                        .mapToDouble(input -> question.bounds().get(input).clamp(start[input]))
                        .toArray());
        into.add(found.isPresent() ? 1 : 0);
        Value reached = model.apply(answer);
        into.add(reached, result);
        for (int input = 0; input < answer.length; input++) {
            into.add(answer[input]);
            for (int step = 0; step < SeekReport.CURVE_POINTS; step++) {
                double[] moved = answer.clone();
                moved[input] = SeekReport.onCurve(question.bounds().get(input), step);
                into.add(model.apply(moved), result);
            }
        }
        DoubleStream.of(reached instanceof NumberValue number ? rounded(answer, number.number(), model) : answer)
                .forEach(into::add);
    }

    /** Each input in the fewest digits with which a person who types them in still sees this result. */
    private double[] rounded(double[] answer, double reached, Function<double[], Value> model) {
        boolean seeksZero = question.goal() == SeekQuestion.Goal.TARGET && question.target() == 0;
        // Nothing is near 0 as a share of it, so that goes by how far the result had to come.
        double size = seeksZero && model.apply(start) instanceof NumberValue before ? before.number() : reached;
        double[] rounded = answer.clone();
        for (int input = 0; input < answer.length; input++) {
            for (int digits = 1; digits <= MOST_DIGITS; digits++) {
                rounded[input] = BigDecimal.valueOf(answer[input])
                        .round(new MathContext(digits))
                        .doubleValue();
                boolean withinBounds = question.bounds().get(input).clamp(rounded[input]) == rounded[input];
                if (withinBounds
                        && model.apply(rounded) instanceof NumberValue tried
                        && Math.abs(tried.number() - reached) <= READS_THE_SAME * Math.abs(size)) {
                    break;
                }
            }
        }
        return rounded;
    }

    private Value resultWith(Evaluation base, double[] values, ProgressListener watch) {
        Map<ResultAddress, Vector> given = variation.given(input -> new Vector(values[input]));
        Supplier<String> label = () ->
                "Trying " + DoubleStream.of(values).mapToObj(Decimals::plain).collect(Collectors.joining(", "));
        return readings.first(Evaluations.rerun(base, given, new BitSet(), 0, label, watch));
    }
}
