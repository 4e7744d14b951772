package dev.drivetree.analysis.study;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** @param timelines one for each scenario, since each may have its own start */
public record StudyReport(
        List<String> scenarios,
        List<Timeline> timelines,
        Per per,
        List<NamedResult> nodes,
        ResultValues figures,
        List<String> notes)
        implements AnalysisReport {
    /** How many periods, quarters or years each result has. */
    public int periods() {
        return figures.size() / (scenarios.size() * nodes.size());
    }

    public List<PeriodRange> ranges(int scenario) {
        return PeriodRange.of(timelines.get(scenario), per);
    }

    @Override
    public String subject() {
        return Wording.count(scenarios.size(), "scenario") + " · " + PeriodLabels.length(timelines.get(0));
    }

    /** NaN where it is something else. */
    public double number(int scenario, int node, int period) {
        return figures.number(placeOf(scenario, node, period));
    }

    private int placeOf(int scenario, int node, int period) {
        return (scenario * nodes.size() + node) * periods() + period;
    }

    /** Each scenario is as {@code eval} gives it. */
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("scenarios");
        for (int index = 0; index < scenarios.size(); index++) {
            int scenario = index;
            ResultsJson.write(
                    scenarios.get(scenario),
                    timelines.get(scenario),
                    per,
                    nodes,
                    (node, period) -> figures.writeJson(placeOf(scenario, node, period), json),
                    json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A row for each scenario and period, which suits a pivot table. */
    @Override
    public Rows rows() {
        List<String> header = Stream.concat(
                        Stream.of("Scenario", "Period"), nodes.stream().map(NamedResult::name))
                .toList();
        List<List<PeriodRange>> ranges =
                IntStream.range(0, scenarios.size()).mapToObj(this::ranges).toList();
        return new ReportRows(header, scenarios.size() * periods(), (row, column) -> {
            int scenario = row / periods();
            Timeline timeline = timelines.get(scenario);
            LocalDateTime start =
                    timeline.startOf(ranges.get(scenario).get(row % periods()).first());
            return switch (column) {
                case 0 -> scenarios.get(scenario);
                case 1 -> timeline.hasTimesOfDay() ? start : start.toLocalDate();
                default -> figures.cell(placeOf(scenario, column - 2, row % periods()));
            };
        });
    }

    @Override
    public List<String> failures() {
        return IntStream.range(0, scenarios.size())
                .boxed()
                .flatMap(scenario ->
                        figures.errorsAt(IntStream.range(placeOf(scenario, 0, 0), placeOf(scenario + 1, 0, 0))).stream()
                                .map(error -> "In " + scenarios.get(scenario) + ": " + error.getKey()))
                .toList();
    }
}
