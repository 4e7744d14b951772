package dev.drivetree.analysis.tornado;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.model.NamedResult;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** @param bars the widest first */
public record TornadoReport(
        NamedResult result, String subject, double by, List<Bar> bars, ResultValues figures, List<String> notes)
        implements AnalysisReport {
    /** With the places, among the figures, of the result when the driver is lower and when it is higher. */
    public record Bar(NamedResult driver, int lowAt, int highAt) {}

    /** NaN where it fails. */
    public double base() {
        return figures.number(0);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName("base");
        figures.writeJson(0, json);
        json.writeArrayFieldStart("drivers");
        for (Bar bar : bars) {
            json.writeStartObject();
            json.writeStringField("name", bar.driver().name());
            json.writeFieldName("low");
            figures.writeJson(bar.lowAt(), json);
            json.writeFieldName("high");
            figures.writeJson(bar.highAt(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public Rows rows() {
        String change = Decimals.plain(by) + "% ";
        return ReportRows.of(
                List.of("Input", change + "lower", "Unchanged", change + "higher"),
                bars.stream()
                        .map(bar -> List.of(
                                bar.driver().name(),
                                figures.cell(bar.lowAt()),
                                figures.cell(0),
                                figures.cell(bar.highAt())))
                        .toList());
    }

    @Override
    public List<String> failures() {
        if (Double.isNaN(base())) {
            return List.of(figures.message(0));
        }
        return bars.stream()
                .flatMap(bar -> Stream.concat(failure(bar, bar.lowAt(), "lower"), failure(bar, bar.highAt(), "higher")))
                .toList();
    }

    private Stream<String> failure(Bar bar, int place, String side) {
        return figures.other(place).stream()
                .map(error -> "With " + bar.driver().label() + " " + side + ": " + error.text());
    }
}
