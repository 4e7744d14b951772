package dev.drivetree.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Change;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Json;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Scenarios and studies as the model file spells them: parents, studies and nodes by name. */
public final class LayersJson {
    private static final List<Field<?>> PLAIN =
            List.of(Field.NAME, Field.DESCRIPTION, Field.START, Field.ACTUALS_UNTIL);
    private static final List<String> STUDY_KEYS = List.of("name", "description", "start", "actualsUntil", "overrides");
    private static final List<String> SCENARIO_KEYS =
            List.of("name", "description", "parent", "study", "start", "actualsUntil", "overrides");

    private final Map<String, Long> scenarioIds = new HashMap<>();
    private final Map<String, Long> studyIds = new HashMap<>();
    private Model model;

    private LayersJson(Model model) {
        this.model = model;
    }

    static Model read(JsonNode file, Model withNodes) {
        LayersJson reader = new LayersJson(withNodes);
        each(file, "studies", json -> reader.add(new Study(0, plain(json, STUDY_KEYS)), json, reader.studyIds));
        each(
                file,
                "scenarios",
                json -> reader.add(new Scenario(0, plain(json, SCENARIO_KEYS)), json, reader.scenarioIds));
        // Afterwards, because a parent may be listed below its child.
        each(file, "scenarios", reader::connect);
        return reader.model;
    }

    public static JsonNode write(Layer layer, Model model) {
        Layers layers = model.layers();
        ObjectNode json = layer.fields().toJson(PLAIN).put("name", layers.nameOf(layer.id()));
        layers.parentOf(layer).ifPresent(parent -> json.put("parent", layers.nameOf(parent.id())));
        layer.get(Field.STUDY).flatMap(layers::find).ifPresent(study -> json.put("study", layers.nameOf(study.id())));
        Function<NodeOverride, String> name =
                override -> model.result(override.address()).orElseThrow().name();
        // Items' ids are not in the file, so they must not decide its order.
        model.overridesIn(layer.id()).stream()
                .sorted(Comparator.<NodeOverride>comparingLong(
                                override -> override.address().node())
                        .thenComparing(name))
                .forEachOrdered(override -> json.withObjectProperty("overrides")
                        .set(name.apply(override), override.replacement().toJson()));
        return json;
    }

    private static void each(JsonNode file, String key, Function<JsonNode, Long> read) {
        Json.optional(file, key, list -> Json.list(list, read), List.of());
    }

    private static Fields plain(JsonNode json, List<String> keys) {
        Json.required(Json.object(json, keys), "name", Json::text);
        return Fields.read(json, PLAIN);
    }

    private long add(Layer layer, JsonNode json, Map<String, Long> idsByName) {
        long id = put(layer);
        if (idsByName.put(Names.key(layer.get(Field.NAME)), id) != null) {
            throw ModelException.nameTaken(layer.get(Field.NAME));
        }
        JsonNode overrides = Json.optional(json, "overrides", Json::object, Json.NODES.objectNode());
        for (Map.Entry<String, JsonNode> entry : overrides.properties()) {
            Json.at(
                    "overrides",
                    () -> Json.at(entry.getKey(), () -> addOverride(id, entry.getKey(), entry.getValue())));
        }
        return id;
    }

    private long addOverride(long layer, String written, JsonNode value) {
        ResultAddress address = model.requireResult(written).address();
        if (model.layers().own(layer, address).isPresent()) {
            throw new ModelException("This node is overridden twice.");
        }
        return put(NodeOverride.of(layer, address, Replacement.read(value)));
    }

    private long connect(JsonNode json) {
        long id = scenarioId(json.get("name"));
        Json.optional(json, "parent", name -> set(id, Field.PARENT, scenarioId(name)), id);
        return Json.optional(json, "study", name -> set(id, Field.STUDY, studyId(Field.NAME.read(name))), id);
    }

    private long scenarioId(JsonNode name) {
        Long id = scenarioIds.get(Names.key(Json.text(name)));
        return id != null ? id : model.layers().scenarioNamed(name.textValue());
    }

    /** A study that holds nothing of its own need not be listed. */
    private long studyId(String name) {
        return studyIds.computeIfAbsent(Names.key(name), key -> put(new Study(0, Fields.named(name))));
    }

    private long set(long id, Field<Optional<Long>> field, long target) {
        if (target != Layer.BASELINE) {
            model = model.apply(new Change.SetField<>(id, field, Optional.empty(), Optional.of(target)));
        }
        return id;
    }

    private long put(Part part) {
        long id = model.nextId();
        model = model.apply(new Change.Put(part.copy(id, part.fields())));
        return id;
    }
}
