package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Page;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Spells out the ops on nodes. */
final class NodeOps {
    private final BaseRevision viewpoint;
    private final LayerOps layers;
    private final NodePlacement placement = new NodePlacement();
    private final CellOps cells;

    NodeOps(BaseRevision viewpoint, LayerOps layers, CellOps cells) {
        this.cells = cells;
        this.viewpoint = viewpoint;
        this.layers = layers;
    }

    Edit add(JsonNode op, Model model) {
        return new Edit.Add(placement.place(Json.required(op, "node", json -> ModelFile.readNode(json, model)), model));
    }

    Edit set(JsonNode op, Model model) {
        long layer = LayerOps.scope(op, model);
        if (layer != Layer.BASELINE) {
            return layers.setInside(layer, op, model);
        }
        ResultAddress address = viewpoint.address(Json.required(op, "node", Json::text), model);
        if (!address.items().isEmpty()) {
            return cells.set(address, op, model);
        }
        Node node = model.node(address.node()).orElseThrow();
        return switch (FieldEdits.name(op)) {
            case "cells" ->
                throw new ModelException(
                        "Set each cell by itself, with an address such as Price{Product: Tea} as the \"node\".");
            case "kind" ->
                new Edit.ChangeKind(node.id(), Json.required(op, "value", word -> Json.choice(word, NodeKind.class)));
            case "x", "y" -> move(node, op);
            case "page" -> moveToPage(node, op, model);
            default -> FieldEdits.set(node, op, fieldsOf(node));
        };
    }

    Edit rename(JsonNode op, Model model) {
        return new Edit.SetField<>(
                viewpoint.node(op, "node", model).id(), Field.NAME, Json.required(op, "to", Field.NAME::read));
    }

    Edit delete(JsonNode op, Model model) {
        return new Edit.Delete(Set.of(viewpoint.node(op, "node", model).id()));
    }

    Edit breakDown(JsonNode op, Model model) {
        return new Edit.BreakDown(
                viewpoint.node(op, "node", model).id(),
                Json.required(op, "by", Field.BY::read),
                Json.optional(op, "keepTotal", Json::flag, false));
    }

    Edit link(JsonNode op, Model model) {
        return new Edit.Link(
                viewpoint.node(op, "from", model).id(),
                viewpoint.node(op, "to", model).id());
    }

    Edit unlink(JsonNode op, Model model) {
        return new Edit.Unlink(
                viewpoint.node(op, "from", model).id(),
                viewpoint.node(op, "to", model).id());
    }

    private Edit move(Node node, JsonNode op) {
        double to = Json.required(op, "value", Json::number);
        Position from = node.position().orElse(Position.ORIGIN);
        Position position = FieldEdits.name(op).equals("x") ? new Position(to, from.y()) : new Position(from.x(), to);
        placement.forget(node.page());
        return new Edit.SetField<>(node.id(), Field.POSITION, Optional.of(position));
    }

    private Edit moveToPage(Node node, JsonNode op, Model model) {
        Page page = FieldEdits.isNull(op) ? model.firstPage() : PageOps.page(op, "value", model);
        placement.forget(page.id());
        return new Edit.MoveToPage(Set.of(node.id()), page.id());
    }

    private static List<String> fieldsOf(Node node) {
        Stream<String> declared = node.schema().stream()
                .filter(field -> !field.equals(Field.POSITION))
                .map(Field::name);
        return Stream.concat(declared, Stream.of("kind", "x", "y")).toList();
    }
}
