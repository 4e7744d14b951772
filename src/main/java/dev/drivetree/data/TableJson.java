package dev.drivetree.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.data.text.Durations;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.util.Map;
import java.util.function.IntFunction;

/** A table in the shape that scripts read. */
public final class TableJson {
    private TableJson() {}

    public static void write(DataTable table, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("columns");
        for (DataColumn column : table.columns()) {
            json.writeStartObject();
            json.writeStringField("name", column.name());
            json.writeStringField("type", Json.word(column.type()));
            json.writeArrayFieldStart("values");
            writeValues(column, json);
            json.writeEndArray();
            json.writeObjectFieldStart("attributes");
            for (Map.Entry<String, JsonNode> attribute : column.attributes().entrySet()) {
                json.writeFieldName(attribute.getKey());
                // Unlike writeTree, this needs no codec on the generator.
                json.writeRawValue(attribute.getValue().toString());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeValues(DataColumn column, JsonGenerator json) throws IOException {
        IntFunction<String> texts = TypedValues.texts(column);
        for (int row = 0; row < column.size(); row++) {
            if (column.isEmpty(row) || (column.type() == ColumnType.FLOAT && Double.isInfinite(column.number(row)))) {
                json.writeNull();
                continue;
            }
            switch (column.type()) {
                case INTEGER -> json.writeNumber(column.whole(row));
                case FLOAT -> json.writeNumber(column.number(row));
                case BOOL -> json.writeBoolean(column.whole(row) != 0);
                case TIMEDELTA ->
                    json.writeNumber(Durations.seconds(column.whole(row)).toPlainString());
                case DATETIME, TEXT, COMPLEX -> json.writeString(texts.apply(row));
            }
        }
    }
}
