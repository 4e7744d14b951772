package dev.drivetree.engine.function;

import dev.drivetree.data.DataException;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.time.Timeline;
import java.util.function.Supplier;

/** Runs a function's body for one period at a time, and stores what it gives or why it fails. */
public final class CallRunner extends Call {
    private final Definition.Body body;

    /** For a call outside any loop. */
    public CallRunner(CallSite site, Vector[] arguments, Vector result, Timeline timeline) {
        this(site, arguments, result, timeline, LoopArguments.NONE);
    }

    public CallRunner(CallSite site, Vector[] arguments, Vector result, Timeline timeline, LoopArguments loop) {
        super(site, arguments, result, timeline, loop);
        this.body = site.function().body();
    }

    /** Which of a simulation's samples its draws belong to. An ordinary evaluation is 0. */
    public CallRunner inSample(long other) {
        sample = other;
        return this;
    }

    /** Gives the items that its errors name. */
    public CallRunner inCell(Supplier<String> items) {
        cell = items;
        return this;
    }

    public void compute(int period) {
        computeInto(period, period);
    }

    /** @param cell of the result. Only a function that reads no other periods can have it differ from the period */
    public void computeInto(int period, int cell) {
        this.period = period;
        metArray = false;
        double number = attempt(body);
        if (metArray && site().function().is(Trait.BY_CELL)) {
            number = attempt(call -> give(CellByCell.apply(call)));
        }
        if (outcome == null && !Double.isFinite(number)) {
            fail(ErrorKind.VALUE, notFinite(number));
        }
        if (outcome == null) {
            result.cells()[cell] = number;
        } else {
            result.set(cell, outcome);
        }
    }

    private double attempt(Definition.Body work) {
        outcome = null;
        try {
            requireRoom();
            return work.compute(this);
        } catch (FunctionFailure failure) {
            return fail(failure.kind(), String.valueOf(failure.getMessage()));
        } catch (DataException refusal) {
            FunctionFailure failure = FunctionFailure.of(refusal);
            return fail(failure.kind(), String.valueOf(failure.getMessage()));
        }
    }
}
