package dev.drivetree.data.write;

import java.util.Locale;
import java.util.regex.Pattern;

/** Text as a cell of an Excel file must spell it. */
public final class XlsxText {
    public static final int LONGEST = 32_767;

    /** What XML cannot hold or would change, and an underscore that looks like the escape for that. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)|\\A\\s|\\s\\z");

    private XlsxText() {}

    public static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
