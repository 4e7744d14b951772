package dev.drivetree.engine.account;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pairs accounts with nodes by the words in their names. Where two pairs are as good, it suggests neither. */
public final class MatchSuggestions {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> FILLERS = Set.of("and", "of", "the", "for", "on", "less", "expense");
    private static final double LEAST_SCORE = 0.3;
    /** A word of the section settles a tie, but makes no pair alone. */
    private static final double SECTION_WEIGHT = 0.9;

    /** Above any score by words alone, and below one that the section bears out. */
    private static final double EXACT = 1.2;

    private MatchSuggestions() {}

    private record Pair(Node node, double score) {}

    public static Map<Account, Node> of(List<Account> accounts, List<Node> nodes) {
        Map<Node, Set<String>> named = new LinkedHashMap<>();
        nodes.forEach(node -> named.put(node, words(node.name())));
        Map<Account, Pair> best = new LinkedHashMap<>();
        accounts.forEach(account -> best(account, named).ifPresent(pair -> best.put(account, pair)));
        Map<Account, Node> suggested = new LinkedHashMap<>();
        best.forEach((account, pair) -> {
            // Wages under Shop and Wages under Office cannot both be what one node is named after.
            boolean rivalled = best.entrySet().stream()
                    .anyMatch(
                            other -> other.getValue().node().id() == pair.node().id()
                                    && other.getValue().score() >= pair.score()
                                    && !other.getKey().section().equals(account.section()));
            if (!rivalled) {
                suggested.put(account, pair.node());
            }
        });
        return suggested;
    }

    /** The one item whose name is among the words of the account and its section. */
    public static Optional<Item> itemFor(Account account, Axis axis) {
        String text = " " + spaced(account.name()) + " " + spaced(account.section()) + " ";
        List<Item> named = axis.items().stream()
                .filter(item -> !spaced(item.name()).isEmpty() && text.contains(" " + spaced(item.name()) + " "))
                .limit(2)
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static String spaced(String name) {
        return BETWEEN_WORDS.matcher(Names.key(name)).replaceAll(" ").strip();
    }

    private static Optional<Pair> best(Account account, Map<Node, Set<String>> nodes) {
        Set<String> own = words(account.name());
        Set<String> section = words(account.section());
        Pair best = null;
        boolean tied = false;
        for (Map.Entry<Node, Set<String>> node : nodes.entrySet()) {
            double score = Names.key(node.getKey().name()).equals(Names.key(account.name()))
                    ? EXACT
                    : score(own, section, node.getValue());
            if (score >= LEAST_SCORE && (best == null || score >= best.score())) {
                tied = best != null && score == best.score();
                best = new Pair(node.getKey(), score);
            }
        }
        return tied ? Optional.empty() : Optional.ofNullable(best);
    }

    /** Every word of the node must be the account's or its section's, so that Bread does not suggest Bread price. */
    private static double score(Set<String> account, Set<String> section, Set<String> node) {
        Set<String> rest = new HashSet<>(node);
        rest.removeAll(account);
        int shared = node.size() - rest.size();
        if (shared == 0 || !section.containsAll(rest)) {
            return 0;
        }
        return (shared + SECTION_WEIGHT * rest.size()) / account.size();
    }

    private static Set<String> words(String name) {
        Set<String> all = WORD.matcher(Names.key(name))
                .results()
                .map(MatchResult::group)
                .map(word -> word.replaceFirst("(?<=..)ies$", "y").replaceFirst("(?<=..[^s])s$", ""))
                .collect(Collectors.toSet());
        Set<String> telling = new HashSet<>(all);
        telling.removeAll(FILLERS);
        return telling.isEmpty() ? all : telling;
    }
}
