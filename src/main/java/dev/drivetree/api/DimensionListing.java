package dev.drivetree.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.file.DimensionsJson;
import dev.drivetree.model.json.Json;

/** A model's dimensions as its file spells them, and what each node is by, which the file says only of inputs. */
final class DimensionListing {
    private DimensionListing() {}

    static JsonNode of(Model model) {
        ObjectNode json = Json.NODES.objectNode();
        ArrayNode dimensions = json.putArray("dimensions");
        model.dimensions()
                .all()
                .forEach(dimension -> dimensions.add(DimensionsJson.write(dimension, model.dimensions())));
        ObjectNode nodes = json.putObject("nodes");
        Shapes shapes = Shapes.of(model);
        for (Node node : model.nodes()) {
            shapes.of(node.id())
                    .axes()
                    .forEach(axis -> nodes.withArrayProperty(node.name()).add(axis.name()));
        }
        return json;
    }
}
