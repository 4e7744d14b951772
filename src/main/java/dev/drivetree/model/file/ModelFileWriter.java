package dev.drivetree.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Note;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a model with one part on each line and no defaults, so that two files diff well. */
final class ModelFileWriter {
    private final Model model;
    private final List<String> entries = new ArrayList<>();

    ModelFileWriter(Model model) {
        this.model = model;
    }

    String write() {
        entry("format", String.valueOf(ModelFile.FORMAT));
        setting(Field.NAME);
        if (model.settings().fields().has(Field.DESCRIPTION)) {
            setting(Field.DESCRIPTION);
        }
        setting(Field.TIMELINE);
        list(
                "datasources",
                model.settings().get(Field.DATASOURCES).stream()
                        .map(DatasourceLink::toJson)
                        .toList());
        if (model.pages().size() > 1 || !model.firstPage().name().equals(Page.FIRST_NAME)) {
            list("pages", model.pages().stream().map(this::page).toList());
        }
        list(
                "dimensions",
                model.dimensions().all().stream()
                        .<JsonNode>map(dimension -> DimensionsJson.write(dimension, model.dimensions()))
                        .toList());
        list("nodes", model.nodes().stream().map(this::node).toList());
        list("notes", model.notes().stream().map(this::note).toList());
        list(
                "studies",
                model.layers().studies().stream()
                        .map(study -> LayersJson.write(study, model))
                        .toList());
        list(
                "scenarios",
                model.layers().scenarios().stream()
                        .map(scenario -> LayersJson.write(scenario, model))
                        .toList());
        return entries.stream().collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    private JsonNode page(Page page) {
        ObjectNode json = Json.NODES.objectNode().put("name", page.name());
        page.parent().flatMap(model::page).ifPresent(parent -> json.put("parent", parent.name()));
        return json;
    }

    private JsonNode node(Node node) {
        ObjectNode json = Json.NODES.objectNode().put("name", node.name()).put("kind", Json.word(node.kind()));
        withFields(json, node, node.kind().essential());
        ArrayNode cells = CellsJson.write(node, model.dimensions());
        return cells.isEmpty() ? json : json.set("cells", cells);
    }

    private JsonNode note(Note note) {
        return withFields(Json.NODES.objectNode(), note, Field.TEXT);
    }

    private JsonNode withFields(ObjectNode json, Part part, Field<?> essential) {
        json.set(essential.name(), part.fields().toJson(essential));
        json.setAll(part.fields().toJson(ModelFile.withoutPlace(part.schema())));
        if (part.get(Field.PAGE) != model.firstPage().id()) {
            json.put("page", model.require(part.get(Field.PAGE)).get(Field.NAME));
        }
        part.get(Field.POSITION).ifPresent(position -> {
            json.set("x", Json.of(position.x()));
            json.set("y", Json.of(position.y()));
        });
        return json;
    }

    private void setting(Field<?> field) {
        entry(field.name(), JsonText.onOneLine(model.settings().fields().toJson(field)));
    }

    private void list(String key, List<JsonNode> items) {
        if (!items.isEmpty()) {
            entry(
                    key,
                    items.stream().map(JsonText::onOneLine).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]")));
        }
    }

    private void entry(String key, String value) {
        entries.add("  \"" + key + "\": " + value);
    }
}
