package dev.drivetree.data.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.formula.Names;
import dev.drivetree.model.json.Json;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Whatever is null is detected.
 *
 * @param headerRow the row of the file, from 1, or 0 where there is no header
 * @param locale settles only what the cells cannot: the order of day and month, and 1.234 or 1,234 alone
 * @param dateOrder for the columns whose own dates do not show it; it goes before the locale
 * @param types by column name; names that the file lacks are ignored
 * @param periodsAcross accounts run down and periods across; where it is null that is only noticed, and not done
 */
public record ReadSettings(
        @Nullable String encoding,
        @Nullable Character separator,
        @Nullable Integer headerRow,
        @Nullable String sheet,
        @Nullable Locale locale,
        @Nullable DateOrder dateOrder,
        @Nullable Character decimalMark,
        Map<String, ColumnType> types,
        Misfits misfits,
        @Nullable Boolean periodsAcross) {
    public static final ReadSettings DETECT =
            new ReadSettings(null, null, null, null, null, null, null, Map.of(), Misfits.REFUSE, null);

    private static final List<String> KEYS = List.of(
            "encoding",
            "separator",
            "headerRow",
            "sheet",
            "locale",
            "dateOrder",
            "decimalMark",
            "types",
            "misfits",
            "periodsAcross");

    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST;

        public String word() {
            return Json.word(this).replace('_', '-');
        }

        public static DateOrder named(String word) {
            for (DateOrder order : values()) {
                if (order.word().equals(Names.key(word))) {
                    return order;
                }
            }
            throw Json.unknown("date order", word, List.of(DAY_FIRST.word(), MONTH_FIRST.word()));
        }
    }

    /** What becomes of a cell that does not fit its column's type, or that has no column. */
    public enum Misfits {
        REFUSE,
        EMPTY,
        /** Empties the cell, and says what it held in a column of its own. */
        FLAG,
        /** Leaves its row out. */
        SKIP
    }

    public ReadSettings {
        if (separator != null && ("\"\r\n".indexOf(separator) >= 0 || Character.isLetterOrDigit(separator))) {
            throw new DataException("The separator cannot be a letter, a digit, a quote or a line break.");
        }
        if (headerRow != null && headerRow < 0) {
            throw new DataException("The header row counts from 1. Use 0 for a file without a header.");
        }
        if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw new DataException("The decimal mark is a point or a comma, not “" + decimalMark + "”.");
        }
        types = Collections.unmodifiableMap(new LinkedHashMap<>(types));
    }

    public static ReadSettings fromJson(JsonNode json) {
        Json.object(json, KEYS);
        return new ReadSettings(
                given(json, "encoding", Json::text),
                given(json, "separator", value -> characterNamed(Json.text(value))),
                given(json, "headerRow", ReadSettings::rowNumber),
                given(json, "sheet", Json::text),
                given(json, "locale", value -> Locales.named(Json.text(value))),
                given(json, "dateOrder", value -> DateOrder.named(Json.text(value))),
                given(json, "decimalMark", value -> characterNamed(Json.text(value))),
                Json.optional(json, "types", ReadSettings::typesOf, Map.of()),
                Json.optional(json, "misfits", value -> Json.choice(value, Misfits.class), Misfits.REFUSE),
                given(json, "periodsAcross", Json::flag));
    }

    /** A separator or a decimal mark, as itself or by its name. */
    public static char characterNamed(String name) {
        if (name.length() == 1) {
            return name.charAt(0);
        }
        return switch (Names.key(name)) {
            case "tab", "\\t" -> '\t';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "space" -> ' ';
            case "point" -> '.';
            default ->
                throw new DataException("“" + Json.shortened(name)
                        + "” is neither one character nor comma, semicolon, tab, space or point.");
        };
    }

    /** For settings that were written for this very file, where a name that it lacks is a slip. */
    public void requireColumnsIn(DataTable table) {
        for (String name : types.keySet()) {
            if (table.column(name).isEmpty()) {
                throw Json.unknown("column", name, table.names());
            }
        }
    }

    /** Only what is set. */
    public JsonNode toJson() {
        ObjectNode json = Json.NODES.objectNode();
        putText(json, "encoding", encoding);
        putText(json, "separator", separator);
        if (headerRow != null) {
            json.put("headerRow", headerRow);
        }
        putText(json, "sheet", sheet);
        putText(json, "locale", locale == null ? null : locale.toLanguageTag());
        putText(json, "dateOrder", dateOrder == null ? null : dateOrder.word());
        putText(json, "decimalMark", decimalMark);
        if (!types.isEmpty()) {
            ObjectNode words = json.putObject("types");
            types.forEach((column, type) -> words.put(column, Json.word(type)));
        }
        putText(json, "misfits", misfits == Misfits.REFUSE ? null : Json.word(misfits));
        if (periodsAcross != null) {
            json.put("periodsAcross", periodsAcross);
        }
        return json;
    }

    public ReadSettings withEncoding(@Nullable String value) {
        return new ReadSettings(
                value, separator, headerRow, sheet, locale, dateOrder, decimalMark, types, misfits, periodsAcross);
    }

    public ReadSettings withSeparator(@Nullable Character value) {
        return new ReadSettings(
                encoding, value, headerRow, sheet, locale, dateOrder, decimalMark, types, misfits, periodsAcross);
    }

    public ReadSettings withHeaderRow(@Nullable Integer value) {
        return new ReadSettings(
                encoding, separator, value, sheet, locale, dateOrder, decimalMark, types, misfits, periodsAcross);
    }

    public ReadSettings withSheet(@Nullable String value) {
        return new ReadSettings(
                encoding, separator, headerRow, value, locale, dateOrder, decimalMark, types, misfits, periodsAcross);
    }

    public ReadSettings withLocale(@Nullable Locale value) {
        return new ReadSettings(
                encoding, separator, headerRow, sheet, value, dateOrder, decimalMark, types, misfits, periodsAcross);
    }

    public ReadSettings withDateOrder(@Nullable DateOrder value) {
        return new ReadSettings(
                encoding, separator, headerRow, sheet, locale, value, decimalMark, types, misfits, periodsAcross);
    }

    public ReadSettings withDecimalMark(@Nullable Character value) {
        return new ReadSettings(
                encoding, separator, headerRow, sheet, locale, dateOrder, value, types, misfits, periodsAcross);
    }

    public ReadSettings withTypes(Map<String, ColumnType> value) {
        return new ReadSettings(
                encoding, separator, headerRow, sheet, locale, dateOrder, decimalMark, value, misfits, periodsAcross);
    }

    public ReadSettings withMisfits(Misfits value) {
        return new ReadSettings(
                encoding, separator, headerRow, sheet, locale, dateOrder, decimalMark, types, value, periodsAcross);
    }

    public ReadSettings withPeriodsAcross(@Nullable Boolean value) {
        return new ReadSettings(
                encoding, separator, headerRow, sheet, locale, dateOrder, decimalMark, types, misfits, value);
    }

    public boolean hasPeriodsAcross() {
        return Boolean.TRUE.equals(periodsAcross);
    }

    private static <T> @Nullable T given(JsonNode json, String key, Function<JsonNode, T> read) {
        return json.hasNonNull(key) ? Json.required(json, key, read) : null;
    }

    private static int rowNumber(JsonNode json) {
        return (int) Math.max(-1, Math.min(Json.wholeNumber(json), Integer.MAX_VALUE));
    }

    private static Map<String, ColumnType> typesOf(JsonNode json) {
        Map<String, ColumnType> types = new LinkedHashMap<>();
        Json.object(json)
                .fieldNames()
                .forEachRemaining(column ->
                        types.put(column, Json.required(json, column, type -> Json.choice(type, ColumnType.class))));
        return types;
    }

    private static void putText(ObjectNode json, String key, @Nullable Object value) {
        if (value != null) {
            json.put(key, value.toString());
        }
    }
}
