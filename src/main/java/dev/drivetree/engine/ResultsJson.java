package dev.drivetree.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.drivetree.data.TableJson;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NamesValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.io.IOException;
import java.util.Collection;
import java.util.List;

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

    public static void write(Evaluation evaluation, String scenario, Collection<NamedResult> nodes, JsonGenerator json)
            throws IOException {
        List<Vector> values =
                nodes.stream().map(NamedResult::address).map(evaluation::values).toList();
        write(
                scenario,
                evaluation.model().timeline(),
                List.copyOf(nodes),
                (node, period) -> write(values.get(node).get(period), json),
                json);
    }

    public static void write(
            String scenario, Timeline timeline, List<NamedResult> nodes, Cells cells, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("scenario", scenario);
        json.writeArrayFieldStart("periods");
        for (int period = 0; period < timeline.periods(); period++) {
            json.writeString(timeline.isoStartOf(period));
        }
        json.writeEndArray();
        json.writeObjectFieldStart("nodes");
        for (int node = 0; node < nodes.size(); node++) {
            json.writeArrayFieldStart(nodes.get(node).name());
            for (int period = 0; period < timeline.periods(); period++) {
                cells.write(node, period);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeEndObject();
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
            json.writeStringField("message", error.message());
            json.writeStringField("origin", error.origin().name());
            if (error.origin().text() != ErrorValue.Text.FORMULA) {
                json.writeStringField("in", Json.word(error.origin().text()));
            }
            json.writeArrayFieldStart("span");
            json.writeNumber(error.span().start());
            json.writeNumber(error.span().end());
            json.writeEndArray();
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
