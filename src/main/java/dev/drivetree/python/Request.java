package dev.drivetree.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.drivetree.data.ColumnBytes;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.MemorySize;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Some calls of one script as a frame. A value is sent once however many calls take it, and a table not again at all. */
final class Request {
    /** The worker stops after the call in which this has passed, so that others get their turn. */
    private static final double SLICE_SECONDS = 0.25;

    private static final long MOST_WEIGHT = 2_000_000;
    private static final int MOST_TABLES_HELD = 4;

    private final ObjectNode header = Json.NODES.objectNode();
    private final ObjectNode values = header.putObject("values");
    private final ArrayNode calls = header.putArray("calls");
    private final List<byte[]> buffers = new ArrayList<>();
    private final IdentityHashMap<Value, String> keys = new IdentityHashMap<>();
    private final Set<String> held;
    private long weight;

    /** @param held the tables that the worker has, oldest first; it is brought up to date */
    Request(List<Invocation> wanted, Set<String> held) {
        this.held = held;
        while (held.size() > MOST_TABLES_HELD) {
            held.remove(held.iterator().next());
        }
        held.forEach(header.putArray("held")::add);
        Timeline timeline = wanted.get(0).timeline();
        header.put("seconds", SLICE_SECONDS)
                .putRawValue("script", new RawValue(wanted.get(0).script().json()));
        header.putObject("timeline")
                .put("start", timeline.start().format(DateTimeFormatter.ISO_LOCAL_DATE_TIME))
                .put("step", Json.word(timeline.step()))
                .put("periods", timeline.periods());
        for (Invocation call : wanted) {
            long before = weight;
            add(call);
            if (weight > MOST_WEIGHT && before > 0 && weight > before) {
                break;
            }
        }
    }

    int calls() {
        return calls.size();
    }

    Frames.Frame frame() {
        return new Frames.Frame(header, buffers);
    }

    private void add(Invocation call) {
        ArrayNode arguments = calls.addObject()
                .put("period", call.period())
                .put("seed", call.seed())
                .putArray("arguments");
        for (Value argument : call.arguments()) {
            if (argument instanceof NumberValue number) {
                arguments.add(number.number());
            } else {
                arguments.add(keys.computeIfAbsent(argument, this::send));
            }
        }
    }

    private String send(Value value) {
        String key =
                value instanceof TableValue table ? "table " + table.table().serial() : "value " + keys.size();
        if (!held.remove(key)) {
            values.set(key, encode(value));
            weight += MemorySize.of(value);
        }
        if (value instanceof TableValue) {
            held.add(key);
        }
        return key;
    }

    private JsonNode encode(Value value) {
        ObjectNode json = Json.NODES.objectNode();
        if (value instanceof DictValue dict) {
            ObjectNode items = json.putObject("dict");
            IntStream.range(0, dict.keys().size())
                    .forEach(index -> items.set(
                            dict.keys().get(index), encode(dict.values().get(index))));
        } else if (value instanceof TablesValue list) {
            json.putArray("tables")
                    .addAll(list.tables().stream().map(this::encode).toList());
        } else if (value instanceof TableValue table) {
            encode(table.table(), json.putObject("table"));
        } else if (value instanceof ArrayValue array) {
            ObjectNode fields = json.putObject("array")
                    .put("rows", array.rowCount())
                    .put("rowNames", add(ColumnBytes.ofTexts(array.rowNames())));
            array.columnNames().forEach(fields.putArray("columnNames")::add);
            ArrayNode cells = fields.putArray("cells");
            array.columns().forEach(column -> cells.add(add(ColumnBytes.ofReals(column))));
        } else {
            return value instanceof TextValue text
                    ? Json.NODES.textNode(text.text())
                    : Json.NODES.numberNode(((NumberValue) value).number());
        }
        return json;
    }

    private void encode(DataTable table, ObjectNode json) {
        json.put("rows", table.rowCount())
                .put("name", table.about().name())
                .put("indexed", table.about().indexed());
        json.putObject("attributes").setAll(table.about().attributes());
        ArrayNode columns = json.putArray("columns");
        for (DataColumn column : table.columns()) {
            columns.addObject()
                    .put("name", column.name())
                    .put("type", Json.word(column.type()))
                    .put("cells", add(ColumnBytes.of(column, 0, column.size())))
                    .putObject("attributes")
                    .setAll(column.attributes());
        }
    }

    private int add(byte[] buffer) {
        buffers.add(buffer);
        return buffers.size() - 1;
    }
}
