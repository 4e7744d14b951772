package dev.drivetree.engine.plan;

import java.util.Arrays;

/** Numbers every cell of every step of every node. Its result is kept at that number: its slot. */
final class Slots {
    private final long[] nodeIds;
    /** Steps are numbered too, through all of the nodes. */
    private final int[] firstStepOfNode;

    private final int[] nodeOfStep;
    private final int[] firstSlotOfStep;
    private final int[] stepOfSlot;

    /** @param programs in the order of their nodes' ids */
    Slots(CompiledNode[] programs) {
        nodeIds = new long[programs.length];
        firstStepOfNode = new int[programs.length + 1];
        for (int node = 0; node < programs.length; node++) {
            nodeIds[node] = programs[node].node().id();
            firstStepOfNode[node + 1] =
                    firstStepOfNode[node] + programs[node].steps().size();
        }
        nodeOfStep = new int[firstStepOfNode[programs.length]];
        firstSlotOfStep = new int[nodeOfStep.length + 1];
        int index = 0;
        for (int node = 0; node < programs.length; node++) {
            for (Step step : programs[node].steps()) {
                nodeOfStep[index] = node;
                firstSlotOfStep[index + 1] =
                        firstSlotOfStep[index] + step.shape().cells();
                index++;
            }
        }
        stepOfSlot = new int[firstSlotOfStep[index]];
        for (int step = 0; step < index; step++) {
            Arrays.fill(stepOfSlot, firstSlotOfStep[step], firstSlotOfStep[step + 1], step);
        }
    }

    int count() {
        return stepOfSlot.length;
    }

    /** Negative where there is no such node. */
    int nodeIndex(long nodeId) {
        return Arrays.binarySearch(nodeIds, nodeId);
    }

    int nodeOf(int slot) {
        return nodeOfStep[stepOfSlot[slot]];
    }

    /** Its index among its node's steps. */
    int stepOf(int slot) {
        return stepOfSlot[slot] - firstStepOfNode[nodeOf(slot)];
    }

    int cellOf(int slot) {
        return slot - firstSlotOfStep[stepOfSlot[slot]];
    }

    /** The slot of a step's first cell. */
    int of(int nodeIndex, int step) {
        return firstSlotOfStep[firstStepOfNode[nodeIndex] + step];
    }

    int first(int nodeIndex) {
        return of(nodeIndex, 0);
    }

    /** The first cell of the node's value. */
    int result(int nodeIndex) {
        return of(nodeIndex + 1, -1);
    }

    /** One past its last. */
    int end(int nodeIndex) {
        return first(nodeIndex + 1);
    }

    /** The first cell of the step that is read. */
    int firstOf(Step.Source source) {
        int node = nodeIndex(source.node());
        return source.step() == Step.Source.RESULT ? result(node) : of(node, source.step());
    }

    /** What the cell at a slot reads. */
    int readBy(int slot, Step.Source source) {
        return firstOf(source) + source.cells().at(cellOf(slot));
    }

    /** With all of its cells. */
    Step wholeStep(CompiledNode[] programs, int slot) {
        return programs[nodeOf(slot)].steps().get(stepOf(slot));
    }

    Step step(CompiledNode[] programs, int slot) {
        return wholeStep(programs, slot).inCell(cellOf(slot));
    }
}
