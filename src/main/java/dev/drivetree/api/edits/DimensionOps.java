package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Spells out the ops on dimensions and their items. */
final class DimensionOps {
    private static final String NAME = "name";
    private static final String IN = "in";

    private final BaseRevision viewpoint;

    DimensionOps(BaseRevision viewpoint) {
        this.viewpoint = viewpoint;
    }

    /** One step for the dimension, and one for each of its items. */
    List<NamedEdit> add(JsonNode json) {
        String name = Json.required(Json.object(json, List.of(NAME, IN, "items")), NAME, Field.NAME::read);
        List<NamedEdit> steps = new ArrayList<>();
        steps.add(model -> new Edit.Add(new Dimension(
                0,
                Fields.named(name)
                        .with(
                                Field.PARENT_DIMENSIONS,
                                Json.optional(json, IN, list -> dimensionIds(list, model), List.of())))));
        for (JsonNode item :
                Json.optional(json, "items", list -> Json.list(list, DimensionOps::checked), List.<JsonNode>of())) {
            steps.add(model -> added(model.dimensions().require(name), item, model));
        }
        return steps;
    }

    Edit set(JsonNode op, Model model) {
        Dimension dimension = dimension(op, model);
        if (!FieldEdits.name(op).equals(IN)) {
            return FieldEdits.set(dimension, op, List.of(NAME, IN));
        }
        return new Edit.SetField<>(
                dimension.id(),
                Field.PARENT_DIMENSIONS,
                FieldEdits.isNull(op) ? List.of() : Json.required(op, "value", list -> dimensionIds(list, model)));
    }

    Edit delete(JsonNode op, Model model) {
        return new Edit.Delete(Set.of(dimension(op, model).id()));
    }

    Edit addItem(JsonNode op, Model model) {
        Dimension dimension = dimension(op, model);
        return Json.required(op, "item", item -> added(dimension, checked(item), model));
    }

    Edit setItem(JsonNode op, Model model) {
        Item item = item(op, model);
        return switch (FieldEdits.name(op)) {
            case IN ->
                new Edit.SetField<>(
                        item.id(),
                        Field.IN,
                        FieldEdits.isNull(op) ? ItemSet.NONE : Json.required(op, "value", in -> parents(in, model)));
            case "place" ->
                new Edit.MoveItem(
                        item.id(),
                        Json.required(
                                op,
                                "value",
                                place -> place(place, model.dimensions().axisOf(item))));
            default -> FieldEdits.set(item, op, List.of(NAME, IN, "place"));
        };
    }

    Edit deleteItem(JsonNode op, Model model) {
        return new Edit.Delete(Set.of(item(op, model).id()));
    }

    private static JsonNode checked(JsonNode item) {
        if (item.isObject()) {
            Json.required(Json.object(item, List.of(NAME, IN)), NAME, Field.NAME::read);
        } else {
            Field.NAME.read(item);
        }
        return item;
    }

    private static int place(JsonNode json, Axis axis) {
        long place = Json.wholeNumber(json);
        Json.expect(place >= 0 && place < axis.size(), "a place from 0 to " + (axis.size() - 1), json);
        return (int) place;
    }

    private Edit added(Dimension dimension, JsonNode item, Model model) {
        return new Edit.Add(Item.of(
                dimension.id(),
                Field.NAME.read(item.isObject() ? item.get(NAME) : item),
                Json.optional(item, IN, in -> parents(in, model), ItemSet.NONE)));
    }

    /** As in {@code {"Region": "North"}}. */
    private ItemSet parents(JsonNode json, Model model) {
        return ItemSet.of(Json.object(json)
                .propertyStream()
                .map(entry -> Json.at(
                        entry.getKey(),
                        () -> viewpoint.item(
                                viewpoint.dimension(entry.getKey(), model), Json.text(entry.getValue()), model)))
                .toList());
    }

    private List<Long> dimensionIds(JsonNode list, Model model) {
        return Json.list(
                        list,
                        name -> viewpoint.dimension(Json.text(name), model).id())
                .stream()
                .distinct()
                .toList();
    }

    private Dimension dimension(JsonNode op, Model model) {
        return viewpoint.dimension(Json.required(op, "dimension", Json::text), model);
    }

    private Item item(JsonNode op, Model model) {
        return viewpoint.item(dimension(op, model), Json.required(op, "item", Json::text), model);
    }
}
