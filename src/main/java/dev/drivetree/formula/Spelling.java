package dev.drivetree.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 8;
    private static final int MOST_SEARCHED = 1_000;

    private Spelling() {}

    /** The first of the candidates that are fewest keystrokes away, if any is near enough to be a slip. */
    public static Optional<String> closest(String typed, Iterable<String> candidates) {
        String wanted = Names.key(typed);
        int allowed = Math.min(3, (wanted.length() + 2) / 3);
        String best = null;
        for (String candidate : candidates) {
            if (allowed < 0) {
                break;
            }
            if (Math.abs(candidate.length() - wanted.length()) <= allowed) {
                int distance = new LevenshteinDistance(allowed).apply(wanted, Names.key(candidate));
                if (distance >= 0) {
                    best = candidate;
                    allowed = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence on what to write instead of an unknown name. */
    public static String wayOut(String typed, List<String> known) {
        return closest(typed, known.subList(0, Math.min(known.size(), MOST_SEARCHED)))
                .filter(near -> typed.length() > 2)
                .map(near -> "Did you mean “" + near + "”?")
                .orElseGet(() -> known.isEmpty() ? "There are none." : "Use one of " + listed(known) + ".");
    }

    /** The first few, in quotes. */
    public static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(name -> "“" + name + "”").collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
