package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.CallRunner;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.value.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A function that reads other periods. Each lane has a call of its own, which sees that lane's timeline. */
final class AcrossPeriodsOperation implements IntConsumer {
    private final CallSite site;
    private final List<LaneColumn> arguments;
    private final LoopArguments loop;
    private final LaneColumn result;
    private final CaseBlock block;
    private final boolean oneValue;
    private Lane[] lanes = {};

    @SuppressWarnings("ArrayRecordComponent") // its call reads this very array
    private record Lane(Vector[] arguments, Vector result, CallRunner call) {}

    /** The arguments outside its loop must be from earlier passes, and kept. A waiting one holds the period before. */
    AcrossPeriodsOperation(
            CallSite site, List<LaneColumn> arguments, LoopArguments loop, LaneColumn result, CaseBlock block) {
        this.site = site;
        this.arguments = arguments;
        this.loop = loop;
        this.result = result;
        this.block = block;
        this.oneValue = site.function().timing() == Timing.WHOLE_TIMELINE;
    }

    @Override
    public void accept(int period) {
        if (period == 0) {
            lanes = IntStream.range(0, block.width()).mapToObj(this::begin).toArray(Lane[]::new);
        }
        double[] out = result.at(period);
        for (int index = 0; index < out.length; index++) {
            Lane lane = lanes[index];
            if (!block.isGivenUp(index) && (period == 0 || !oneValue)) {
                for (int argument = 0; argument < arguments.size(); argument++) {
                    int known =
                            loop.lastKnown(argument, period, block.timeline().periods());
                    if (loop.isInLoop(argument) && known >= 0) {
                        CaseBlock.put(arguments.get(argument).at(period)[index], lane.arguments()[argument], known);
                    }
                }
                lane.call().compute(period);
            }
            out[index] = block.take(lane.result(), period, index);
        }
    }

    private Lane begin(int lane) {
        Vector[] own = new Vector[arguments.size()];
        Arrays.setAll(own, argument -> timelineOf(argument, lane));
        Vector given = new Vector(new double[oneValue ? 1 : block.timeline().periods()]);
        return new Lane(own, given, new CallRunner(site, own, given, block.timeline(), loop));
    }

    private Vector timelineOf(int argument, int lane) {
        LaneColumn column = arguments.get(argument);
        if (column.isShared()) {
            return column.shared();
        }
        Vector values = new Vector(new double[block.timeline().periods()]);
        if (loop.isInLoop(argument)) {
            return values;
        }
        for (int period = 0; period < values.cells().length; period++) {
            CaseBlock.put(column.at(period)[lane], values, period);
        }
        return values.compacted();
    }
}
