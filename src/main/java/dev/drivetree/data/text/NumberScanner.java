package dev.drivetree.data.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.drivetree.data.DataColumn;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes a number apart before its decimal mark is known, since the digits are the same either way. It holds the last
 * text that it scanned, so that a column needs no object per cell; one thread uses it at a time.
 */
public final class NumberScanner {
    /** In place of a decimal mark, where the text says nothing about it. */
    public static final char NO_MARK = 0;

    private static final int LONGEST = 400;
    private static final char FIRST_FULL_WIDTH = '！';
    private static final int EXPONENT_ROOM = 12;
    private static final int MOST_SEPARATORS = 12;
    private static final int DIGITS_IN_A_LONG = 18;
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final double[] EXACT_POWERS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();
    private static final Set<String> CURRENCY_WORDS = Set.of(
            "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "AUD", "CAD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK",
            "HUF", "BRL", "MXN", "ZAR", "US$", "A$", "AU$", "C$", "CA$", "NZ$", "HK$", "S$", "R$", "kr", "kr.", "Fr.",
            "Rs", "Rs.", "zł", "Kč");

    private final char[] digits = new char[LONGEST + EXPONENT_ROOM];
    private final char[] separators = new char[MOST_SEPARATORS];
    private final int[] digitsBefore = new int[MOST_SEPARATORS];
    private String text = "";
    private int at;
    private int digitCount;
    private int separatorCount;
    private long mantissa;
    private int exponent;
    private boolean hasExponent;
    private boolean signed;
    private boolean negative;
    private int brackets;
    private boolean perCent;
    private String currency = "";
    private char mark;
    private boolean ambiguous;
    private boolean hasFraction;

    /** Whether all of the text is a number, with either decimal mark. */
    public boolean scan(String number) {
        boolean fullWidth = !number.isEmpty() && number.charAt(0) >= FIRST_FULL_WIDTH;
        text = fullWidth ? Normalizer.normalize(number, Normalizer.Form.NFKC) : number;
        at = digitCount = separatorCount = exponent = brackets = 0;
        mantissa = 0;
        hasExponent = signed = negative = perCent = ambiguous = hasFraction = false;
        currency = "";
        mark = NO_MARK;
        if (text.length() > LONGEST) {
            return false;
        }
        while (at < text.length() && !startsDigits()) {
            if (!takeOrnament(true)) {
                return false;
            }
        }
        if (at == text.length()) {
            return isAccountingZero();
        }
        if (!takeDigits()) {
            return false;
        }
        takeExponent();
        while (at < text.length()) {
            if (!takeOrnament(false)) {
                return false;
            }
        }
        return brackets != 1 && settleMark() && (exponent < 290 - digitCount || Double.isFinite(real(mark)));
    }

    /** The decimal mark that the text shows or implies. If it is ambiguous, the one that gives it a fraction. */
    public char mark() {
        return mark;
    }

    /** As in 1,234 and 1.234. */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    public boolean fits(char decimalMark) {
        return mark == NO_MARK || ambiguous || mark == decimalMark;
    }

    /** Whether it is written with no fraction, exponent or per cent sign. */
    public boolean looksWhole(char decimalMark) {
        return !hasExponent && !perCent && fractionDigits(decimalMark) == 0 && (ambiguous || !hasFraction);
    }

    public boolean isPerCent() {
        return perCent;
    }

    public boolean hasLeadingZero() {
        int wholeDigits = separatorCount == 0 ? digitCount : digitsBefore[0];
        return wholeDigits > 1 && digits[0] == '0';
    }

    /** The sign or abbreviation that came with it, or empty. */
    public String currency() {
        return currency;
    }

    /** {@link DataColumn#EMPTY} where it has a fraction or is too large. */
    public long whole(char decimalMark) {
        int power = power(decimalMark);
        if (power == 0 && digitCount <= DIGITS_IN_A_LONG) {
            return negative ? -mantissa : mantissa;
        }
        BigDecimal size = new BigDecimal(digits, 0, digitCount).scaleByPowerOfTen(power);
        if (size.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0
                || size.stripTrailingZeros().scale() > 0) {
            return DataColumn.EMPTY;
        }
        return negative ? -size.longValue() : size.longValue();
    }

    /** The double nearest to the decimal that is written. */
    public double real(char decimalMark) {
        int power = power(decimalMark);
        double size;
        if (digitCount <= DIGITS_IN_A_LONG && mantissa < EXACT_IN_A_DOUBLE && Math.abs(power) < EXACT_POWERS.length) {
            // Both operands are exact, so the result is rounded once.
            size = power < 0 ? mantissa / EXACT_POWERS[-power] : mantissa * EXACT_POWERS[power];
        } else {
            digits[digitCount] = 'e';
            size = NumberInput.parseDouble(digits, 0, NumberOutput.outputInt(power, digits, digitCount + 1), true);
        }
        return negative ? 0.0 - size : size;
    }

    private int power(char decimalMark) {
        return exponent - fractionDigits(decimalMark) - (perCent ? 2 : 0);
    }

    private int fractionDigits(char decimalMark) {
        return hasFraction && mark == decimalMark ? digitCount - digitsBefore[separatorCount - 1] : 0;
    }

    private boolean startsDigits() {
        return isDigitAt(at) || (isMark(text.charAt(at)) && isDigitAt(at + 1));
    }

    private boolean takeDigits() {
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits[digitCount++] = c;
                mantissa = mantissa * 10 + (c - '0');
            } else if (isMark(c) || ((c == '\'' || c == '’' || Character.isSpaceChar(c)) && isDigitAt(at + 1))) {
                if (separatorCount == MOST_SEPARATORS) {
                    return false;
                }
                separators[separatorCount] = isMark(c) ? c : ' ';
                digitsBefore[separatorCount++] = digitCount;
            } else {
                break;
            }
        }
        return true;
    }

    private void takeExponent() {
        if (at + 1 >= text.length() || (text.charAt(at) != 'e' && text.charAt(at) != 'E')) {
            return;
        }
        boolean small = isMinus(text.charAt(at + 1));
        int first = small || text.charAt(at + 1) == '+' ? at + 2 : at + 1;
        for (int place = first; place < first + 4 && isDigitAt(place); place++) {
            exponent = exponent * 10 + (small ? -1 : 1) * (text.charAt(place) - '0');
            hasExponent = true;
            at = place + 1;
        }
    }

    /** Takes a space, sign, bracket, per cent sign or currency, each but the first at most once. */
    private boolean takeOrnament(boolean leading) {
        char c = text.charAt(at++);
        if (isMinus(c) || (leading && (c == '+' || c == '('))) {
            boolean first = !signed;
            signed = true;
            negative = c != '+';
            brackets = c == '(' ? 1 : 0;
            return first;
        }
        if (c == ')') {
            return !leading && brackets++ == 1;
        }
        if (c == '%') {
            perCent = !perCent;
            return perCent;
        }
        return Character.isSpaceChar(c) || (currency.isEmpty() && takeCurrency(c));
    }

    private boolean takeCurrency(char first) {
        // Cents are no unit of their own: 50¢ is not 50.
        if (Character.getType(first) == Character.CURRENCY_SYMBOL && first != '¢') {
            currency = String.valueOf(first);
            return true;
        }
        int start = at - 1;
        while (at < text.length() && at - start < 4 && isInCurrencyWord(text.charAt(at))) {
            at++;
        }
        currency = text.substring(start, at);
        return CURRENCY_WORDS.contains(currency);
    }

    /** Excel's accounting format shows zero as a currency sign and a dash. */
    private boolean isAccountingZero() {
        digits[digitCount++] = '0';
        return negative && brackets == 0 && !currency.isEmpty();
    }

    private boolean settleMark() {
        if (separatorCount == 0) {
            return true;
        }
        char last = separators[separatorCount - 1];
        if (isMark(last) && (separatorCount == 1 || separators[separatorCount - 2] != last)) {
            mark = last;
            hasFraction = true;
            ambiguous = separatorCount == 1 && !hasExponent && (!perCent || last == ',') && isGrouped(1, digitCount);
            int wholeDigits = digitsBefore[separatorCount - 1];
            return (last == '.' || wholeDigits < digitCount) && isGrouped(separatorCount - 1, wholeDigits);
        }
        mark = last == '.' ? ',' : last == ',' ? '.' : NO_MARK;
        return isGrouped(separatorCount, digitCount);
    }

    /** Whether the first separators split the whole digits into threes, or as in India's 12,34,567. */
    private boolean isGrouped(int count, int wholeDigits) {
        if (count == 0) {
            return true;
        }
        boolean indian = count > 1 && separators[0] == ',' && digitsBefore[1] - digitsBefore[0] == 2;
        int size = indian ? 2 : 3;
        for (int index = 1; index < count; index++) {
            if (separators[index] != separators[0] || digitsBefore[index] - digitsBefore[index - 1] != size) {
                return false;
            }
        }
        return digitsBefore[0] > 0
                && digitsBefore[0] <= size
                && digits[0] != '0'
                && wholeDigits - digitsBefore[count - 1] == 3;
    }

    private boolean isDigitAt(int place) {
        return place < text.length() && text.charAt(place) >= '0' && text.charAt(place) <= '9';
    }

    private static boolean isInCurrencyWord(char c) {
        return Character.isLetter(c) || c == '$' || c == '.';
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−' || c == '–';
    }
}
