package dev.drivetree.excel.export;

import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes Model or Workings: a header of dates, and a row for each line. */
final class PeriodSheet {
    private static final int FIRST = Sheet.FIRST_PERIOD_COLUMN;
    private static final int CELLS_PER_FLUSH = 20_000;

    private final WorkbookContents contents;
    private final Sheet place;
    private final Worksheet sheet;
    private final Timeline timeline;
    private final int actualPeriods;
    private final List<RowContent> lines;

    PeriodSheet(WorkbookContents contents, Sheet place, Workbook workbook) {
        this.contents = contents;
        this.place = place;
        this.sheet = workbook.newWorksheet(place.title());
        this.timeline = contents.model().timeline();
        this.actualPeriods = timeline.actualPeriods();
        this.lines = contents.linesOf(place);
    }

    void write() throws IOException {
        List<NumberFormat> formats =
                IntStream.range(0, lines.size()).mapToObj(this::format).toList();
        header(formats.stream().mapToInt(NumberFormat::width).max().orElse(0));
        int rowsPerFlush = Math.max(1, CELLS_PER_FLUSH / timeline.periods());
        for (int index = 0; index < lines.size(); index++) {
            line(index + 1, lines.get(index), formats.get(index).code());
            if (index % rowsPerFlush == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private NumberFormat format(int index) {
        if (place == Sheet.WORKINGS) {
            return NumberFormat.plain(lines.get(index).values());
        }
        ResultRow row = contents.layout().rows().get(index);
        return NumberFormat.of(
                row.node(), contents.evaluation().values(row.result().address()));
    }

    private void header(int widestNumber) {
        String title = contents.model().name() + " · " + contents.scenario();
        // Scripts find a node by column A, so the title must not be the name of one.
        while (contents.model().node(title).isPresent()) {
            title += " ·";
        }
        Styles.headings(
                sheet, 0, place == Sheet.MODEL ? List.of(title, "Unit", "Kind") : List.of("Node", "Part", "Kind"));
        sheet.width(
                0,
                Styles.widthFor(
                        Stream.concat(
                                Stream.of(title + "   "),
                                lines.stream()
                                        .map(line -> contents.hasDimensions() ? line.label() + "  " : line.label())),
                        16,
                        contents.hasDimensions() ? 60 : 40));
        sheet.width(1, Styles.widthFor(lines.stream().map(RowContent::detail), 7, place == Sheet.MODEL ? 16 : 44));
        sheet.width(2, Styles.widthFor(lines.stream().map(line -> line.role().mark() + " "), 7, 20));
        boolean dated = CalendarRows.hasExcelDates(timeline);
        for (int period = 0; period < timeline.periods(); period++) {
            if (dated) {
                sheet.value(0, FIRST + period, CalendarRows.serial(timeline.startOf(period)));
            } else {
                Styles.text(sheet, 0, FIRST + period, PeriodLabels.of(timeline, period));
            }
            sheet.width(FIRST + period, Math.max(timeline.hasTimesOfDay() ? 19 : 13, widestNumber + 1));
        }
        Styles.header(sheet.range(0, FIRST, 0, FIRST + timeline.periods() - 1).style())
                .horizontalAlignment("right")
                .format(dateFormat())
                .set();
        sheet.freezePane(FIRST, 1);
        if (contents.hasDimensions()) {
            sheet.rowSumsBelow(false);
        }
        sheet.pageOrientation("landscape");
    }

    private String dateFormat() {
        return switch (timeline.step()) {
            case HOUR -> "d mmm yyyy hh:mm";
            case DAY, WEEK -> "d mmm yyyy";
            case MONTH, QUARTER -> "mmm yyyy";
            case YEAR -> "yyyy";
        };
    }

    private void line(int row, RowContent line, String format) {
        Styles.text(sheet, row, 0, line.label());
        Styles.text(sheet, row, 1, line.detail());
        Styles.text(sheet, row, 2, line.role().mark());
        sheet.range(row, 1, row, 2).style().fontColor(Styles.QUIET_INK).set();
        ResultRow result = place == Sheet.MODEL ? contents.layout().rows().get(row - 1) : null;
        boolean bold = result != null
                && !result.hasItems()
                && (result.isTotal() || result.node().get(Field.PUBLISH));
        if (result != null && result.hasItems()) {
            sheet.style(row, 0)
                    .fontColor(Styles.INK)
                    .horizontalAlignment("left")
                    .indent(result.isTotal() ? 1 : 2)
                    .set();

        } else if (bold) {
            sheet.style(row, 0).bold().set();
        } else {
            sheet.style(row, 0).fontColor(Styles.INK).set();
        }
        StyleSetter style =
                sheet.range(row, FIRST, row, FIRST + timeline.periods() - 1).style();
        style.format(format).horizontalAlignment("right").fontColor(Styles.INK);
        if (line.role() == RowContent.Role.FROZEN) {
            style.italic().fillColor(Styles.FROZEN_FILL);
        } else if (line.role().isInput()) {
            style.fontColor(Styles.QUIET_INK);
        } else if (bold) {
            style.bold();
        }
        style.set();
        for (int period = 0; period < timeline.periods(); period++) {
            ExcelFormula formula = line.formulas().at(period);
            if (formula != null) {
                sheet.formula(row, FIRST + period, asXml(formula.at(place, period)));
                if (period < actualPeriods) {
                    sheet.style(row, FIRST + period)
                            .fillColor(Styles.ACTUAL_FILL)
                            .set();
                }
            } else {
                constant(
                        row,
                        FIRST + period,
                        Objects.requireNonNull(line.values()).get(period));
                if (line.role().isInput() || (result != null && result.isTypedOver(period))) {
                    styleAsInput(sheet.style(row, FIRST + period).format(format));
                }
            }
        }
    }

    /** fastexcel writes a formula into its XML as it stands. */
    private static String asXml(String formula) {
        return formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static void styleAsInput(StyleSetter style) {
        style.fontColor(Styles.INPUT_INK)
                .fillColor(Styles.INPUT_FILL)
                .borderStyle("thin")
                .borderColor("BFBFBF")
                .set();
    }

    private void constant(int row, int column, Value value) {
        if (value instanceof NumberValue number) {
            sheet.value(row, column, number.number() + 0.0);
        } else if (value instanceof ErrorValue error) {
            sheet.formula(row, column, CellValues.code(error));
        } else if (value instanceof TextValue text && text.text().isEmpty()) {
            // An empty cell would equal 0.
            sheet.formula(row, column, "\"\"");
        } else {
            Styles.text(sheet, row, column, value instanceof TextValue text ? text.text() : value.describe());
        }
    }
}
