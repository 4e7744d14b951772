package dev.drivetree.model.link;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/** Every place where a node names another. */
public final class Mentions {
    private Mentions() {}

    /** The names that a node's value is worked out from, with repeats. Links drawn by hand are not among them. */
    public static List<String> typed(Node node) {
        List<String> names = new ArrayList<>();
        Field.mentioningNodes().forEach(field -> names.addAll(field.typedNames(node.fields())));
        return names;
    }

    /** The existing nodes that are linked to it by hand, in the order in which it takes them. */
    public static List<Node> inputsInOrder(Model model, Node node) {
        return node.get(Field.INPUTS).stream()
                .flatMap(name -> model.node(name).stream())
                .sorted(Node.CANVAS_ORDER)
                .toList();
    }

    /** The existing nodes that a node names in any way, each once. */
    public static List<Node> linkedTo(Model model, Node node) {
        List<String> names = typed(node);
        names.addAll(node.get(Field.INPUTS));
        return names.stream()
                .flatMap(name -> model.node(name).stream())
                .distinct()
                .toList();
    }
}
