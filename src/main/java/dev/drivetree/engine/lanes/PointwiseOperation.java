package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.CallRunner;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A function of this period's arguments: by its kernel across the lanes where it has one, else by its body in each. */
final class PointwiseOperation implements IntConsumer {

    private final CallSite site;
    private final LaneColumn[] arguments;
    private final LaneColumn result;
    private final CaseBlock block;
    private final @Nullable Kernel kernel;
    private final @Nullable LaneComparison comparing;
    private final boolean choosesByLane;
    /** Arguments whose errors the kernel would hide, as a comparison does. */
    private final LaneColumn[] guarded;

    private final Vector[] fallible;
    private final IntFunction<double[]> cells;
    private int period;

    PointwiseOperation(CallSite site, List<LaneColumn> arguments, LaneColumn result, CaseBlock block) {
        Meaning meaning = site.function().meaning();
        this.site = site;
        this.arguments = arguments.toArray(LaneColumn[]::new);
        this.result = result;
        this.block = block;
        this.kernel = site.function().kernel();
        this.comparing = LaneComparison.of(meaning, arguments);
        this.choosesByLane = meaning == Meaning.IF && !arguments.get(0).isShared();
        this.guarded = arguments.stream()
                .limit(site.function().is(Trait.KERNEL_KEEPS_ERRORS) ? 0 : meaning == Meaning.IF ? 1 : arguments.size())
                .filter(argument -> !argument.isShared())
                .toArray(LaneColumn[]::new);
        this.fallible = arguments.stream()
                .filter(LaneColumn::isShared)
                .map(LaneColumn::shared)
                .filter(values -> !values.isAllNumbers())
                .toArray(Vector[]::new);
        this.cells = index -> block.cells(this.arguments[index], period, index);
    }

    @Override
    public void accept(int now) {
        period = now;
        double[] out = result.at(period);
        if (kernel == null || !sharesOnlyNumbers()) {
            laneByLane(out);
        } else if (comparing != null) {
            comparing.run(period, result);
        } else if (choosesByLane && allAgree(arguments[0])) {
            System.arraycopy(cells.apply(arguments[0].at(period)[0] != 0 ? 1 : 2), 0, out, 0, out.length);
        } else {
            kernel.run(cells, arguments.length, out);
            for (LaneColumn argument : guarded) {
                passErrorsOn(argument.at(period), out);
            }
        }
    }

    /** Neighbours in a sweep mostly take the same branch. */
    private boolean allAgree(LaneColumn test) {
        double[] tests = test.at(period);
        return test.lowest(period) == test.highest(period)
                || (Double.isFinite(tests[0]) && Arrays.equals(tests, 0, tests.length - 1, tests, 1, tests.length));
    }

    private boolean sharesOnlyNumbers() {
        for (Vector values : fallible) {
            if (Double.isNaN(values.number(period))) {
                return false;
            }
        }
        return true;
    }

    private static void passErrorsOn(double[] argument, double[] out) {
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] += argument[lane] * 0;
        }
    }

    private void laneByLane(double[] out) {
        Vector[] own = new Vector[arguments.length];
        Arrays.setAll(own, index -> arguments[index].isShared() ? arguments[index].shared() : new Vector(0));
        Vector given = new Vector(0);
        CallRunner call = new CallRunner(site, own, given, block.timeline());
        for (int lane = 0; lane < out.length; lane++) {
            if (!block.isGivenUp(lane)) {
                for (int index = 0; index < own.length; index++) {
                    if (!arguments[index].isShared()) {
                        CaseBlock.put(arguments[index].at(period)[lane], own[index], 0);
                    }
                }
                call.inSample(block.caseIn(lane).sample()).computeInto(period, 0);
                out[lane] = block.take(given, period, lane);
            }
        }
    }
}
