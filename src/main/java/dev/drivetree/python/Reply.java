package dev.drivetree.python;

import static dev.drivetree.python.Frames.expect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.data.ColumnBytes;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.script.CalculationMessage;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.ScriptFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Labels;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.python.Frames.GarbledException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.StringColumn;

/** Reads one call's result. Nothing in it is trusted: every size is checked, and every value is one the engine can hold. */
final class Reply {
    private static final int LONGEST_TEXT = 100_000;
    private static final int LONGEST_PRINT = 50_000;
    private static final int LONGEST_CAUSE = 2_000;
    private static final int MOST_ENTRIES = 10_000;
    private static final int MOST_REMARKS = 1_000;
    private static final int DEEPEST = 8;
    private static final List<ErrorKind> KINDS =
            List.of(ErrorKind.PYTHON, ErrorKind.TYPE, ErrorKind.VALUE, ErrorKind.LIMIT, ErrorKind.CYCLE);

    private final List<byte[]> buffers;
    /** So that a small reply cannot claim the same bytes many times over. */
    private final BitSet used = new BitSet();

    private Reply(List<byte[]> buffers) {
        this.buffers = buffers;
    }

    /** @param previous the value that the same request last gave */
    static Outcome read(Frames.Frame frame, @Nullable Value previous) throws GarbledException {
        JsonNode header = frame.header();
        String printed = cut(header.path("printed").asText(), LONGEST_PRINT);
        List<CalculationMessage> remarks = header.path("remarks")
                .valueStream()
                .limit(MOST_REMARKS)
                .map(each -> new CalculationMessage(
                        cut(each.path("about").asText(), LONGEST_CAUSE),
                        cut(each.path("text").asText(), LONGEST_CAUSE),
                        each.path("failed").asBoolean()))
                .toList();
        if (header.has("error")) {
            return new Outcome(null, fault(header.get("error")), printed, remarks);
        }
        try {
            Value value = header.has("repeated") && previous != null
                    ? previous
                    : new Reply(frame.buffers()).value(header.path("value"), 0);
            return new Outcome(value, null, printed, remarks);
        } catch (ModelException | IllegalArgumentException unfit) {
            throw new GarbledException(cut(String.valueOf(unfit.getMessage()), LONGEST_CAUSE));
        }
    }

    private static ScriptFailure fault(JsonNode json) {
        ErrorKind kind = KINDS.stream()
                .filter(known -> Json.word(known).equals(json.path("kind").asText()))
                .findFirst()
                .orElse(ErrorKind.PYTHON);
        return new ScriptFailure(
                kind,
                cut(json.path("cause").asText(), LONGEST_CAUSE),
                Math.max(0, json.path("line").asInt()),
                false);
    }

    private Value value(JsonNode json, int depth) throws GarbledException {
        if (json.isNumber()) {
            return new NumberValue(Json.number(json));
        }
        if (json.isTextual()) {
            return new TextValue(text(json));
        }
        if (json.has("dict")) {
            expect(depth < DEEPEST && json.get("dict").size() <= MOST_ENTRIES, "a dict past its limits");
            List<String> keys = new ArrayList<>();
            List<Value> values = new ArrayList<>();
            for (Map.Entry<String, JsonNode> entry :
                    Json.object(json.get("dict")).properties()) {
                keys.add(cut(entry.getKey(), LONGEST_TEXT));
                values.add(value(entry.getValue(), depth + 1));
            }
            return new DictValue(keys, values);
        }
        if (json.has("tables")) {
            expect(json.get("tables").size() <= MOST_ENTRIES, "too many tables");
            List<TableValue> tables = new ArrayList<>();
            for (JsonNode each : json.get("tables")) {
                tables.add(table(each.path("table")));
            }
            return new TablesValue(tables);
        }
        return json.has("array") ? array(json.get("array")) : table(json.path("table"));
    }

    private Value array(JsonNode json) throws GarbledException {
        long rows = Json.required(json, "rows", Json::wholeNumber);
        List<String> columnNames = Json.required(json, "columnNames", names -> Json.list(names, Reply::text));
        expect(
                rows >= 0
                        && ArrayLimits.allow(rows, columnNames.size())
                        && json.path("cells").size() == columnNames.size(),
                "an array's shape");
        List<double[]> columns = new ArrayList<>();
        for (JsonNode index : json.path("cells")) {
            double[] cells = DoubleStream.of(ColumnBytes.readReals(buffer(index), (int) rows))
                    .map(cell -> cell + 0.0)
                    .toArray();
            expect(DoubleStream.of(cells).allMatch(Double::isFinite), "a cell that is no number");
            columns.add(cells);
        }
        List<String> rowNames = new ArrayList<>();
        if (!json.hasNonNull("rowNames")) {
            return new ArrayValue(Labels.numbered("Row", (int) rows), columnNames, columns);
        }
        ColumnBytes.readTexts(buffer(json.get("rowNames")), (int) rows, rowNames::add);
        return new ArrayValue(rowNames, columnNames, columns);
    }

    private TableValue table(JsonNode json) throws GarbledException {
        long rows = Json.required(json, "rows", Json::wholeNumber);
        expect(rows >= 0, "a table's shape");
        DataLimits.require(
                Math.min(rows, Integer.MAX_VALUE), json.path("columns").size());
        List<DataColumn> columns = new ArrayList<>();
        for (JsonNode column : json.path("columns")) {
            ColumnType type = Json.required(column, "type", word -> Json.choice(word, ColumnType.class));
            DataColumn read = ColumnBytes.read(
                    Json.required(column, "name", Reply::text), type, buffer(column.path("cells")), (int) rows);
            columns.add((type == ColumnType.COMPLEX ? respelt(read) : read).withAttributes(attributes(column)));
        }
        DataTable.About about = new DataTable.About(
                Json.optional(json, "name", Reply::text, ""),
                attributes(json),
                json.path("indexed").asBoolean() && !columns.isEmpty());
        return new TableValue(new DataTable(columns, about), "");
    }

    private static DataColumn respelt(DataColumn complex) {
        String[] texts = IntStream.range(0, complex.size())
                .mapToObj(row ->
                        complex.isEmpty(row) ? "" : (String) TypedValues.parse(complex.text(row), ColumnType.COMPLEX))
                .toArray(String[]::new);
        return DataColumn.of(complex.name(), ColumnType.COMPLEX, StringColumn.create("", texts));
    }

    private static Map<String, JsonNode> attributes(JsonNode owner) throws GarbledException {
        Map<String, JsonNode> attributes = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : owner.path("attributes").properties()) {
            JsonNode value = entry.getValue();
            expect(value.isValueNode() && Double.isFinite(value.doubleValue()), "an attribute");
            attributes.put(
                    cut(entry.getKey(), LONGEST_TEXT), value.isTextual() ? Json.NODES.textNode(text(value)) : value);
        }
        return attributes;
    }

    private byte[] buffer(JsonNode json) throws GarbledException {
        int index = json.asInt(-1);
        expect(index >= 0 && index < buffers.size() && !used.get(index), "no such buffer");
        used.set(index);
        return buffers.get(index);
    }

    private static String text(JsonNode json) {
        return cut(Json.text(json), 2 * LONGEST_TEXT);
    }

    /** Half of a surrogate pair could be neither shown nor written. */
    private static String cut(String text, int longest) {
        String start = text.length() > longest ? text.substring(0, longest) : text;
        return start.isEmpty() ? start : new String(start.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }
}
