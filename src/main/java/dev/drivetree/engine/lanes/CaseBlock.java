package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.time.Timeline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The cases that are in the lanes now, and which of them the lanes cannot answer. */
final class CaseBlock {
    /** What a function is handed in the place of an error. It is never shown. */
    private static final ErrorValue SOME_ERROR =
            new ErrorValue(ErrorKind.VALUE, "", new ErrorValue.Origin(0, ""), Span.NONE);

    private final Timeline timeline;
    private final Case[] cases;
    private final BitSet givenUp = new BitSet();
    private final double[][] spreads;

    CaseBlock(Timeline timeline, int width) {
        this.timeline = timeline;
        this.cases = new Case[width];
        this.spreads = new double[Kernel.LIVE_ARGUMENTS][width];
    }

    /** Lanes that are left over repeat the last case. */
    void load(List<Case> next) {
        Arrays.setAll(cases, lane -> next.get(Math.min(lane, next.size() - 1)));
        givenUp.clear();
        givenUp.set(next.size(), cases.length);
    }

    Timeline timeline() {
        return timeline;
    }

    int width() {
        return cases.length;
    }

    Case caseIn(int lane) {
        return cases[lane];
    }

    boolean isGivenUp(int lane) {
        return givenUp.get(lane);
    }

    boolean isAllGivenUp() {
        return givenUp.nextClearBit(0) >= cases.length;
    }

    /** Puts a lane's cell where a function's body can read it. */
    static void put(double cell, Vector into, int period) {
        if (Double.isFinite(cell)) {
            into.cells()[period] = cell;
        } else {
            into.set(period, SOME_ERROR);
        }
    }

    /** What a body gave, as a lane's cell. Text or an array does not fit one, and the lane is given up. */
    double take(Vector from, int period, int lane) {
        double number = from.number(period);
        if (Double.isNaN(number) && !(from.get(period) instanceof ErrorValue)) {
            givenUp.set(lane);
        }
        return number;
    }

    /** A shared column is spread over a buffer, which lasts as long as a kernel needs it. */
    double[] cells(LaneColumn column, int period, int argument) {
        if (!column.isShared()) {
            return column.at(period);
        }
        double number = take(column.shared(), period, 0);
        if (Double.isNaN(number) && !(column.shared().get(period) instanceof ErrorValue)) {
            givenUp.set(0, cases.length);
        }
        double[] spread = spreads[argument % spreads.length];
        Arrays.fill(spread, number);
        return spread;
    }
}
