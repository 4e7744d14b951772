package dev.drivetree.excel.export;

import dev.drivetree.data.Micros;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The timeline in the workbook: the dates that head the columns, and the rows that follow from them. */
final class CalendarRows {
    /** Excel takes 1900 for a leap year, so its earlier dates are a day out. */
    private static final LocalDateTime EARLIEST = LocalDate.of(1900, 3, 1).atStartOfDay();

    private static final int LAST_YEAR = 9999;

    private final Timeline timeline;
    private final Workings workings;
    private final Row starts;
    private final Map<String, Row> rows = new HashMap<>();

    CalendarRows(Timeline timeline, Workings workings, DefinedNames names) {
        this.timeline = timeline;
        this.workings = workings;
        this.starts = names.row(Sheet.MODEL, 1, "Period start", false);
    }

    static boolean isExcelDate(LocalDateTime moment) {
        return !moment.isBefore(EARLIEST) && moment.getYear() <= LAST_YEAR;
    }

    static boolean hasExcelDates(Timeline timeline) {
        return isExcelDate(timeline.start()) && isExcelDate(timeline.startOf(timeline.periods()));
    }

    static double serial(LocalDateTime moment) {
        return Micros.serial(Micros.of(moment));
    }

    Timeline timeline() {
        return timeline;
    }

    ExcelFormula period() {
        return row("Period number", period -> period, RowContent.CONSTANTS);
    }

    /** @param values stand in for the formula where Excel has no such dates */
    ExcelFormula ofStart(String function, String template, Vector values) {
        return hasExcelDates(timeline)
                ? ExcelFormula.fill(template, starts.named())
                : row("Period " + function, values::number, RowContent.CONSTANTS);
    }

    ExcelFormula start() {
        return hasExcelDates(timeline)
                ? starts.named()
                : row("Period start number", period -> serial(timeline.startOf(period)), RowContent.CONSTANTS);
    }

    /** Each period's first day, for counting the days between them. Where Excel has no such dates, they are moved. */
    Row firstDays() {
        boolean dated = hasExcelDates(timeline);
        double moved = dated ? 0 : serial(EARLIEST) - Math.floor(serial(timeline.start()));
        ExcelFormula day = ExcelFormula.fill("INT(@0)", starts.named());
        return held(
                "Period first day",
                period -> Math.floor(serial(timeline.startOf(period))) + moved,
                dated ? period -> day : RowContent.CONSTANTS);
    }

    ExcelFormula actual() {
        int actual = timeline.actualPeriods();
        return row("Period is actual", period -> period < actual ? 1 : 0, RowContent.CONSTANTS);
    }

    ExcelFormula hours() {
        return row(
                "Hours in period", timeline::hoursIn, hasExcelDates(timeline) ? this::hoursIn : RowContent.CONSTANTS);
    }

    ExcelFormula days() {
        ExcelFormula days = ExcelFormula.fill("@0/24", hours());
        return row("Days in period", period -> timeline.hoursIn(period) / 24, period -> days);
    }

    private ExcelFormula hoursIn(int period) {
        ExcelFormula end = period + 1 < timeline.periods()
                ? starts.cell(period + 1)
                : ExcelFormula.number(serial(timeline.startOf(period + 1)));
        return ExcelFormula.fill("ROUND((@0-@1)*24,0)", end, starts.named());
    }

    private ExcelFormula row(String label, IntToDoubleFunction value, RowContent.Cells cells) {
        return held(label, value, cells).named();
    }

    private Row held(String label, IntToDoubleFunction value, RowContent.Cells cells) {
        return rows.computeIfAbsent(label, absent -> {
            Vector values = new Vector(
                    IntStream.range(0, timeline.periods()).mapToDouble(value).toArray());
            return workings.add(label, label, "", RowContent.Role.CALENDAR, values, cells);
        });
    }
}
