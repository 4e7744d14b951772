package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.byPeriod;
import static dev.drivetree.excel.export.ExcelFormula.fill;

import dev.drivetree.model.time.Timeline;

/** The functions that read other periods, as references to other columns. */
final class TimeForms {
    /** For a period that a loop has yet to compute. Referring to it would be a circle. */
    static final ExcelFormula READS_AHEAD = ExcelFormula.atom("#REF!");

    private TimeForms() {}

    /** As much of an argument's row as a cell may read. INDEX fails beyond it, as the model does. */
    static ExcelFormula known(Arguments a, int index, Row row) {
        return a.isInLoop(index)
                ? byPeriod(a.periods(), period -> {
                    int last = a.lastKnown(index, period);
                    return last < 0 ? READS_AHEAD : row.growing(0, last);
                })
                : row.anchored(0, a.periods() - 1);
    }

    static ExcelFormula prior(Arguments a) {
        Row row = a.row(0);
        ExcelFormula initial = a.value(1);
        return byPeriod(a.periods(), period -> period == 0 ? initial : row.cell(period - 1))
                .as(a.typeOf(0, 1));
    }

    static ExcelFormula offset(Arguments a) {
        Row row = a.row(0);
        ExcelFormula otherwise = a.value(2);
        if (a.isAlwaysWhole(1)) {
            double shift = a.fixed(1).orElseThrow();
            return byPeriod(a.periods(), period -> {
                        double wanted = period + shift;
                        if (wanted < 0 || wanted >= a.periods()) {
                            return otherwise;
                        }
                        return wanted > a.lastKnown(0, period) ? READS_AHEAD : row.cell((int) wanted);
                    })
                    .as(a.typeOf(0, 2));
        }
        ExcelFormula shift = a.repeatedNumber(1);
        ExcelFormula wanted = fill("@0+@1", a.calendar().period(), shift);
        return fill(
                        "IF(OR(@0<0,@0>=@1),@2,INDEX(@3,1,@0+1))",
                        wanted,
                        ExcelFormula.number(a.periods()),
                        otherwise,
                        known(a, 0, row))
                .provided(fill("@0=INT(@0)", shift))
                .as(a.typeOf(0, 2));
    }

    static ExcelFormula at(Arguments a) {
        Row row = a.row(0);
        if (a.isAlwaysWhole(1) && a.isAlways(1, wanted -> wanted >= 0 && wanted < a.periods())) {
            int wanted = (int) a.fixed(1).orElseThrow();
            return byPeriod(a.periods(), period -> wanted > a.lastKnown(0, period) ? READS_AHEAD : row.anchored(wanted))
                    .as(a.typeOf(0));
        }
        ExcelFormula wanted = a.repeatedNumber(1);
        return fill("INDEX(@0,1,@1+1)", known(a, 0, row), wanted)
                .provided(fill("AND(@0>=0,@0=INT(@0))", wanted))
                .as(a.typeOf(0));
    }

    static ExcelFormula cumulative(Arguments a) {
        Row row = a.rowOfNumbers(0);
        return fill("SUM(@0)", byPeriod(a.periods(), period -> row.growing(0, period)));
    }

    static ExcelFormula yearToDate(Arguments a) {
        Row row = a.rowOfNumbers(0);
        Timeline timeline = a.calendar().timeline();
        int[] firstOfYear = new int[a.periods()];
        for (int period = 1; period < firstOfYear.length; period++) {
            firstOfYear[period] = timeline.startsFiscalYear(period) ? period : firstOfYear[period - 1];
        }
        return fill("SUM(@0)", byPeriod(a.periods(), period -> row.growing(firstOfYear[period], period)));
    }

    static ExcelFormula total(Arguments a) {
        int last = a.periods() - 1;
        return last > a.lastKnown(0, 0)
                ? READS_AHEAD
                : fill("SUM(@0)", a.rowOfNumbers(0).anchored(0, last));
    }

    /** @param summary Excel's function of the last n periods */
    static ExcelFormula moving(String summary, Arguments a) {
        Row row = a.rowOfNumbers(0);
        if (a.isAlwaysWhole(1) && a.isAlways(1, length -> length >= 1)) {
            double length = a.fixed(1).orElseThrow();
            return fill(
                    summary + "(@0)",
                    byPeriod(a.periods(), period -> row.moving((int) Math.max(0, period + 1 - length), period)));
        }
        ExcelFormula length = a.repeatedNumber(1);
        ExcelFormula soFar = byPeriod(a.periods(), period -> row.growing(0, period));
        return fill(
                        summary + "(INDEX(@0,1,MAX(1,@1+2-@2)):INDEX(@0,1,@1+1))",
                        soFar,
                        a.calendar().period(),
                        length)
                .provided(isCount(length));
    }

    /** Where n varies, helper rows hold each period's part and the period at which its parts stop. */
    static ExcelFormula spread(Arguments a) {
        ExcelFormula count = a.repeatedNumber(1);
        if (!a.canVaryByPeriod(1)) {
            return fill("@0/@1", moving("SUM", a), count);
        }
        ExcelFormula now = a.calendar().period();
        Row stops = a.rowFor(fill("@0+@1", now, count).provided(isCount(count)));
        Row parts = a.rowFor(fill("@0/@1", a.number(0), count));
        // SUMIF alone would pass over an n that is an error.
        return fill(
                "SUMIF(@0,\">\"&@1,@2)+0*SUM(@0)",
                byPeriod(a.periods(), period -> stops.growing(0, period)),
                now,
                byPeriod(a.periods(), period -> parts.growing(0, period)));
    }

    private static ExcelFormula isCount(ExcelFormula number) {
        return fill("AND(@0>=1,@0=INT(@0))", number);
    }
}
