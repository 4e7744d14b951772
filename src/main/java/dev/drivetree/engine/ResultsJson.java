package dev.drivetree.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.drivetree.data.TableJson;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.ResultTable;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NamesValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.formula.Span;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;

/** Results in the shape that scripts depend on. They are streamed, because there can be millions. */
public final class ResultsJson {
    /** Its generators leave their stream open. */
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Writes one value. */
    @FunctionalInterface
    public interface Cells {
        void write(int node, int period) throws IOException;
    }

    private ResultsJson() {}

    /** Keys that say nothing, such as an empty list of warnings, are left out. */
    public static void write(ResultTable table, String scenario, JsonGenerator json) throws IOException {
        List<IntFunction<Value>> values =
                table.results().stream().map(table::values).toList();
        json.writeStartObject();
        writeValues(
                scenario,
                table.evaluation().model().timeline(),
                table.per(),
                table.results(),
                (node, period) -> write(values.get(node).apply(period), json),
                json);
        writeRollUps(table, json);
        writeWarnings(Warnings.behind(table.results(), table.evaluation()), json);
        json.writeEndObject();
    }

    public static void write(
            String scenario, Timeline timeline, Per per, List<NamedResult> nodes, Cells cells, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        writeValues(scenario, timeline, per, nodes, cells, json);
        json.writeEndObject();
    }

    private static void writeValues(
            String scenario, Timeline timeline, Per per, List<NamedResult> nodes, Cells cells, JsonGenerator json)
            throws IOException {
        List<PeriodRange> ranges = PeriodRange.of(timeline, per);
        json.writeStringField("scenario", scenario);
        writeNames(
                "periods",
                ranges.stream().map(range -> timeline.isoStartOf(range.first())).toList(),
                json);
        if (per != Per.PERIOD) {
            writeNames("labels", ranges.stream().map(PeriodRange::name).toList(), json);
            json.writeArrayFieldStart("partial");
            for (PeriodRange range : ranges) {
                json.writeBoolean(range.partial());
            }
            json.writeEndArray();
        }
        json.writeObjectFieldStart("nodes");
        for (int node = 0; node < nodes.size(); node++) {
            json.writeArrayFieldStart(nodes.get(node).name());
            for (int period = 0; period < ranges.size(); period++) {
                cells.write(node, period);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void writeRollUps(ResultTable table, JsonGenerator json) throws IOException {
        if (table.results().isEmpty() || table.rule(table.results().get(0)).isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("rollUps");
        for (NamedResult result : table.results()) {
            RollUpRule rule = table.rule(result).orElseThrow();
            json.writeObjectFieldStart(result.name());
            json.writeStringField("rollUp", Json.word(rule.method()));
            json.writeBooleanField("guess", rule.guessed());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeWarnings(List<Warning> warnings, JsonGenerator json) throws IOException {
        if (warnings.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("warnings");
        for (Warning warning : warnings) {
            json.writeStartObject();
            writePlace(warning.message(), warning.origin(), warning.span(), json);
            if (warning.replacement() != null) {
                json.writeStringField("replacement", warning.replacement());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writePlace(String message, ErrorValue.Origin origin, Span span, JsonGenerator json)
            throws IOException {
        json.writeStringField("message", message);
        json.writeStringField("origin", origin.name());
        if (!origin.cell().isEmpty()) {
            json.writeStringField("cell", origin.cell());
        }
        if (origin.text() != ErrorValue.Text.FORMULA) {
            json.writeStringField("in", Json.word(origin.text()));
        }
        json.writeArrayFieldStart("span");
        json.writeNumber(span.start());
        json.writeNumber(span.end());
        json.writeEndArray();
    }

    public static void write(Value value, JsonGenerator json) throws IOException {
        if (value instanceof NumberValue number) {
            if (Json.isWhole(number.number())) {
                json.writeNumber((long) number.number());
            } else {
                json.writeNumber(number.number());
            }
        } else if (value instanceof TextValue text) {
            json.writeString(text.text());
        } else if (value instanceof ArrayValue array) {
            write(array, json);
        } else if (value instanceof TableValue table) {
            TableJson.write(table.table(), json);
        } else if (value instanceof TablesValue list) {
            json.writeStartObject();
            json.writeArrayFieldStart("tables");
            for (TableValue table : list.tables()) {
                write(table, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        } else if (value instanceof DictValue dict) {
            json.writeStartObject();
            json.writeObjectFieldStart("dict");
            for (int index = 0; index < dict.keys().size(); index++) {
                json.writeFieldName(dict.keys().get(index));
                write(dict.values().get(index), json);
            }
            json.writeEndObject();
            json.writeEndObject();
        } else if (value instanceof NamesValue names) {
            json.writeStartObject();
            writeNames(names.ofRows() ? "rowNames" : "columnNames", names.names(), json);
            json.writeEndObject();
        } else {
            ErrorValue error = (ErrorValue) value;
            json.writeStartObject();
            json.writeStringField("error", Json.word(error.kind()));
            writePlace(error.message(), error.origin(), error.span(), json);
            json.writeEndObject();
        }
    }

    private static void write(ArrayValue array, JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeNames("rows", array.rowNames(), json);
        writeNames("columns", array.columnNames(), json);
        json.writeArrayFieldStart("values");
        for (int row = 0; row < array.rowCount(); row++) {
            json.writeStartArray();
            for (double[] column : array.columns()) {
                write(new NumberValue(column[row]), json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeNames(String field, List<String> names, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (String name : names) {
            json.writeString(name);
        }
        json.writeEndArray();
    }
}
