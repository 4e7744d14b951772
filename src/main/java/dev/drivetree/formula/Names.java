package dev.drivetree.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** How names are compared and written. */
public final class Names {
    private Names() {}

    /** Two names mean the same node when their keys are equal. */
    public static String key(String name) {
        // Upper case first, so that letters with two lower-case forms (σ and ς) meet.
        String folded = trim(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /** Unlike {@link String#strip}, this also drops the no-break spaces that come with pasted text. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The first that is spelt exactly so, else the first with that key, else -1. */
    public static int indexOf(List<String> names, String wanted) {
        int index = names.indexOf(wanted);
        String key = index < 0 ? key(wanted) : "";
        for (int at = 0; index < 0 && at < names.size(); at++) {
            index = key(names.get(at)).equals(key) ? at : -1;
        }
        return index;
    }

    /** In a calculated column, digits in square brackets are a column's index. */
    public static boolean isIndex(String name) {
        return name.matches("\\d{1,9}");
    }

    /** The name as a formula refers to it. */
    public static String reference(String name) {
        return "[" + name.replace("]", "]]") + "]";
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
