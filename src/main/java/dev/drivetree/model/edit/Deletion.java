package dev.drivetree.model.edit;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What deleting some parts would take with it, and what it would affect. */
public final class Deletion {
    private Deletion() {}

    /** The nodes and notes that go: those named, and those on a named page. */
    public static List<Part> contents(Model model, Set<Long> ids) {
        return Stream.<Part>concat(model.nodes().stream(), model.notes().stream())
                .filter(part -> ids.contains(part.id()) || ids.contains(part.get(Field.PAGE)))
                .toList();
    }

    /** The nodes that stay, and are linked to one that goes. */
    public static List<Node> dependants(Model model, Set<Long> ids) {
        Set<Long> going = contents(model, ids).stream().map(Part::id).collect(Collectors.toSet());
        return model.nodes().stream()
                .filter(node -> !going.contains(node.id()))
                .filter(node -> Mentions.linkedTo(model, node).stream().anyMatch(input -> going.contains(input.id())))
                .toList();
    }
}
