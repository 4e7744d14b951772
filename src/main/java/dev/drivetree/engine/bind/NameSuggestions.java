package dev.drivetree.engine.bind;

import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** "Did you mean" for node names. Each search reads every name, so a huge model full of typos gets only some. */
public final class NameSuggestions {
    private static final int MOST_COMPARISONS = 2_000_000;

    private final Model model;
    private final Map<String, Optional<String>> found = new HashMap<>();
    private List<String> names = List.of();

    public NameSuggestions(Model model) {
        this.model = model;
    }

    Optional<String> nodeLike(String typed) {
        if (names.isEmpty()) {
            names = model.nodes().stream().map(Node::name).toList();
        }
        boolean affordable = (long) found.size() * names.size() < MOST_COMPARISONS;
        return found.computeIfAbsent(typed, name -> affordable ? Spelling.closest(name, names) : Optional.empty());
    }
}
