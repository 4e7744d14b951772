package dev.drivetree.analysis.seek;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * @param figures whether the goal was reached; the result; each input's value, and its curve through the answer; and
 *     then each input rounded as far as the result allows, which older runs lack
 */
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

    /** A target that was hit is shown without the noise of the search, and one that was missed never looks hit. */
    public String valueText(NumberDisplay display) {
        if (question.goal() != SeekQuestion.Goal.TARGET) {
            return display.full(new NumberValue(value()), result.node());
        }
        if (isReached()) {
            return display.unrounded(question.target(), result.node());
        }
        String usual = display.full(new NumberValue(value()), result.node());
        boolean looksHit = Math.abs(value() - question.target()) <= Seek.READS_THE_SAME * Math.abs(value())
                || usual.equals(display.full(new NumberValue(question.target()), result.node()));
        return looksHit ? display.unrounded(value(), result.node()) : usual;
    }

    /** In its node's format, with more decimals only where the result needs them. */
    public String inputText(int input, NumberDisplay display) {
        Node node = inputs.get(input).node();
        String usual = display.full(new NumberValue(input(input)), node);
        int roundedAt = placeOf(inputs.size()) + input;
        if (roundedAt >= figures.size() || node.get(Field.FORMAT) == NumberStyle.DATE) {
            return usual;
        }
        String needed = display.unrounded(figures.number(roundedAt), node);
        return digitsIn(needed) > digitsIn(usual) ? needed : usual;
    }

    public String title(NumberDisplay display) {
        return question.titleWith(display.unrounded(question.target(), result.node()));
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
        NumberDisplay display = new NumberDisplay(Locale.ROOT);
        String ranges = IntStream.range(0, inputs.size())
                .mapToObj(input -> inputs.get(input).label() + " from "
                        + display.unrounded(
                                question.bounds().get(input).low(),
                                inputs.get(input).node()) + " to "
                        + display.unrounded(
                                question.bounds().get(input).high(),
                                inputs.get(input).node()))
                .collect(Collectors.joining(" and "));
        if (Double.isNaN(value())) {
            return List.of(result.label() + " fails wherever it was tried, with " + ranges + ". " + figures.message(1));
        }
        String nearest = IntStream.range(0, inputs.size())
                .mapToObj(input -> inputs.get(input).label() + " at " + inputText(input, display))
                .collect(Collectors.joining(" and "));
        return isReached()
                ? List.of()
                : List.of(result.label() + " does not reach " + display.unrounded(question.target(), result.node())
                        + " with " + ranges + ". The nearest is " + valueText(display) + ", with " + nearest + ".");
    }

    private static long digitsIn(String text) {
        return text.chars().filter(Character::isDigit).count();
    }

    private static int placeOf(int input) {
        return 2 + input * (1 + CURVE_POINTS);
    }
}
