package dev.drivetree.formula;

import dev.drivetree.formula.Expression.Reference;

/**
 * A reference as it stands in a formula.
 *
 * @param quotes the marks that would end the text that it is in, or none outside a text
 */
record Mention(Reference reference, String quotes) {
    boolean isQuoted() {
        return !quotes.isEmpty();
    }

    String spell(String name) {
        StringBuilder spelt = new StringBuilder();
        for (char c : Names.reference(name).toCharArray()) {
            spelt.append(String.valueOf(c).repeat(quotes.indexOf(c) >= 0 ? 2 : 1));
        }
        return spelt.toString();
    }
}
