package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.byPeriod;
import static dev.drivetree.excel.export.ExcelFormula.fill;

import java.util.function.UnaryOperator;

/** The periods that a finance function covers: a plain range where no input can move its ends. */
final class CashWindow {
    private final Arguments arguments;
    private final int startAt;
    private final boolean whole;
    private final int last;

    private CashWindow(Arguments arguments, int startAt, boolean whole) {
        this.arguments = arguments;
        this.startAt = startAt;
        this.whole = whole;
        this.last = arguments.periods() - 1;
    }

    /** From optional start and end arguments: by default, period 0 to the current one. */
    static CashWindow from(Arguments arguments, int startAt) {
        return new CashWindow(arguments, startAt, false);
    }

    static CashWindow all(Arguments arguments) {
        return new CashWindow(arguments, arguments.count(), true);
    }

    boolean isWholeTimeline() {
        return whole;
    }

    boolean standsStill() {
        return whole || (hasEnd() && !arguments.canVaryByPeriod(startAt) && !arguments.canVaryByPeriod(startAt + 1));
    }

    /** @param ofNothing the result in the periods before the window's start */
    ExcelFormula over(int flowsAt, UnaryOperator<ExcelFormula> ofRange, ExcelFormula ofNothing) {
        Row row = arguments.rowOfNumbers(flowsAt);
        if (!isPlain()) {
            ExcelFormula flows =
                    fill("INDEX(@0,1,@1+1):INDEX(@0,1,@2+1)", TimeForms.known(arguments, flowsAt, row), start(), end());
            ExcelFormula result = ofRange.apply(flows);
            return checked(hasEnd() ? result : fill("IF(@0<@1,@2,@3)", end(), start(), ofNothing, result));
        }
        int first = plainStart();
        return byPeriod(arguments.periods(), period -> {
            int end = plainEnd(period);
            if (end < first) {
                return ofNothing;
            }
            if (end > arguments.lastKnown(flowsAt, whole ? 0 : period)) {
                return TimeForms.READS_AHEAD;
            }
            return ofRange.apply(whole || hasEnd() ? row.anchored(first, end) : row.growing(first, end));
        });
    }

    ExcelFormula ofLength(UnaryOperator<ExcelFormula> form) {
        if (isPlain() && (whole || hasEnd())) {
            return form.apply(ExcelFormula.number(plainEnd(0) - plainStart() + 1));
        }
        ExcelFormula length = hasStart() ? fill("MAX(0,@0-@1+1)", end(), start()) : fill("@0+1", end());
        return isPlain() ? form.apply(length) : checked(form.apply(length));
    }

    private boolean hasStart() {
        return arguments.count() > startAt;
    }

    private boolean hasEnd() {
        return arguments.count() > startAt + 1;
    }

    private boolean isPlain() {
        return (!hasStart() || isFixedFrom(startAt, 0)) && (!hasEnd() || isFixedFrom(startAt + 1, plainStart()));
    }

    private boolean isFixedFrom(int index, int least) {
        return arguments.isAlwaysWhole(index) && arguments.isAlways(index, period -> period >= least && period <= last);
    }

    private int plainStart() {
        return hasStart() ? (int) arguments.fixed(startAt).orElseThrow() : 0;
    }

    private int plainEnd(int period) {
        if (whole) {
            return last;
        }
        return hasEnd() ? (int) arguments.fixed(startAt + 1).orElseThrow() : period;
    }

    private ExcelFormula start() {
        return arguments.repeatedNumber(startAt);
    }

    private ExcelFormula end() {
        return hasEnd()
                ? arguments.repeatedNumber(startAt + 1)
                : arguments.calendar().period();
    }

    private ExcelFormula checked(ExcelFormula result) {
        String condition = hasEnd() ? "AND(@0=INT(@0),@1=INT(@1),@0>=0,@0<=@1,@1<=@2)" : "AND(@0=INT(@0),@0>=0,@0<=@2)";
        return result.provided(fill(condition, start(), end(), ExcelFormula.number(last)));
    }
}
