package dev.drivetree.excel.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The workbook's names: valid in Excel, unique whatever their case, and never taken for a cell. */
final class DefinedNames {
    private static final int LONGEST = 60;

    /** Excel goes by its own, older list of letters, so only the common alphabets are kept. */
    private static final Pattern OTHER_CHARACTERS = Pattern.compile("[^A-Za-z0-9\\u00C0-\\u00D6\\u00D8-\\u00F6"
            + "\\u00F8-\\u017E\\u0391-\\u03A1\\u03A3-\\u03CE\\u0401-\\u045F\\u05D0-\\u05EA\\u0621-\\u063A"
            + "\\u0641-\\u064A\\u3041-\\u3093\\u30A1-\\u30F6\\u4E00-\\u9FA5\\uAC00-\\uD7A3]+");

    /** Numbers, addresses in both of Excel's styles, and the names that mean something to it. */
    private static final Pattern RESERVED = Pattern.compile(
            "\\d.*|[a-z]{1,3}\\d+|r|c|rc|(r|c|rc)\\d.*|true|false|print_(area|titles)|auto_(open|close|(de)?activate).*"
                    + "|database|criteria|extract|consolidate_area|sheet_title|recorder|data_form",
            Pattern.CASE_INSENSITIVE);

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();
    private final Map<String, String> meanings = new LinkedHashMap<>();

    private final int most;

    /** @param most how many rows are given a name. Formulas refer to any others by address */
    DefinedNames(int most) {
        this.most = most;
    }

    boolean hasRoomFor(int rows) {
        return meanings.size() <= most - rows;
    }

    /** @param wanted what its name is made from; empty for none */
    Row row(Sheet sheet, int number, String wanted, boolean oneCell) {
        Row row = new Row(sheet, number, wanted.isEmpty() ? "" : claim(wanted), oneCell);
        if (!wanted.isEmpty()) {
            define(row.name(), oneCell ? row.inFirstPeriod() : row.inSameColumn());
        }
        return row;
    }

    /** The free name that is nearest to this text. */
    String claim(String wanted) {
        String plain = OTHER_CHARACTERS.matcher(wanted).replaceAll("_").replaceAll("^_|_$", "");
        plain = plain.isEmpty() ? "Node" : plain.substring(0, Math.min(plain.length(), LONGEST));
        // An underscore before x1234_ would be read as the escape for a character.
        plain = plain.replaceAll("_(?=x\\p{XDigit}{4}(_|$))", ".");
        String stem = RESERVED.matcher(plain).matches() ? "_" + plain : plain;
        String name = stem;
        while (!taken.add(key(name))) {
            name = stem + "_" + (lastSuffix.merge(key(stem), 1, Integer::sum) + 1);
        }
        return name;
    }

    void define(String name, String meaning) {
        meanings.put(name, meaning);
    }

    Map<String, String> meanings() {
        return meanings;
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
