package dev.drivetree.analysis.seek;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.field.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** @param figures whether the goal was reached; the result; then each input's value, and its curve through the answer */
public record SeekReport(
        SeekQuestion question,
        String subject,
        NamedResult result,
        List<NamedResult> inputs,
        ResultValues figures,
        List<String> notes)
        implements AnalysisReport {
    public static final int CURVE_POINTS = 41;

    public static double onCurve(Bounds bounds, int step) {
        return bounds.at((double) step / (CURVE_POINTS - 1));
    }

    public boolean isReached() {
        return figures.number(0) != 0;
    }

    /** The nearest, where the target is out of reach. NaN where the model fails wherever it was tried. */
    public double value() {
        return figures.number(1);
    }

    /** A target that was hit, without the noise of the search. */
    public double shownValue() {
        return isReached() && question.goal() == SeekQuestion.Goal.TARGET ? question.target() : value();
    }

    public double input(int input) {
        return figures.number(placeOf(input));
    }

    /** The result with one input moved, and the others as in the answer. */
    public double curve(int input, int step) {
        return figures.number(placeOf(input) + 1 + step);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart("inputs");
        for (int input = 0; input < inputs.size(); input++) {
            json.writeFieldName(inputs.get(input).name());
            figures.writeJson(placeOf(input), json);
        }
        json.writeEndObject();
        json.writeFieldName("result");
        figures.writeJson(1, json);
        json.writeBooleanField("reached", isReached());
        json.writeEndObject();
    }

    @Override
    public Rows rows() {
        List<List<Object>> rows = new ArrayList<>();
        IntStream.range(0, inputs.size())
                .forEach(input -> rows.add(List.of(inputs.get(input).name(), input(input))));
        rows.add(List.of(result.name(), figures.cell(1)));
        return ReportRows.of(List.of("Node", isReached() ? "Answer" : "Nearest"), rows);
    }

    @Override
    public List<String> failures() {
        String ranges = IntStream.range(0, inputs.size())
                .mapToObj(input -> inputs.get(input).label() + " from "
                        + Decimals.plain(question.bounds().get(input).low()) + " to "
                        + Decimals.plain(question.bounds().get(input).high()))
                .collect(Collectors.joining(" and "));
        if (Double.isNaN(value())) {
            return List.of(result.label() + " fails wherever it was tried, with " + ranges + ". " + figures.message(1));
        }
        String nearest = IntStream.range(0, inputs.size())
                .mapToObj(input -> inputs.get(input).label() + " at " + Decimals.plain(input(input)))
                .collect(Collectors.joining(" and "));
        return isReached()
                ? List.of()
                : List.of(result.label() + " does not reach " + shown(question.target()) + " with " + ranges
                        + ". The nearest is " + shown(value()) + ", with " + nearest + ".");
    }

    /** In per cent where the result is shown so. */
    private String shown(double number) {
        return new NumberDisplay(Locale.ROOT).exact(number, result.node().get(Field.FORMAT));
    }

    private static int placeOf(int input) {
        return 2 + input * (1 + CURVE_POINTS);
    }
}
