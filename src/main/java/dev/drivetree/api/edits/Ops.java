package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every op that a batch may hold, with the fields that it takes. */
final class Ops {
    private final Map<String, Op> byName = new LinkedHashMap<>();

    private final CellOps cells = new CellOps();

    private record Op(List<String> keys, Function<JsonNode, List<NamedEdit>> read) {}

    Ops(BaseRevision viewpoint) {
        LayerOps layers = new LayerOps(viewpoint);
        NodeOps nodes = new NodeOps(viewpoint, layers, cells);
        declare("add", nodes::add, "node");
        declare("set", nodes::set, "node", "field", "value", "scenario", "study");
        declare("rename", nodes::rename, "node", "to");
        declare("delete", nodes::delete, "node");
        declare("link", nodes::link, "from", "to");
        declare("unlink", nodes::unlink, "from", "to");
        declare("setModel", (op, model) -> FieldEdits.set(model.settings(), op), "field", "value");
        declare("addPage", PageOps::add, "page");
        declare("setPage", PageOps::set, "page", "field", "value");
        declare("deletePage", PageOps::delete, "page");
        for (LayerType type : LayerType.values()) {
            String key = type.key();
            byName.put(
                    "add" + type.title(),
                    new Op(List.of("op", key), op -> Json.required(op, key, json -> layers.add(type, json))));
            declare("set" + type.title(), (op, model) -> LayerOps.set(type, op, model), key, "field", "value");
            declare("delete" + type.title(), (op, model) -> LayerOps.delete(type, op, model), key);
        }
        declare("cloneScenario", LayerOps::copy, "scenario", "to");
        declare("override", layers::override, "scenario", "study", "node", "value");
        declare("reset", layers::reset, "scenario", "study", "node");
        declare("applyToParent", LayerOps::applyToParent, "scenario");
        DimensionOps dimensions = new DimensionOps(viewpoint);
        byName.put(
                "addDimension",
                new Op(List.of("op", "dimension"), op -> Json.required(op, "dimension", dimensions::add)));
        declare("setDimension", dimensions::set, "dimension", "field", "value");
        declare("deleteDimension", dimensions::delete, "dimension");
        declare("addItem", dimensions::addItem, "dimension", "item");
        declare("setItem", dimensions::setItem, "dimension", "item", "field", "value");
        declare("deleteItem", dimensions::deleteItem, "dimension", "item");
        declare("breakDown", nodes::breakDown, "node", "by", "keepTotal");
    }

    List<NamedEdit> read(JsonNode json) {
        String name = Json.required(Json.object(json), "op", Json::text);
        Op op = byName.get(name);
        if (op == null) {
            throw Json.unknown("op", name, byName.keySet());
        }
        return op.read().apply(Json.object(json, op.keys())).stream()
                .map(this::watched)
                .toList();
    }

    private NamedEdit watched(NamedEdit step) {
        return model -> {
            Edit edit = step.against(model);
            if (!(edit instanceof Edit.EnterCellValues || edit instanceof Edit.SetCell)) {
                cells.forgetShapes();
            }
            return edit;
        };
    }

    private void declare(String name, BiFunction<JsonNode, Model, Edit> spellOut, String... keys) {
        List<String> all = Stream.concat(Stream.of("op"), Stream.of(keys)).toList();
        byName.put(name, new Op(all, op -> List.of(model -> spellOut.apply(op, model))));
    }
}
