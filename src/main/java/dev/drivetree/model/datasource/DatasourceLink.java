package dev.drivetree.model.datasource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Change;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Settings;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What a model means by a datasource's name.
 *
 * @param id the datasource on a server
 * @param revision holds the model to the data as it was then; without it, the model follows every load
 * @param files where the command line, or a zip, has its data
 * @param read how those files are to be read, where detection is not enough
 */
public record DatasourceLink(
        String name, Optional<UUID> id, Optional<Long> revision, List<LoadFile> files, Optional<JsonNode> read) {
    public static final String FIRST_LOAD = "1";

    private static final int MOST = 200;
    private static final List<String> KEYS = List.of("name", "file", "loads", "read", "id", "revision");

    public record LoadFile(String load, String path) {}

    public DatasourceLink {
        name = Field.NAME.check(name);
        files = List.copyOf(files);
    }

    public static DatasourceLink to(String name, UUID id) {
        return new DatasourceLink(name, Optional.of(id), Optional.empty(), List.of(), Optional.empty());
    }

    public static DatasourceLink toFiles(String name, List<LoadFile> files) {
        return new DatasourceLink(name, Optional.empty(), Optional.empty(), files, Optional.empty());
    }

    public static Optional<DatasourceLink> named(String name, Model model) {
        String key = Names.key(name);
        return model.settings().get(Field.DATASOURCES).stream()
                .filter(link -> Names.key(link.name()).equals(key))
                .findFirst();
    }

    /** Those that some node reads. */
    public static List<DatasourceLink> usedBy(Model model) {
        List<DatasourceLink> links = model.settings().get(Field.DATASOURCES);
        if (links.isEmpty()) {
            return links;
        }
        Set<String> used = model.nodes().stream()
                .filter(node -> node.kind() == NodeKind.DATASOURCE)
                .map(node -> Names.key(node.get(Field.DATASOURCE)))
                .collect(Collectors.toSet());
        return links.stream()
                .filter(link -> used.contains(Names.key(link.name())))
                .toList();
    }

    /** The model with each of its links replaced. */
    public static Model replaced(Model model, UnaryOperator<DatasourceLink> replacement) {
        List<DatasourceLink> links = model.settings().get(Field.DATASOURCES);
        return model.apply(new Change.SetField<>(
                Settings.ID,
                Field.DATASOURCES,
                links,
                links.stream().map(replacement).toList()));
    }

    public DatasourceLink withId(UUID other) {
        return new DatasourceLink(name, Optional.of(other), Optional.empty(), files, read);
    }

    public DatasourceLink heldAt(Optional<Long> other) {
        return new DatasourceLink(name, id, other, files, read);
    }

    public static List<DatasourceLink> checked(List<DatasourceLink> links) {
        Limits.require(links.size(), MOST, "datasources");
        Set<String> seen = new HashSet<>();
        for (DatasourceLink link : links) {
            if (!seen.add(Names.key(link.name()))) {
                throw new ModelException("Two datasources are called " + link.name() + ".");
            }
        }
        return List.copyOf(links);
    }

    public static DatasourceLink read(JsonNode json) {
        Json.object(json, KEYS);
        if (json.hasNonNull("file") && json.hasNonNull("loads")) {
            throw new ModelException("Give a datasource one \"file\" or a list of \"loads\", not both.");
        }
        List<LoadFile> files = json.hasNonNull("file")
                ? List.of(new LoadFile(FIRST_LOAD, Json.required(json, "file", Field.NAME::read)))
                : Json.optional(json, "loads", list -> Json.list(list, DatasourceLink::readLoad), List.of());
        return new DatasourceLink(
                Json.required(json, "name", Field.NAME::read),
                Json.optional(json, "id", id -> Optional.of(readId(id)), Optional.empty()),
                Json.optional(json, "revision", number -> Optional.of(Json.wholeNumber(number)), Optional.empty()),
                files,
                Json.optional(json, "read", settings -> Optional.of(readSettings(settings)), Optional.empty()));
    }

    public JsonNode toJson() {
        ObjectNode json = Json.NODES.objectNode().put("name", name);
        if (files.size() == 1 && files.get(0).load().equals(FIRST_LOAD)) {
            json.put("file", files.get(0).path());
        } else if (!files.isEmpty()) {
            ArrayNode loads = json.putArray("loads");
            files.forEach(file -> loads.addObject().put("id", file.load()).put("file", file.path()));
        }
        read.ifPresent(settings -> json.set("read", settings));
        id.ifPresent(known -> json.put("id", known.toString()));
        revision.ifPresent(held -> json.put("revision", held));
        return json;
    }

    private static LoadFile readLoad(JsonNode json) {
        Json.object(json, List.of("id", "file"));
        return new LoadFile(
                Field.NAME.check(Json.required(json, "id", Json::spelling)),
                Json.required(json, "file", Field.NAME::read));
    }

    /** The data package knows what they mean. Here they need only be fit to store, and to compare after storing. */
    private static JsonNode readSettings(JsonNode json) {
        ObjectNode settings = Json.NODES.objectNode();
        Json.object(json).properties().forEach(entry -> {
            JsonNode value = entry.getValue();
            String key = Field.TEXT.check(entry.getKey());
            if (value.isObject()) {
                settings.set(key, Json.at(key, () -> readSettings(value)));
            } else if (value.isNumber()) {
                settings.put(key, Json.at(key, () -> Json.wholeNumber(value)));
            } else if (value.isBoolean()) {
                settings.set(key, value);
            } else if (!value.isNull()) {
                settings.put(key, Json.at(key, () -> Field.TEXT.read(value)));
            }
        });
        return settings;
    }

    private static UUID readId(JsonNode json) {
        try {
            return UUID.fromString(Json.text(json));
        } catch (IllegalArgumentException malformed) {
            throw new ModelException("\"" + Json.shortened(json.asText()) + "\" is not a datasource's id.");
        }
    }
}
