package dev.drivetree.analysis.simulation;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.time.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * @param errors the messages of the failed samples, with their counts
 * @param inFan how many of the first samples the fan is made from
 */
public record SimulationReport(
        SimulationQuestion question,
        String subject,
        NamedResult result,
        SampleStatistics spread,
        List<Map.Entry<String, Long>> errors,
        List<Slice> fan,
        int inFan,
        boolean draws,
        List<String> guesses)
        implements AnalysisReport {
    public static final List<Integer> PERCENTILES = List.of(5, 10, 25, 50, 75, 90, 95);

    private static final int MOST_ERRORS_LISTED = 20;

    /** One period, quarter or year of the fan, with a value for each of the percentiles. */
    public record Slice(String label, int period, boolean actual, int count, List<Double> percentiles) {
        static Slice of(PeriodRange range, int period, Timeline timeline, SampleStatistics spread) {
            return new Slice(
                    range.label(),
                    period,
                    timeline.isActual(range.end() - 1),
                    spread.count(),
                    PERCENTILES.stream().map(spread::percentile).toList());
        }
    }

    public long failed() {
        return question.samples() - spread.count();
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("samples", question.samples());
        json.writeNumberField("failed", failed());
        for (Map.Entry<String, Double> statistic : statistics().entrySet()) {
            write(statistic.getKey(), statistic.getValue(), json);
        }
        json.writeArrayFieldStart("failures");
        for (Map.Entry<String, Long> error : errors.subList(0, Math.min(errors.size(), MOST_ERRORS_LISTED))) {
            json.writeStartObject();
            json.writeStringField("message", error.getKey());
            json.writeNumberField("samples", error.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("histogram");
        for (SampleStatistics.Bin bin : spread.histogram()) {
            json.writeStartObject();
            write("low", bin.low(), json);
            write("high", bin.high(), json);
            json.writeNumberField("samples", bin.count());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("fan");
        for (Slice slice : fan) {
            json.writeStartObject();
            json.writeNumberField("period", slice.period());
            json.writeNumberField("samples", slice.count());
            for (int index = 0; index < PERCENTILES.size(); index++) {
                write("p" + PERCENTILES.get(index), slice.percentiles().get(index), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public Rows rows() {
        List<List<Object>> rows =
                new ArrayList<>(List.of(List.of("samples", question.samples()), List.of("failed", failed())));
        statistics().forEach((name, value) -> rows.add(List.of(name, Double.isFinite(value) ? value : "")));
        return ReportRows.of(List.of("Statistic", result.name()), rows);
    }

    @Override
    public List<String> failures() {
        return errors.stream()
                .map(error -> String.format(
                        Locale.ROOT,
                        "%,d of %,d samples failed, and are left out. %s",
                        error.getValue(),
                        question.samples(),
                        error.getKey()))
                .toList();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(guesses);
        if (!draws) {
            notes.add("No random function reaches " + result.label()
                    + ", so all samples are the same. Give an input a formula such as normal(100, 10).");
        }
        long gaps = fan.stream().filter(slice -> slice.count() < inFan).count();
        if (gaps > 0 && failed() == 0) {
            notes.add("In " + Wording.count(gaps, "other period")
                    + ", some samples failed, and are left out of the fan.");
        }
        return notes;
    }

    private Map<String, Double> statistics() {
        Map<String, Double> statistics = new LinkedHashMap<>();
        statistics.put("mean", spread.mean());
        statistics.put("sd", spread.sd());
        statistics.put("min", spread.percentile(0));
        PERCENTILES.forEach(perCent -> statistics.put("p" + perCent, spread.percentile(perCent)));
        statistics.put("max", spread.percentile(100));
        question.threshold().ifPresent(threshold -> {
            statistics.put("threshold", threshold);
            statistics.put("chanceAbove", spread.chanceAbove(threshold));
            statistics.put("chanceBelow", spread.chanceBelow(threshold));
        });
        return statistics;
    }

    private static void write(String name, double number, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(number)) {
            ResultsJson.write(new NumberValue(number), json);
        } else {
            json.writeNull();
        }
    }
}
