package dev.drivetree.engine.display;

import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NamesValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.SerialDates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Shows values as a node's format asks, with a locale's marks, and rounded as {@code round} would. */
public final class NumberDisplay {
    private static final String[] THOUSANDS = {"", "k", "M", "B", "T"};
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);
    private static final BigDecimal BRIEF_FROM = BigDecimal.valueOf(100_000);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final int ARRAY_DECIMALS = 4;

    private final char decimalMark;
    private final char groupMark;

    public NumberDisplay(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        decimalMark = symbols.getDecimalSeparator() == ',' ? ',' : '.';
        groupMark = symbols.getGroupingSeparator();
    }

    /** The currency sign with which the unit starts. It is shown before the number. */
    public static String currency(Node node) {
        String unit = node.get(Field.UNIT);
        boolean signed = !unit.isEmpty() && Character.getType(unit.charAt(0)) == Character.CURRENCY_SYMBOL;
        return signed && node.get(Field.FORMAT) != NumberStyle.PERCENT ? unit.substring(0, 1) : "";
    }

    /** What is left of the unit to show after the number. */
    public static String unitAfter(Node node) {
        String rest = node.get(Field.UNIT).substring(currency(node).length()).strip();
        return rest.equals("%") && node.get(Field.FORMAT) == NumberStyle.PERCENT ? "" : rest;
    }

    /** For a card, where large numbers are shortened unless the format says otherwise. */
    public String brief(Value value, Node node) {
        return show(value, node, true);
    }

    /** For a table. */
    public String full(Value value, Node node) {
        return show(value, node, false);
    }

    /** In the node's format, but with every digit: for a value that must not look like its neighbours. */
    public String unrounded(double number, Node node) {
        NumberStyle style = node.get(Field.FORMAT);
        String usual = full(new NumberValue(number), node);
        String exact = exact(number, style);
        if (style == NumberStyle.DATE || usual.replaceAll("\\D", "").startsWith(exact.replaceAll("\\D", ""))) {
            return usual;
        }
        if (exact.contains("E")) {
            return exact;
        }
        int places = Decimals.seen(number).stripTrailingZeros().scale() - (style == NumberStyle.PERCENT ? 2 : 0);
        boolean inCents = places == 1 && !currency(node).isEmpty();
        return full(
                new NumberValue(number),
                node.with(Field.FORMAT, style == NumberStyle.COMPACT ? NumberStyle.AUTO : style)
                        .with(Field.DECIMALS, Optional.of(inCents ? 2L : Math.max(0, places))));
    }

    /** How far apart two of a node's values are. For dates, that is a number of days. */
    public String difference(double amount, Node node) {
        return node.get(Field.FORMAT) == NumberStyle.DATE
                ? full(new NumberValue(amount), node.with(Field.FORMAT, NumberStyle.AUTO))
                        + (Math.abs(amount) == 1 ? " day" : " days")
                : full(new NumberValue(amount), node);
    }

    /** An array's columns are of all sizes, so unless the node has a format, its cells keep more decimals. */
    public String inArray(double number, Node node) {
        if (node.get(Field.FORMAT) != NumberStyle.AUTO
                || node.get(Field.DECIMALS).isPresent()) {
            return full(new NumberValue(number), node);
        }
        BigDecimal size = Decimals.seen(number).abs();
        int needed = size.setScale(ARRAY_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .scale();
        Optional<Integer> decimals = Math.abs(number) < 0.01 ? Optional.empty() : Optional.of(Math.max(0, needed));
        return (number < 0 ? "-" : "") + grouped(size, decimals, false);
    }

    /** Every digit, without grouping: for editing, and for pasting into a spreadsheet. */
    public String exact(double number, NumberStyle style) {
        if (style == NumberStyle.DATE && SerialDates.isDate(number) && number == Math.rint(number)) {
            return SerialDates.dateOf(number).toString();
        }
        boolean perCent = style == NumberStyle.PERCENT && Math.abs(number) < 1e12;
        return (Decimals.plain(perCent ? number * 100 : number) + (perCent ? "%" : "")).replace('.', decimalMark);
    }

    private String show(Value value, Node node, boolean brief) {
        if (value instanceof TextValue text) {
            return text.text();
        }
        if (value instanceof ErrorValue error) {
            return error.kind() == ErrorKind.PENDING ? "…" : "#" + error.kind();
        }
        if (value instanceof ArrayValue array) {
            return size(array.rowCount()) + " × " + size(array.columnCount()) + " array";
        }
        if (value instanceof TableValue table) {
            return size(table.table().rowCount()) + (table.table().rowCount() == 1 ? " row" : " rows");
        }
        if (value instanceof TablesValue list) {
            return Wording.count(list.tables().size(), "table");
        }
        if (value instanceof DictValue dict) {
            return Wording.count(dict.keys().size(), "item");
        }
        if (value instanceof NamesValue names) {
            return String.join(", ", names.names());
        }
        double number = ((NumberValue) value).number();
        if (node.get(Field.FORMAT) == NumberStyle.DATE && SerialDates.isDate(number)) {
            return DAY.format(SerialDates.dateOf(number));
        }
        BigDecimal size = Decimals.seen(number).abs();
        Optional<Integer> decimals = node.get(Field.DECIMALS).map(Long::intValue);
        NumberStyle style = node.get(Field.FORMAT);
        boolean money = !currency(node).isEmpty();
        boolean shortened = style == NumberStyle.AUTO && brief && decimals.isEmpty() && size.compareTo(BRIEF_FROM) >= 0;
        String digits;
        if (style == NumberStyle.PERCENT) {
            digits = grouped(size.movePointRight(2), decimals, false) + "%";
        } else if (style == NumberStyle.COMPACT || shortened) {
            digits = compact(size, decimals, money);
        } else {
            digits = grouped(size, decimals, money);
        }
        boolean negative = number < 0 && digits.chars().anyMatch(c -> c >= '1' && c <= '9');
        return (negative ? "-" : "") + currency(node) + digits;
    }

    public String size(int count) {
        return grouped(BigDecimal.valueOf(count), Optional.empty(), false);
    }

    private String compact(BigDecimal size, Optional<Integer> decimals, boolean money) {
        // Rounded first, so that 999,999 is 1M and not 1,000k.
        int thousands = size.signum() == 0 ? 0 : (magnitude(size.round(THREE_DIGITS)) - 1) / 3;
        if (thousands <= 0 || thousands >= THOUSANDS.length) {
            return grouped(size, decimals, money);
        }
        BigDecimal scaled = size.movePointLeft(3 * thousands);
        return grouped(decimals.isPresent() ? scaled : scaled.round(THREE_DIGITS), decimals, false)
                + THOUSANDS[thousands];
    }

    private String grouped(BigDecimal size, Optional<Integer> decimals, boolean money) {
        int magnitude = size.signum() == 0 ? 1 : magnitude(size);
        if (magnitude > 15 || (magnitude < -5 && decimals.isEmpty())) {
            return size.round(THREE_DIGITS).stripTrailingZeros().toString().replace('.', decimalMark);
        }
        int places = decimals.orElse(magnitude > 3 ? 0 : Math.max(2, 3 - magnitude));
        BigDecimal rounded = size.setScale(places, RoundingMode.HALF_UP);
        if (decimals.isEmpty()) {
            rounded = rounded.stripTrailingZeros();
            rounded = money && rounded.scale() == 1 ? rounded.setScale(2) : rounded;
        }
        StringBuilder text = new StringBuilder(rounded.toPlainString());
        int point = text.indexOf(".");
        if (point >= 0) {
            text.setCharAt(point, decimalMark);
        }
        for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, groupMark);
        }
        return text.toString();
    }

    /** Digits before the point; 0 or less for a fraction. */
    private static int magnitude(BigDecimal number) {
        return number.precision() - number.scale();
    }
}
