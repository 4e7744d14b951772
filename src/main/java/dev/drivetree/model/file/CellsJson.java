package dev.drivetree.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.edit.CellEdits;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** A node's typed cells as the model file spells them: each with its items in the order of {@code by}, or by their dimensions. */
public final class CellsJson {
    private CellsJson() {}

    /** The node with the cells that its JSON lists. They have no ids yet. */
    static Node read(JsonNode json, Node node, Dimensions dimensions) {
        List<Dimension> by = Json.at("by", () -> CellEdits.checkedBy(node.get(Field.BY), dimensions));
        Set<ItemSet> seen = new HashSet<>();
        List<TypedCell> cells = Json.optional(
                json,
                "cells",
                list -> Json.list(list, cell -> {
                    Field<?> content = contentOf(node);
                    Json.required(Json.object(cell, List.of("at", content.name())), content.name(), value -> value);
                    ItemSet at = Json.required(cell, "at", items -> items(items, by, node, dimensions));
                    if (!seen.add(at)) {
                        throw new ModelException(
                                "The cell " + node.label() + dimensions.written(at) + " is listed twice. Keep one.");
                    }
                    return new TypedCell(
                            0,
                            Fields.read(cell, List.of(content))
                                    .with(Field.NODE, node.id())
                                    .with(Field.AT, at));
                }),
                List.of());
        return node.with(Field.CELLS, TypedCells.of(cells));
    }

    public static ArrayNode write(Node node, Dimensions dimensions) {
        List<Long> by = node.get(Field.BY).stream()
                .flatMap(name -> dimensions.find(name).stream())
                .map(Dimension::id)
                .toList();
        ArrayNode cells = Json.NODES.arrayNode();
        for (TypedCell cell : inItemsOrder(node, dimensions)) {
            if (dimensions.hasAll(cell.at())) {
                List<Item> items = new ArrayList<>(dimensions.itemsIn(cell.at()));
                items.sort(Comparator.comparingInt(item -> by.indexOf(item.dimension())));
                ObjectNode json = cells.addObject();
                if (items.stream().map(Item::dimension).toList().equals(by)) {
                    items.forEach(item -> json.withArrayProperty("at").add(item.name()));
                } else {
                    items.forEach(item -> json.withObjectProperty("at")
                            .put(dimensions.axisOf(item).name(), item.name()));
                }
                json.set(contentOf(node).name(), cell.fields().toJson(contentOf(node)));
            }
        }
        return cells;
    }

    /** Ids are not in the file, so they must not decide its order. */
    private static List<TypedCell> inItemsOrder(Node node, Dimensions dimensions) {
        return node.typedCells().all().stream()
                .map(cell -> Map.entry(
                        dimensions.itemsIn(cell.at()).stream()
                                .flatMapToLong(item -> LongStream.of(
                                        item.dimension(),
                                        dimensions.axisOf(item).placeOf(item.id())))
                                .toArray(),
                        cell))
                .sorted(Map.Entry.comparingByKey(Arrays::compare))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Field<?> contentOf(Node node) {
        return node.kind() == NodeKind.NUMBER ? Field.VALUE : Field.VALUES;
    }

    private static ItemSet items(JsonNode json, List<Dimension> by, Node node, Dimensions dimensions) {
        if (json.isObject()) {
            ItemSet items = ItemSet.of(DimensionsJson.items(json, dimensions));
            CellEdits.requireCell(node, items, dimensions);
            return items;
        }
        if (by.isEmpty()) {
            throw new ModelException(node.label() + " has no \"by\" to say which dimensions these items are of.");
        }
        Json.expect(
                json.isArray() && json.size() == by.size(),
                "a list with one item for each of " + String.join(", ", node.get(Field.BY)),
                json);
        Iterator<Dimension> each = by.iterator();
        return ItemSet.of(Json.list(json, name -> dimensions.requireItem(each.next(), Json.text(name))));
    }
}
