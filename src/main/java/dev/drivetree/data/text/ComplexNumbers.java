package dev.drivetree.data.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Complex numbers as Python writes them, such as 1.1 + 2j. */
public final class ComplexNumbers {
    private static final int LONGEST = 120;
    private static final String SIZE = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,4})?";
    private static final Pattern PARTS = Pattern.compile("(?:(?<real>[-+]?" + SIZE + ")\\h*+(?=[-+]|$))?"
            + "(?:(?<sign>[-+]?)\\h*+(?<imaginary>" + SIZE + ")?[jJi])?");

    private ComplexNumbers() {}

    /** The one spelling that a column holds, as in 1.5-2j, or null where the text is no complex number. */
    public static @Nullable String canonical(String text) {
        Matcher parts = parts(text);
        if (parts == null) {
            return null;
        }
        double real = parts.group("real") == null ? 0 : Double.parseDouble(parts.group("real"));
        double size = parts.group("sign") == null ? 0 : 1;
        if (parts.group("imaginary") != null) {
            size = Double.parseDouble(parts.group("imaginary"));
        }
        String sign = "-".equals(parts.group("sign")) && size != 0 ? "-" : "+";
        return Double.isFinite(real) && Double.isFinite(size) ? Reals.text(real) + sign + Reals.text(size) + "j" : null;
    }

    /** Whether both parts are written. On its own, 2j may as well be a seat or a flat. */
    public static boolean hasBothParts(String text) {
        Matcher parts = parts(text);
        return parts != null && parts.group("real") != null && parts.group("imaginary") != null;
    }

    private static @Nullable Matcher parts(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        boolean bracketed = text.startsWith("(") && text.endsWith("j)");
        Matcher parts = PARTS.matcher((bracketed ? text.substring(1, text.length() - 1) : text).replace('−', '-'));
        return parts.matches() && (parts.group("real") != null || parts.group("imaginary") != null) ? parts : null;
    }
}
