package dev.drivetree.model.edit;

import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way in which two states of a model differ, in words.
 *
 * @param aspect a field's name or a few words, or "added" or "removed"
 */
public record Difference(String subject, String aspect, String before, String after) {
    private static final String ADDED = "added";
    private static final String REMOVED = "removed";

    public static List<Difference> between(Model earlier, Model later) {
        List<Difference> differences = new ArrayList<>();
        List<Long> ids = Stream.concat(earlier.parts(), later.parts())
                .filter(part -> !(part instanceof TypedCell))
                .map(Part::id)
                .distinct()
                .sorted()
                .toList();
        for (long id : ids) {
            Part before = earlier.part(id).orElse(null);
            Part after = later.part(id).orElse(null);
            if (before == null) {
                Part added = later.require(id);
                if (!comesWithItsDimension(added, earlier)) {
                    differences.add(new Difference(subject(added, later), ADDED, "", content(added, later)));
                }
            } else if (after == null) {
                if (!comesWithItsDimension(before, later)) {
                    differences.add(new Difference(subject(before, earlier), REMOVED, content(before, earlier), ""));
                }
            } else if (!before.equals(after)) {
                compare(before, earlier, after, later, differences);
            }
        }
        return differences;
    }

    /** The dimension's own row names its items, so that a long list does not crowd out the rest. */
    private static boolean comesWithItsDimension(Part part, Model other) {
        return part instanceof Item item
                && other.dimensions().find(item.dimension()).isEmpty();
    }

    /** By their items, since a cell that is reset and typed again is a new part. One that is not typed has the node's own value. */
    private static void compareCells(
            Node before, Model earlier, Node after, Model later, List<Difference> differences) {
        Set<ItemSet> typed = new TreeSet<>(before.typedCells().byItems().keySet());
        typed.addAll(after.typedCells().byItems().keySet());
        for (ItemSet at : typed) {
            String was = cell(before, at, earlier);
            String now = cell(after, at, later);
            if (!was.equals(now)) {
                Model naming = later.dimensions().hasAll(at) ? later : earlier;
                differences.add(new Difference(
                        after.label() + naming.dimensions().written(at),
                        heldIn(after).name(),
                        was,
                        now));
            }
        }
    }

    /** Empty where the node has no such cell. */
    private static String cell(Node node, ItemSet at, Model model) {
        Dimensions dimensions = model.dimensions();
        boolean exists = node.typedCells().at(at).isPresent()
                || (node.isInput() && dimensions.shapeOf(node.get(Field.BY)).cellOf(at) != Axis.NONE);
        return exists ? show(node.inCell(at, dimensions), heldIn(node)) : "";
    }

    private static Field<?> heldIn(Node node) {
        return node.kind() == NodeKind.NUMBER ? Field.VALUE : Field.VALUES;
    }

    /** Moving one item renumbers others that may well stay where they are. */
    private static void comparePlaces(
            Item before, Model earlier, Model later, String subject, List<Difference> differences) {
        int was = earlier.dimensions().axisOf(before).placeOf(before.id());
        int now = later.dimensions().axisOf(before).placeOf(before.id());
        if (was != now) {
            differences.add(
                    new Difference(subject, "place in the list", String.valueOf(was + 1), String.valueOf(now + 1)));
        }
    }

    private static String aspect(Field<?> field) {
        if (field.equals(Field.BY)) {
            return "broken down by";
        }
        return field.equals(Field.PARENT_DIMENSIONS) ? Field.IN.name() : field.name();
    }

    private static void compare(Part before, Model earlier, Part after, Model later, List<Difference> differences) {
        String subject = subject(after, later);
        if (before instanceof Node old && after instanceof Node node && old.kind() != node.kind()) {
            differences.add(new Difference(
                    subject,
                    "kind",
                    Json.word(old.kind()) + ": " + content(old, earlier),
                    Json.word(node.kind()) + ": " + content(node, later)));
        }
        for (Field<?> field : after.schema()) {
            if (!before.schema().contains(field) || before.get(field).equals(after.get(field))) {
                continue;
            }
            if (before instanceof Item item && field.equals(Field.ROW)) {
                comparePlaces(item, earlier, later, subject, differences);
            } else {
                differences.add(new Difference(
                        subject, aspect(field), show(before, field, earlier), show(after, field, later)));
            }
        }
        if (before instanceof Node old && after instanceof Node node) {
            compareCells(old, earlier, node, later, differences);
        }
    }

    private static String subject(Part part, Model model) {
        if (part instanceof NodeOverride override) {
            return labelOf(override.address(), model) + " in " + model.layers().nameOf(override.layer());
        }
        if (part instanceof Item item) {
            return model.dimensions().written(List.of(item));
        }
        return part.label();
    }

    private static String labelOf(ResultAddress address, Model model) {
        return model.result(address)
                .map(NamedResult::label)
                .orElse(address.items().isEmpty() ? "A deleted node" : "A deleted cell");
    }

    private static String content(Part part, Model model) {
        if (part instanceof Node node) {
            int typed = node.typedCells().all().size();
            return show(node, node.kind().essential())
                    + (node.get(Field.BY).isEmpty() ? "" : ", by " + show(node, Field.BY, model))
                    + (typed == 0
                            ? ""
                            : String.format(Locale.ROOT, ", with %,d typed %s", typed, typed == 1 ? "cell" : "cells"));
        }
        if (part instanceof Dimension dimension) {
            return Spelling.listed(model.dimensions().axis(dimension.id()).names());
        }
        if (part instanceof Item) {
            return show(part, Field.IN, model).isEmpty() ? "" : "in " + show(part, Field.IN, model);
        }
        return part instanceof NodeOverride ? show(part, Field.OVERRIDE) : part.get(Field.TEXT);
    }

    private static String show(Part part, Field<?> field, Model model) {
        if (field.equals(Field.BY)) {
            return String.join(", ", part.get(Field.BY));
        }
        if (field.equals(Field.IN)) {
            return model.dimensions().written(part.get(Field.IN));
        }
        if (field.equals(Field.PARENT_DIMENSIONS)) {
            return model.dimensions().parentsOf((Dimension) part).stream()
                    .map(Dimension::name)
                    .collect(Collectors.joining(", "));
        }
        if (List.of(Field.PAGE, Field.PARENT, Field.STUDY).contains(field)) {
            Object id = part.get(field) instanceof Optional<?> optional
                    ? optional.map(Object.class::cast).orElse(-1L)
                    : part.get(field);
            return model.part((Long) id).map(named -> named.get(Field.NAME)).orElse("");
        }
        return show(part, field);
    }

    private static <V> String show(Part part, Field<V> field) {
        return field.show(part.get(field));
    }
}
