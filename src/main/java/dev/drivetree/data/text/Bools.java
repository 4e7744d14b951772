package dev.drivetree.data.text;

import dev.drivetree.data.DataColumn;
import java.util.Locale;

/** True and false as text. Each method gives 1, 0, or {@link DataColumn#EMPTY} for any other text. */
public final class Bools {
    private Bools() {}

    /** The words that can mean nothing else, as Excel saves them in its common languages. */
    public static long parseStrictly(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "wahr", "vrai", "verdadero" -> 1;
            case "false", "falsch", "faux", "falso" -> 0;
            default -> DataColumn.EMPTY;
        };
    }

    /** For where a bool is known to be meant. */
    public static long parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "yes", "y", "t" -> 1;
            case "0", "no", "n", "f" -> 0;
            default -> parseStrictly(text);
        };
    }
}
