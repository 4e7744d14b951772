package dev.drivetree.workspace.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Change;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Note;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Settings;
import dev.drivetree.model.Study;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parts and changes as the database holds them. Every later release must read what this writes. */
final class StoredJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private static final Part.Visitor<String> TYPE = new Part.Visitor<>() {
        @Override
        public String settings(Settings settings) {
            return "settings";
        }

        @Override
        public String page(Page page) {
            return "page";
        }

        @Override
        public String node(Node node) {
            return Json.word(node.kind());
        }

        @Override
        public String note(Note note) {
            return "note";
        }

        @Override
        public String scenario(Scenario scenario) {
            return "scenario";
        }

        @Override
        public String study(Study study) {
            return "study";
        }

        @Override
        public String override(NodeOverride override) {
            return "override";
        }

        @Override
        public String dimension(Dimension dimension) {
            return "dimension";
        }

        @Override
        public String item(Item item) {
            return "item";
        }

        @Override
        public String typedCell(TypedCell cell) {
            return "cell";
        }
    };

    private static final Map<String, Part> OTHER_TYPES = Stream.<Part>of(
                    new Settings(Fields.NONE),
                    new Page(0, Fields.NONE),
                    new Note(0, Fields.NONE),
                    new Scenario(0, Fields.NONE),
                    new Study(0, Fields.NONE),
                    new NodeOverride(0, Fields.NONE),
                    new Dimension(0, Fields.NONE),
                    new Item(0, Fields.NONE),
                    new TypedCell(0, Fields.NONE))
            .collect(Collectors.toMap(empty -> empty.accept(TYPE), empty -> empty));

    private StoredJson() {}

    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException notFromPostgres) {
            throw new UncheckedIOException(notFromPostgres);
        }
    }

    static JsonNode write(Part part) {
        String type = part.accept(TYPE);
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

    private static JsonNode writeChange(Change change) {
        ObjectNode json = Json.NODES.objectNode();
        return change.accept(new Change.Visitor<JsonNode>() {
            @Override
            public JsonNode put(Change.Put put) {
                return json.set("put", write(put.part()));
            }

            @Override
            public JsonNode remove(Change.Remove remove) {
                return json.set("remove", write(remove.part()));
            }

            @Override
            public JsonNode set(Change.SetField<?> set) {
                return writeSet(json, set);
            }
        });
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
