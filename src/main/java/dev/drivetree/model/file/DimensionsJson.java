package dev.drivetree.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Change;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Dimensions and their items as the model file spells them: parents by name. */
public final class DimensionsJson {
    private Model model;

    private DimensionsJson(Model model) {
        this.model = model;
    }

    static Model read(JsonNode file, Model withPages) {
        DimensionsJson reader = new DimensionsJson(withPages);
        Json.optional(file, "dimensions", list -> Json.list(list, reader::add), List.of());
        // Afterwards, because a parent may be listed below its child.
        Json.optional(file, "dimensions", list -> Json.list(list, reader::connect), List.of());
        return reader.model;
    }

    public static ObjectNode write(Dimension dimension, Dimensions all) {
        ObjectNode json = Json.NODES.objectNode().put("name", dimension.name());
        List<Dimension> parents = all.parentsOf(dimension);
        Set<Dimension> implied = new LinkedHashSet<>();
        ArrayNode items = Json.NODES.arrayNode();
        for (Item item : all.axis(dimension.id()).items()) {
            ObjectNode in = Json.NODES.objectNode();
            for (Item parent : all.itemsIn(item.get(Field.IN))) {
                Dimension above = all.axisOf(parent).dimension();
                if (parents.contains(above)) {
                    in.put(above.name(), parent.name());
                    implied.add(above);
                }
            }
            items.add(
                    in.isEmpty()
                            ? Json.NODES.textNode(item.name())
                            : Json.NODES.objectNode().put("name", item.name()).set("in", in));
        }
        if (!List.copyOf(implied).equals(parents)) {
            parents.forEach(parent -> json.withArrayProperty("in").add(parent.name()));
        }
        return json.set("items", items);
    }

    /** Items by their dimensions, as in {@code {"Region": "North"}}. */
    public static List<Item> items(JsonNode json, Dimensions all) {
        List<Item> items = Json.object(json)
                .propertyStream()
                .map(entry -> Json.at(
                        entry.getKey(),
                        () -> all.requireItem(all.require(entry.getKey()), Json.text(entry.getValue()))))
                .toList();
        if (items.stream().map(Item::dimension).distinct().count() < items.size()) {
            throw new ModelException("A dimension is named twice.");
        }
        return items;
    }

    private long add(JsonNode json) {
        String name = Json.required(Json.object(json, List.of("name", "in", "items")), "name", Field.NAME::read);
        long id = Json.at("name", () -> put(Dimension.named(name)));
        Json.required(json, "items", list -> Json.list(list, item -> put(Item.of(id, nameOf(item), ItemSet.NONE))));
        return id;
    }

    private static String nameOf(JsonNode item) {
        return item.isObject()
                ? Json.required(Json.object(item, List.of("name", "in")), "name", Field.NAME::read)
                : Field.NAME.read(item);
    }

    private long connect(JsonNode json) {
        Dimension dimension = model.dimensions().require(json.get("name").textValue());
        Json.optional(
                json,
                "in",
                list -> Json.list(
                        list,
                        name -> putIn(
                                dimension.id(),
                                model.dimensions().require(Json.text(name)).id())),
                List.of());
        Json.required(
                json,
                "items",
                list -> Json.list(
                        list,
                        item -> Json.optional(
                                item,
                                "in",
                                in -> setParents(model.dimensions().requireItem(dimension, nameOf(item)), in),
                                0L)));
        return dimension.id();
    }

    private long setParents(Item item, JsonNode json) {
        List<Item> parents = items(json, model.dimensions());
        parents.stream().map(Item::dimension).sorted().forEachOrdered(parent -> putIn(item.dimension(), parent));
        model = model.apply(new Change.SetField<>(item.id(), Field.IN, ItemSet.NONE, ItemSet.of(parents)));
        return item.id();
    }

    private long putIn(long dimension, long parent) {
        List<Long> known = model.require(dimension).get(Field.PARENT_DIMENSIONS);
        if (!known.contains(parent)) {
            model = model.apply(new Change.SetField<>(
                    dimension,
                    Field.PARENT_DIMENSIONS,
                    known,
                    Stream.concat(known.stream(), Stream.of(parent)).toList()));
        }
        return parent;
    }

    private long put(Part part) {
        long id = model.nextId();
        model = model.apply(new Change.Put(part.copy(id, part.fields())));
        return id;
    }
}
