package dev.drivetree.data.read;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a workbook's number format says about the meaning of a number.
 *
 * @param digits for a code, how many digits it is padded to with zeros
 */
record CellFormat(Meaning meaning, int digits) {
    static final CellFormat NUMBER = new CellFormat(Meaning.NUMBER, 0);

    private static final CellFormat DATE = new CellFormat(Meaning.DATE, 0);
    private static final CellFormat CLOCK = new CellFormat(Meaning.CLOCK, 0);
    private static final CellFormat ELAPSED = new CellFormat(Meaning.ELAPSED, 0);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    enum Meaning {
        NUMBER,
        CODE,
        DATE,
        /** A time of day, though the number may hold a date that is not shown. */
        CLOCK,
        ELAPSED
    }

    /** For the formats that a file refers to by number alone. Those from 27 and from 50 are East Asian dates. */
    static CellFormat builtIn(int id) {
        if (id == 46) {
            return ELAPSED;
        }
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 || id == 47) {
            return CLOCK;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : NUMBER;
    }

    static CellFormat of(String code) {
        String letters =
                LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        if (code.matches("0{2,20}")) {
            return new CellFormat(Meaning.CODE, code.length());
        }
        if (letters.contains("[")) {
            return ELAPSED;
        }
        if (letters.contains("y") || letters.contains("d")) {
            return DATE;
        }
        if (letters.contains("h") || letters.contains("s")) {
            return CLOCK;
        }
        return letters.contains("m") && !letters.contains("0") ? DATE : NUMBER;
    }
}
