package dev.drivetree.engine.library;

import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The libraries that models can use. Where two offer the same node or name, the first has it. */
public record Libraries(List<Library> all) {
    public static final Libraries NONE = new Libraries(List.of());

    public record Offer(Library library, NodeType type) {}

    /** Whether a library could have any part in the node's value. */
    public static boolean concern(Node node) {
        return node.kind() == NodeKind.LIBRARY || node.kind() == NodeKind.CALCULATOR;
    }

    public Stream<Offer> offers() {
        return all.stream().flatMap(library -> library.nodes().stream().map(type -> new Offer(library, type)));
    }

    public Optional<Offer> find(String nodeId) {
        return offers().filter(offer -> offer.type().id().equals(nodeId)).findFirst();
    }

    /** Those whose code the node runs. */
    public List<Library> usedBy(Node node) {
        return node.kind() == NodeKind.LIBRARY
                ? find(node.get(Field.NODE_ID)).map(Offer::library).stream().toList()
                : all.stream()
                        .filter(library -> library.plugins().stream().anyMatch(plugin -> plugin.isUsedBy(node)))
                        .toList();
    }

    /** What failed to import, and the nodes that are out of reach because an earlier one has their id. */
    public List<String> problemsOf(Library library) {
        Stream<String> hidden = library.nodes().stream()
                .flatMap(type -> find(type.id())
                        .filter(first -> all.contains(library) && !first.equals(new Offer(library, type)))
                        .map(first -> type.file() + ": " + first.type().name() + " of "
                                + first.library().name() + " already has the id " + type.id() + ". Give " + type.name()
                                + " another.")
                        .stream());
        return Stream.concat(library.problems().stream(), hidden).toList();
    }
}
