package dev.drivetree.ui.grid;

import dev.drivetree.formula.Names;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Which of a pasted block's cells are labels: some columns at its left, and perhaps its first row.
 *
 * @param heading the first row, or blanks where that is no heading
 * @param body the other rows, all as wide as the heading
 */
record BlockLayout(List<String> heading, List<List<String>> body, int labelColumns) {
    /** What the texts can mean for the node that they are pasted into. */
    interface Words {
        boolean isNumber(String text);

        /** Whether it is a date that the node could hold. */
        boolean isDate(String text);

        /** Whether it names an item, a period, a quarter or a year. */
        boolean isKnown(String text);

        /** Whether it can stand above a column of labels, as a dimension's name does. */
        boolean isTitle(String text);
    }

    /** Empty where it has no labels. */
    static Optional<BlockLayout> of(List<List<String>> pasted, Words words) {
        List<List<String>> rows = withoutBlankLines(pasted);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<String> first = rows.get(0);
        List<List<String>> others = rows.size() == 1 ? rows : rows.subList(1, rows.size());
        boolean ofDates = mostly(filled(column(others, first.size() - 1)), words::isDate);
        int labels = 0;
        while (labels < first.size() - 1
                && holdsLabels(first.get(labels), column(others, labels), labels, ofDates, words)) {
            labels++;
        }
        if (rows.size() > 1 && isHeading(first, others, labels, words)) {
            return Optional.of(new BlockLayout(first, others, labels));
        }
        return labels == 0
                ? Optional.empty()
                : Optional.of(new BlockLayout(Collections.nCopies(first.size(), ""), rows, labels));
    }

    List<String> column(int index) {
        return column(body, index);
    }

    /** The headings of the columns of values. */
    List<String> across() {
        return heading.subList(labelColumns, heading.size());
    }

    /** @param ofDates whether the block's values are dates, so that a date is no label */
    private static boolean holdsLabels(String top, List<String> texts, int index, boolean ofDates, Words words) {
        List<String> filled = filled(texts);
        if (words.isTitle(top)
                || (index == 0
                        && top.isEmpty()
                        && !filled.isEmpty()
                        && filled.stream().allMatch(words::isKnown))) {
            return true;
        }
        return mostly(filled, text -> !words.isNumber(text) && !(ofDates && words.isDate(text)));
    }

    private static boolean isHeading(List<String> first, List<List<String>> others, int labels, Words words) {
        List<String> corner = filled(first.subList(0, labels));
        if (corner.stream().anyMatch(words::isTitle)) {
            return true;
        }
        if (corner.stream().anyMatch(words::isKnown)) {
            return false;
        }
        List<String> across = filled(first.subList(labels, first.size()));
        if (labels > 0 && corner.isEmpty() && across.stream().anyMatch(words::isKnown)) {
            return true;
        }
        boolean overDates = mostly(filled(column(others, labels)), words::isDate);
        return mostly(across, text -> !words.isNumber(text) && !(overDates && words.isDate(text)))
                // One bad number at the top of a column of numbers is no heading.
                && (labels > 0 || across.stream().anyMatch(words::isKnown));
    }

    private static boolean mostly(List<String> texts, Predicate<String> test) {
        return 2 * texts.stream().filter(test).count() > texts.size();
    }

    private static List<String> filled(List<String> texts) {
        return texts.stream().filter(text -> !text.isEmpty()).toList();
    }

    private static List<String> column(List<List<String>> rows, int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** Trimmed, and all as wide as the widest. */
    private static List<List<String>> withoutBlankLines(List<List<String>> pasted) {
        int width = pasted.stream().mapToInt(List::size).max().orElse(0);
        return pasted.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(index -> index < row.size() ? Names.trim(row.get(index)) : "")
                        .toList())
                .filter(row -> row.stream().anyMatch(text -> !text.isEmpty()))
                .toList();
    }
}
