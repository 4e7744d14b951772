package dev.drivetree.engine.function.array;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataException;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.formula.Names;
import dev.drivetree.model.json.Json;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the lines of arrayfromcsv. Lines pasted from a spreadsheet have tabs in the place of commas. */
final class TypedRows {
    private TypedRows() {}

    static ArrayValue read(String text) {
        List<List<String>> lines = split(text);
        FunctionFailure.require(
                !lines.isEmpty() && lines.get(0).size() > 1,
                "arrayfromcsv needs a header line, such as: name, tonnes, grade. Each row goes on a line of its own.");
        List<String> header = lines.get(0);
        List<List<String>> rows = lines.subList(1, lines.size());
        for (List<String> row : rows) {
            FunctionFailure.require(
                    row.size() == header.size(),
                    "the row “" + Json.shortened(row.get(0)) + "” has " + Wording.count(row.size() - 1, "value")
                            + " for " + Wording.count(header.size() - 1, "column") + ".");
        }
        return new ArrayValue(
                rows.stream().map(row -> row.get(0)).toList(),
                header.subList(1, header.size()),
                IntStream.range(1, header.size())
                        .mapToObj(column -> rows.stream()
                                .mapToDouble(row -> number(row, column, header))
                                .toArray())
                        .toList());
    }

    private static List<List<String>> split(String text) {
        CsvParserSettings settings = new CsvParserSettings();
        String header = text.strip().lines().findFirst().orElse("");
        // A tab beside a comma only lines the columns up.
        boolean tabs = header.contains(",")
                ? Stream.of(header.split(",", -1))
                        .anyMatch(heading -> heading.strip().contains("\t"))
                : header.contains("\t");
        settings.getFormat().setDelimiter(tabs ? '\t' : header.contains(",") ? ',' : ';');
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setMaxCharsPerColumn(-1);
        settings.setMaxColumns(ArrayLimits.MOST_COLUMNS + 1);
        settings.setInputBufferSize(1 << 12);
        settings.setReadInputOnSeparateThread(false);
        settings.setNullValue("");
        settings.setEmptyValue("");
        try {
            return new CsvParser(settings)
                    .parseAll(new StringReader(text.replace('\r', '\n'))).stream()
                            .map(cells -> Stream.of(cells).map(Names::trim).toList())
                            .filter(cells -> !cells.stream().allMatch(String::isEmpty))
                            .toList();
        } catch (TextParsingException tooWide) {
            throw new FunctionFailure(ErrorKind.LIMIT, "a line of arrayfromcsv is past the limit of 10,000 columns.");
        }
    }

    private static double number(List<String> row, int column, List<String> header) {
        String place = "row “" + Json.shortened(row.get(0)) + "”, column “" + Json.shortened(header.get(column)) + "”";
        FunctionFailure.require(!row.get(column).isEmpty(), place + " is empty, and an array holds only numbers.");
        try {
            return (Double) TypedValues.parse(row.get(column), ColumnType.FLOAT) + 0.0;
        } catch (DataException misfit) {
            throw new FunctionFailure(ErrorKind.VALUE, "in " + place + ": " + misfit.getMessage());
        }
    }
}
