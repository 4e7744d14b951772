package dev.drivetree.analysis.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.NamedResult;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public record SweepReport(Sweep sweep, String subject, ResultValues figures) implements AnalysisReport {
    /** NaN where it is no number. */
    public double result(int row, int output) {
        return figures.number(placeOf(row, output));
    }

    public int placeOf(int row, int output) {
        return row * sweep.outputs().size() + output;
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("columns");
        for (String name : columns()) {
            json.writeString(name);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("values");
        for (int row = 0; row < sweep.cases(); row++) {
            json.writeStartArray();
            for (int input = 0; input < sweep.inputs().size(); input++) {
                ResultsJson.write(new NumberValue(sweep.inputAt(row, input)), json);
            }
            for (int output = 0; output < sweep.outputs().size(); output++) {
                figures.writeJson(placeOf(row, output), json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public Rows rows() {
        int inputs = sweep.inputs().size();
        return new ReportRows(
                columns(),
                sweep.cases(),
                (row, column) -> column < inputs
                        ? (Object) sweep.inputAt(row, column)
                        : figures.cell(placeOf(row, column - inputs)));
    }

    @Override
    public List<String> failures() {
        return figures.errorsAt(IntStream.range(0, figures.size())).stream()
                .map(error -> "In " + Wording.count(error.getValue(), "result") + ": " + error.getKey())
                .toList();
    }

    @Override
    public List<String> notes() {
        return sweep.submodel().notes(sweep.inputs());
    }

    private List<String> columns() {
        return Stream.concat(sweep.inputs().stream(), sweep.outputs().stream())
                .map(NamedResult::name)
                .toList();
    }
}
