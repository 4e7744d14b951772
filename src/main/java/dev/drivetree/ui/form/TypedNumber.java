package dev.drivetree.ui.form;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.SerialDates;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people type it or spreadsheets copy it: 3,000, 5k, 12%, $4.50 or (200). All of the text must fit.
 *
 * @param currency the sign that came with it, or empty
 */
public record TypedNumber(double value, boolean perCent, String currency) {
    private static final int LONGEST = 400;
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", ".");

    public static TypedNumber parse(String typed, Locale locale) {
        boolean decimalComma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        String text = Names.trim(typed).replace('−', '-').replaceAll("\\h", " ");
        if (text.matches("\\p{Sc} *-|- *\\p{Sc}?")) {
            // Excel's accounting format shows zero as a dash.
            return new TypedNumber(0, false, text.replaceAll("[- ]", ""));
        }
        Matcher number = (decimalComma ? WITH_COMMA : WITH_POINT).matcher(text);
        if (text.length() > LONGEST || !number.matches() || !isCoherent(number)) {
            String examples = decimalComma ? "1.234,5 or 5k or 12%" : "1,234.5 or 5k or 12%";
            String what = text.isEmpty() ? "A number is needed." : "“" + Json.shortened(text) + "” is not a number.";
            throw new ModelException(what + " Type one like " + examples + ".");
        }
        String digits = group(number, "whole").replaceAll("\\D", "") + "." + group(number, "fraction");
        double size = new BigDecimal(digits + group(number, "exponent"))
                .scaleByPowerOfTen(powerOfTen(group(number, "suffix")))
                .doubleValue();
        if (Double.isInfinite(size)) {
            throw new ModelException(
                    "“" + Json.shortened(text) + "” is too large. The largest number is about 1.8e308.");
        }
        String before = group(number, "before");
        boolean negative = before.contains("-") || before.contains("(");
        String currency = (before + group(number, "after")).replaceAll("\\P{Sc}", "");
        return new TypedNumber(
                negative ? -size + 0.0 : size, group(number, "suffix").equals("%"), currency);
    }

    public static boolean isOne(String typed, Locale locale) {
        try {
            parse(typed, locale);
            return true;
        } catch (ModelException notANumber) {
            return false;
        }
    }

    /** As in a spreadsheet, a bare 7 typed where per cents are shown means 7%, and a date is its serial number. */
    public static TypedNumber parse(String typed, Locale locale, NumberStyle style) {
        if (style == NumberStyle.DATE) {
            return new TypedNumber(SerialDates.serialOf(TypedDate.parse(typed, locale)), false, "");
        }
        TypedNumber number = parse(typed, locale);
        boolean bare = style == NumberStyle.PERCENT && !number.perCent();
        return bare
                ? new TypedNumber(
                        BigDecimal.valueOf(number.value()).movePointLeft(2).doubleValue(), true, "")
                : number;
    }

    private static Pattern pattern(String decimalMark, String groupMark) {
        // Groups of two are India's. A first group never starts with 0, so 0,125 is no hundred and twenty-five.
        String grouped = "[1-9]\\d{0,2}(?<mark>[" + groupMark + " '’])(?:\\d{2,3}\\k<mark>)*\\d{3}";
        return Pattern.compile(
                "(?<before>[-+(\\p{Sc} ]*)(?<whole>" + grouped + "|\\d*)(?:" + decimalMark + "(?<fraction>\\d*))?"
                        + "(?<exponent>e[-+]?\\d{1,4})? ?(?<suffix>%|k|m|bn|b)?(?<after>[)\\p{Sc} ]*)",
                Pattern.CASE_INSENSITIVE);
    }

    private static boolean isCoherent(Matcher number) {
        String around = group(number, "before") + group(number, "after");
        return !(group(number, "whole") + group(number, "fraction")).isEmpty()
                && around.replaceAll("[\\p{Sc} ]", "").matches("[-+]?|\\(\\)")
                && around.replaceAll("\\P{Sc}", "").length() <= 1;
    }

    private static int powerOfTen(String suffix) {
        return switch (suffix.toLowerCase(Locale.ROOT)) {
            case "%" -> -2;
            case "k" -> 3;
            case "m" -> 6;
            case "b", "bn" -> 9;
            default -> 0;
        };
    }

    private static String group(Matcher number, String name) {
        return Objects.requireNonNullElse(number.group(name), "");
    }
}
