package dev.drivetree.model.edit;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The order of a page's nodes as rows. It changes no result. */
public final class RowOrder {
    public static final Comparator<Node> WITHIN_PAGE = Comparator.<Node>comparingLong(
                    node -> node.get(Field.ROW).orElse(Long.MAX_VALUE))
            .thenComparingLong(Node::id);

    private RowOrder() {}

    public static List<Node> of(Model model, long page) {
        return model.nodes().stream()
                .filter(node -> node.page() == page)
                .sorted(WITHIN_PAGE)
                .toList();
    }

    /**
     * Puts nodes, from any page, together on one.
     *
     * @param place how many of that page's present rows are above them, counting any that are moved
     */
    public static List<Edit> move(Model model, List<Node> moved, long page, int place) {
        Set<Long> ids = moved.stream().map(Node::id).collect(Collectors.toSet());
        List<Node> before = of(model, page);
        List<Node> after = Stream.of(
                        before.stream().limit(place).filter(node -> !ids.contains(node.id())),
                        moved.stream(),
                        before.stream().skip(place).filter(node -> !ids.contains(node.id())))
                .flatMap(nodes -> nodes)
                .toList();
        if (after.stream()
                .map(Node::id)
                .toList()
                .equals(before.stream().map(Node::id).toList())) {
            return List.of();
        }
        // The last rows need no number while they are in order of age, which keeps a move on a long page small.
        int numbered = after.size();
        while (numbered > 0
                && after.get(numbered - 1).get(Field.ROW).isEmpty()
                && (numbered == after.size()
                        || after.get(numbered - 1).id() < after.get(numbered).id())) {
            numbered--;
        }
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < numbered; index++) {
            long id = after.get(index).id();
            // The history names an edit after its first part.
            edits.add(ids.contains(id) ? 0 : edits.size(), new Edit.SetField<>(id, Field.ROW, Optional.of(index + 1L)));
        }
        if (moved.stream().anyMatch(node -> node.page() != page)) {
            edits.add(0, new Edit.MoveToPage(ids, page));
        }
        return edits;
    }
}
