package dev.drivetree.data.bundle;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Micros;
import dev.drivetree.data.TypedValues;
import dev.drivetree.model.Limits;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tech.tablesaw.columns.Column;

/** Reads back what {@link TableJson} wrote. A zip holds its data so, because a CSV file would not keep every cell. */
final class TableFile {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final JsonParser json;
    private long cells;

    private TableFile(JsonParser json) {
        this.json = json;
    }

    static DataTable read(Path file) {
        try (JsonParser json = MAPPER.createParser(Files.newInputStream(file))) {
            return new TableFile(json).table();
        } catch (JsonProcessingException | IllegalArgumentException | ArithmeticException malformed) {
            throw notATable();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private DataTable table() throws IOException {
        expect(JsonToken.START_OBJECT);
        field("columns");
        expect(JsonToken.START_ARRAY);
        List<DataColumn> columns = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            columns.add(column());
            DataLimits.require(columns.get(0).size(), columns.size());
        }
        expect(JsonToken.END_OBJECT);
        return new DataTable(columns);
    }

    private DataColumn column() throws IOException {
        field("name");
        expect(JsonToken.VALUE_STRING);
        String name = Field.NAME.check(json.getText());
        field("type");
        expect(JsonToken.VALUE_STRING);
        ColumnType type = Json.choice(Json.NODES.textNode(json.getText()), ColumnType.class);
        field("values");
        expect(JsonToken.START_ARRAY);
        Column<?> values = DataColumn.blank(type);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Limits.require(++cells, DataLimits.CELLS, "cells");
            append(values, type);
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            json.nextToken();
            json.skipChildren();
        }
        return DataColumn.of(name, type, values);
    }

    private void append(Column<?> values, ColumnType type) throws IOException {
        if (json.currentToken() == null || !json.currentToken().isScalarValue()) {
            throw notATable();
        }
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            values.appendMissing();
        } else if (type == ColumnType.TIMEDELTA) {
            values.appendObj(Math.round(json.getDoubleValue() * Micros.PER_SECOND));
        } else {
            values.appendObj(type == ColumnType.TEXT ? json.getText() : TypedValues.parse(json.getText(), type));
        }
    }

    private void field(String name) throws IOException {
        if (!name.equals(json.nextFieldName())) {
            throw notATable();
        }
    }

    private void expect(JsonToken token) throws IOException {
        if (json.nextToken() != token) {
            throw notATable();
        }
    }

    private static DataException notATable() {
        return new DataException(
                "It is not a table as Drivetree writes one: equally long columns, each with a name, a type"
                        + " and values, in that order.");
    }
}
