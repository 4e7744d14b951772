package dev.drivetree.engine.account;

import dev.drivetree.data.Ledger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The rows of a table that have the same labels.
 *
 * @param labels by column, in the table's order
 * @param amount of all its rows, or NaN where a formula names it and the table has no such rows
 */
public record Account(Map<String, String> labels, double amount) {
    public Account {
        labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
    }

    /** Its labels without the section, as in "4000 Sales". */
    public String name() {
        String name = labels.entrySet().stream()
                .filter(label -> !label.getKey().equals(Ledger.SECTION)
                        && !label.getValue().isEmpty())
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(" "));
        return !name.isEmpty() ? name : section().isEmpty() ? "(no name)" : section();
    }

    public String section() {
        return labels.getOrDefault(Ledger.SECTION, "");
    }

    /** As in: “Wages” under “Shop”. */
    public String mention() {
        return "“" + name() + "”"
                + (section().isEmpty() || section().equals(name()) ? "" : " under “" + section() + "”");
    }

    public boolean hasRows() {
        return !Double.isNaN(amount);
    }

    /** Whether a formula with these filters reads its rows. One on another column reads some of them. */
    boolean passes(Map<String, String> filters) {
        return filters.entrySet().stream()
                .allMatch(filter ->
                        filter.getValue().equalsIgnoreCase(labels.getOrDefault(filter.getKey(), filter.getValue())));
    }
}
