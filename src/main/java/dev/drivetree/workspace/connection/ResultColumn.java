package dev.drivetree.workspace.connection;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.Micros;
import dev.drivetree.model.json.Json;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Locale;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** One column of a query's result, as the nearest of our types. No value passes through this machine's time zone. */
final class ResultColumn {
    private static final int LONGEST_CELL = 100_000;
    private static final int DIGITS_IN_A_LONG = 18;
    private static final int LAST_YEAR = 9_999;

    // As PostgreSQL counts them in extract(epoch from …).
    private static final Duration MONTH = Duration.ofDays(30);
    private static final Duration YEAR = Duration.ofDays(365).plusHours(6);

    private final String name;
    private final int index;
    private final String sourceType;
    private final ColumnType type;
    private final Column<?> cells;

    ResultColumn(String name, int index, ResultSetMetaData result) throws SQLException {
        this.name = name;
        this.index = index;
        this.sourceType = result.getColumnTypeName(index);
        int digits = result.getPrecision(index);
        this.type = switch (sourceType) {
            case "int2", "int4", "int8", "smallserial", "serial", "bigserial", "oid" -> ColumnType.INTEGER;
            case "numeric" ->
                digits > 0 && digits <= DIGITS_IN_A_LONG && result.getScale(index) == 0
                        ? ColumnType.INTEGER
                        : ColumnType.FLOAT;
            case "float4", "float8" -> ColumnType.FLOAT;
            case "bool" -> ColumnType.BOOL;
            case "date", "timestamp", "timestamptz" -> ColumnType.DATETIME;
            case "time", "interval" -> ColumnType.TIMEDELTA;
            case "money" ->
                throw new DataException("The column “" + name
                        + "” is of type money, whose spelling depends on the database's locale. Add ::numeric to it.");
            case "bytea" ->
                throw new DataException(
                        "The column “" + name + "” holds bytes. Leave it out, or turn it into text with encode().");
            default -> ColumnType.TEXT;
        };
        this.cells = DataColumn.blank(type);
    }

    /** Takes its cell of the current row, and returns the length of that as text. */
    int append(ResultSet source, int row) throws SQLException {
        String text = source.getString(index);
        if (text == null || (type != ColumnType.TEXT && text.equals("NaN"))) {
            cells.appendMissing();
            return 0;
        }
        if (text.length() > LONGEST_CELL) {
            throw misfit(
                    row,
                    String.format(Locale.ROOT, "has more than %,d characters. Shorten it with left().", LONGEST_CELL));
        }
        try {
            if (cells instanceof StringColumn texts) {
                texts.append(text);
            } else if (cells instanceof DoubleColumn reals) {
                reals.append(real(text));
            } else {
                ((LongColumn) cells).append(whole(source, text));
            }
        } catch (ArithmeticException | DateTimeException | NumberFormatException outOfRange) {
            throw misfit(
                    row,
                    "holds " + Json.shortened(text)
                            + ", which is out of range. Filter it out, or empty it with nullif().");
        }
        return text.length();
    }

    DataColumn build() {
        return DataColumn.of(name, type, cells);
    }

    private static double real(String text) {
        double real = Double.parseDouble(text);
        if (Double.isInfinite(real)) {
            throw new ArithmeticException();
        }
        return real;
    }

    private long whole(ResultSet source, String text) throws SQLException {
        long whole = switch (sourceType) {
            case "bool" -> source.getBoolean(index) ? 1 : 0;
            case "date" -> micros(source.getObject(index, LocalDate.class).atStartOfDay());
            case "timestamp" -> micros(source.getObject(index, LocalDateTime.class));
            case "timestamptz" ->
                micros(LocalDateTime.ofInstant(
                        source.getObject(index, OffsetDateTime.class).toInstant(), ZoneOffset.UTC));
            case "time" -> interval(text.replaceFirst("(.*):(.*):(.*)", "PT$1H$2M$3S"));
            case "interval" -> interval(text);
            default -> Long.parseLong(text);
        };
        if (whole == DataColumn.EMPTY) {
            throw new ArithmeticException();
        }
        return whole;
    }

    private static long micros(LocalDateTime moment) {
        if (moment.getYear() < 1 || moment.getYear() > LAST_YEAR) {
            throw new ArithmeticException();
        }
        return Micros.of(moment);
    }

    private static long interval(String iso) {
        String[] parts = iso.split("T", 2);
        Period days = parts[0].equals("P") ? Period.ZERO : Period.parse(parts[0]);
        Duration length = (parts.length == 1 ? Duration.ZERO : Duration.parse("PT" + parts[1]))
                .plus(YEAR.multipliedBy(days.getYears()))
                .plus(MONTH.multipliedBy(days.getMonths()))
                .plusDays(days.getDays());
        return Math.addExact(Math.multiplyExact(length.toSeconds(), Micros.PER_SECOND), length.toNanosPart() / 1_000);
    }

    private DataException misfit(int row, String cause) {
        return new DataException(String.format(Locale.ROOT, "Row %,d of the column “%s” %s", row, name, cause));
    }
}
