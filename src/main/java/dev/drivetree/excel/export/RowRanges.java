package dev.drivetree.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Any number of rows as the arguments of one function: those below each other are a range. */
final class RowRanges {
    /** Well within Excel's 255 arguments, and short enough for three such lists in one formula. */
    private static final int MOST_RANGES = 60;

    private final int count;
    private final List<ExcelFormula> ranges;
    private final Function<ExcelFormula, Row> holder;

    /** @param holder puts a partial result on a helper row, where the rows are too scattered for one formula */
    RowRanges(List<Row> rows, Function<ExcelFormula, Row> holder) {
        this.count = rows.size();
        this.ranges = rangesOf(rows);
        this.holder = holder;
    }

    /** @param function SUM, AVERAGE, MIN, MAX or COUNT, of at least one row */
    ExcelFormula apply(String function) {
        if (ranges.size() <= MOST_RANGES) {
            return ExcelFormula.call(function, ranges);
        }
        if (function.equals("AVERAGE")) {
            return ExcelFormula.fill("@0/@1", apply("SUM"), ExcelFormula.number(count));
        }
        List<Row> partial = new ArrayList<>();
        for (int first = 0; first < ranges.size(); first += MOST_RANGES) {
            partial.add(holder.apply(
                    ExcelFormula.call(function, ranges.subList(first, Math.min(first + MOST_RANGES, ranges.size())))));
        }
        return new RowRanges(partial, holder).apply(function.equals("COUNT") ? "SUM" : function);
    }

    private static List<ExcelFormula> rangesOf(List<Row> rows) {
        List<ExcelFormula> ranges = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= rows.size(); end++) {
            Row top = rows.get(first);
            Row bottom = rows.get(end - 1);
            if (end == rows.size()
                    || rows.get(end).sheet() != top.sheet()
                    || rows.get(end).number() != bottom.number() + 1) {
                ranges.add(
                        top.equals(bottom)
                                ? top.named()
                                : ExcelFormula.inOwnColumn(top.sheet(), top.number(), bottom.number()));
                first = end;
            }
        }
        return ranges;
    }
}
