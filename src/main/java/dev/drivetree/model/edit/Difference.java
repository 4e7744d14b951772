package dev.drivetree.model.edit;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way in which two states of a model differ, in words.
 *
 * @param aspect a field's name, or "added" or "removed"
 */
public record Difference(String subject, String aspect, String before, String after) {
    private static final String ADDED = "added";
    private static final String REMOVED = "removed";

    public static List<Difference> between(Model earlier, Model later) {
        List<Difference> differences = new ArrayList<>();
        List<Long> ids = Stream.concat(earlier.parts(), later.parts())
                .map(Part::id)
                .distinct()
                .sorted()
                .toList();
        for (long id : ids) {
            Part before = earlier.part(id).orElse(null);
            Part after = later.part(id).orElse(null);
            if (before == null) {
                differences.add(
                        new Difference(subject(later.require(id), later), ADDED, "", content(later.require(id))));
            } else if (after == null) {
                differences.add(new Difference(subject(before, earlier), REMOVED, content(before), ""));
            } else if (!before.equals(after)) {
                compare(before, earlier, after, later, differences);
            }
        }
        return differences;
    }

    private static void compare(Part before, Model earlier, Part after, Model later, List<Difference> differences) {
        String subject = subject(after, later);
        if (before instanceof Node old && after instanceof Node node && old.kind() != node.kind()) {
            differences.add(new Difference(
                    subject,
                    "kind",
                    Json.word(old.kind()) + ": " + content(old),
                    Json.word(node.kind()) + ": " + content(node)));
        }
        for (Field<?> field : after.schema()) {
            if (before.schema().contains(field) && !before.get(field).equals(after.get(field))) {
                differences.add(
                        new Difference(subject, field.name(), show(before, field, earlier), show(after, field, later)));
            }
        }
    }

    private static String subject(Part part, Model model) {
        if (part instanceof NodeOverride override) {
            return labelOf(override.address(), model) + " in " + model.layers().nameOf(override.layer());
        }
        if (part instanceof Item item) {
            return model.dimensions().written(List.of(item));
        }
        return part instanceof TypedCell cell ? labelOf(cell.address(), model) : part.label();
    }

    private static String labelOf(ResultAddress address, Model model) {
        return model.result(address)
                .map(NamedResult::label)
                .orElse(address.items().isEmpty() ? "A deleted node" : "A deleted cell");
    }

    private static String content(Part part) {
        if (part instanceof Node node) {
            return show(node, node.kind().essential());
        }
        if (part instanceof TypedCell) {
            return part.fields().has(Field.VALUES) ? show(part, Field.VALUES) : show(part, Field.VALUE);
        }
        return part instanceof NodeOverride ? show(part, Field.OVERRIDE) : part.get(Field.TEXT);
    }

    private static String show(Part part, Field<?> field, Model model) {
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
