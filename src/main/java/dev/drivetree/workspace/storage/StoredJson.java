package dev.drivetree.workspace.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Change;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Note;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Settings;
import dev.drivetree.model.Study;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parts and changes as the database holds them. Every later release must read what this writes. */
final class StoredJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private static final Map<String, Part> OTHER_TYPES = Map.of(
            "settings", new Settings(Fields.NONE),
            "page", new Page(0, Fields.NONE),
            "note", new Note(0, Fields.NONE),
            "scenario", new Scenario(0, Fields.NONE),
            "study", new Study(0, Fields.NONE),
            "override", new NodeOverride(0, Fields.NONE));

    private StoredJson() {}

    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException notFromPostgres) {
            throw new UncheckedIOException(notFromPostgres);
        }
    }

    static JsonNode write(Part part) {
        String type = part instanceof Node node ? Json.word(node.kind()) : typeOfOther(part);
        return Json.NODES
                .objectNode()
                .put("id", part.id())
                .put("type", type)
                .setAll(part.fields().toJson(part.schema()));
    }

    static Part part(JsonNode json) {
        long id = json.path("id").longValue();
        Part empty = Optional.ofNullable(OTHER_TYPES.get(json.path("type").asText()))
                .orElseGet(() -> new Node(id, Json.choice(json.path("type"), NodeKind.class), Fields.NONE));
        return empty.copy(id, Fields.read(json, empty.schema()));
    }

    static JsonNode write(List<Change> changes) {
        return Json.NODES
                .arrayNode()
                .addAll(changes.stream().map(StoredJson::writeChange).toList());
    }

    static List<Change> changes(JsonNode json) {
        return Json.list(json, change -> {
            if (change.has("put")) {
                return new Change.Put(part(change.get("put")));
            }
            return change.has("remove")
                    ? new Change.Remove(part(change.get("remove")))
                    : readSet(change, Field.named(change.path("set").asText()).orElseThrow());
        });
    }

    private static String typeOfOther(Part part) {
        return OTHER_TYPES.entrySet().stream()
                .filter(type -> type.getValue().getClass() == part.getClass())
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private static JsonNode writeChange(Change change) {
        ObjectNode json = Json.NODES.objectNode();
        if (change instanceof Change.Put put) {
            return json.set("put", write(put.part()));
        }
        return change instanceof Change.Remove remove
                ? json.set("remove", write(remove.part()))
                : writeSet(json, (Change.SetField<?>) change);
    }

    private static <V> JsonNode writeSet(ObjectNode json, Change.SetField<V> set) {
        json.put("set", set.field().name()).put("part", set.partId());
        json.set("before", set.field().write(set.before()));
        return json.set("after", set.field().write(set.after()));
    }

    private static <V> Change readSet(JsonNode json, Field<V> field) {
        return new Change.SetField<>(
                json.path("part").longValue(), field, field.read(json.path("before")), field.read(json.path("after")));
    }
}
