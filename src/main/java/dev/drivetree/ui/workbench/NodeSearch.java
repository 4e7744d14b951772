package dev.drivetree.ui.workbench;

import com.vaadin.flow.data.provider.Query;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.Comparator;
import java.util.stream.Stream;

public final class NodeSearch {
    private NodeSearch() {}

    /** For a box that lists names as they are typed. */
    public static Stream<String> names(Model model, Query<String, String> query) {
        return matching(model, query.getFilter().orElse(""))
                .skip(query.getOffset())
                .limit(query.getLimit())
                .map(Node::name);
    }

    /** The nodes with the text in their name: an exact match, then those that start with it, then the rest. */
    public static Stream<Node> matching(Model model, String text) {
        record Match(Node node, String key) {}
        String wanted = Names.key(text);
        return model.nodes().stream()
                .map(node -> new Match(node, Names.key(node.name())))
                .filter(match -> match.key().contains(wanted))
                .sorted(Comparator.comparing((Match match) -> !match.key().startsWith(wanted))
                        .thenComparing(Match::key))
                .map(Match::node);
    }
}
