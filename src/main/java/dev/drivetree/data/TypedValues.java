package dev.drivetree.data;

import dev.drivetree.data.text.Bools;
import dev.drivetree.data.text.ComplexNumbers;
import dev.drivetree.data.text.DateScanner;
import dev.drivetree.data.text.Dates;
import dev.drivetree.data.text.Durations;
import dev.drivetree.data.text.NumberScanner;
import dev.drivetree.data.text.Reals;
import dev.drivetree.formula.Names;
import dev.drivetree.model.json.Json;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Typed values as text, for the cells of a file and the values of filters alike. An instance serves one thread. */
public final class TypedValues {
    private final NumberScanner number = new NumberScanner();
    private final DateScanner date = new DateScanner();
    private final boolean dayFirst;

    /** @param dayFirst how dates such as 03/04/2027 are meant */
    public TypedValues(boolean dayFirst) {
        this.dayFirst = dayFirst;
    }

    /**
     * One value on its own, so with a decimal point and a date that can be read in only one way.
     *
     * @return a Long, Double or String, as the type is stored
     * @throws DataException where the text is not of that type
     */
    public static Object parse(String text, ColumnType type) {
        Object value = type == ColumnType.TEXT ? text : valueOf(Names.trim(text), type);
        if (value == null) {
            throw new DataException("“" + Json.shortened(text) + "” is not " + described(type) + ".");
        }
        return value;
    }

    /** As in "an integer, such as 42". */
    public static String described(ColumnType type) {
        return switch (type) {
            case INTEGER -> "an integer, such as 42";
            case FLOAT -> "a number, such as 1.5";
            case TEXT -> "a text";
            case BOOL -> "a bool, such as true or false";
            case DATETIME -> "a date, such as 2027-01-31 or 2027-01-31 08:30";
            case TIMEDELTA -> "a duration, such as 2 days 2 h 44 seconds or 1:30:00";
            case COMPLEX -> "a complex number, such as 1.1 + 2j";
        };
    }

    /** Each row as the text that {@link #parse} reads back exactly, or "" where it is empty. */
    public static IntFunction<String> texts(DataColumn column) {
        boolean withTimes = column.type() == ColumnType.DATETIME && Dates.hasTimes(column);
        return row -> column.isEmpty(row) ? "" : text(column, row, withTimes);
    }

    /** For a type that is stored as whole numbers. {@link DataColumn#EMPTY} where the text does not fit. */
    public long whole(String text, ColumnType type, char decimalMark) {
        return switch (type) {
            case BOOL -> Bools.parse(text);
            case DATETIME -> date.scan(text) ? date.micros(dayFirst) : DataColumn.EMPTY;
            case TIMEDELTA -> Durations.parse(text);
            default -> number.scan(text) && number.fits(decimalMark) ? number.whole(decimalMark) : DataColumn.EMPTY;
        };
    }

    /** NaN where the text does not fit. */
    public double real(String text, char decimalMark) {
        return number.scan(text) && number.fits(decimalMark) ? number.real(decimalMark) : Double.NaN;
    }

    private static @Nullable Object valueOf(String text, ColumnType type) {
        if (type == ColumnType.COMPLEX) {
            return ComplexNumbers.canonical(text);
        }
        if (type == ColumnType.FLOAT) {
            double real = new TypedValues(true).real(text, '.');
            return Double.isNaN(real) ? null : real;
        }
        long whole = new TypedValues(type != ColumnType.DATETIME || isDayFirst(text)).whole(text, type, '.');
        return whole == DataColumn.EMPTY ? null : whole;
    }

    private static boolean isDayFirst(String text) {
        DateScanner date = new DateScanner();
        if (date.scan(text) && date.isAmbiguous() && !date.isDotted()) {
            throw new DataException("“" + Json.shortened(text)
                    + "” could have its day or its month first. Write the year first, as in 2027-01-31.");
        }
        return date.micros(true) != DataColumn.EMPTY;
    }

    private static String text(DataColumn column, int row, boolean withTime) {
        return switch (column.type()) {
            case INTEGER -> Long.toString(column.whole(row));
            case FLOAT -> Double.isFinite(column.number(row)) ? Reals.text(column.number(row)) : "";
            case BOOL -> Boolean.toString(column.whole(row) != 0);
            case DATETIME -> Dates.text(column.whole(row), withTime);
            case TIMEDELTA -> Durations.text(column.whole(row));
            case TEXT, COMPLEX -> column.text(row);
        };
    }
}
