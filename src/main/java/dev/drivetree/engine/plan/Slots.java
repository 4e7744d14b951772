package dev.drivetree.engine.plan;

import java.util.Arrays;

/** Numbers every step of every node. A step's result is kept at that number: its slot. */
final class Slots {
    private final long[] nodeIds;
    private final int[] firstOfNode;
    private final int[] nodeOfSlot;

    /** @param programs in the order of their nodes' ids */
    Slots(CompiledNode[] programs) {
        nodeIds = new long[programs.length];
        firstOfNode = new int[programs.length + 1];
        for (int node = 0; node < programs.length; node++) {
            nodeIds[node] = programs[node].node().id();
            firstOfNode[node + 1] = firstOfNode[node] + programs[node].steps().size();
        }
        nodeOfSlot = new int[firstOfNode[programs.length]];
        for (int node = 0; node < programs.length; node++) {
            Arrays.fill(nodeOfSlot, firstOfNode[node], firstOfNode[node + 1], node);
        }
    }

    int count() {
        return nodeOfSlot.length;
    }

    /** Negative where there is no such node. */
    int nodeIndex(long nodeId) {
        return Arrays.binarySearch(nodeIds, nodeId);
    }

    int nodeOf(int slot) {
        return nodeOfSlot[slot];
    }

    int first(int nodeIndex) {
        return firstOfNode[nodeIndex];
    }

    int result(int nodeIndex) {
        return firstOfNode[nodeIndex + 1] - 1;
    }

    int of(Step.Source source) {
        int node = nodeIndex(source.node());
        return source.step() == Step.Source.RESULT ? result(node) : first(node) + source.step();
    }

    Step step(CompiledNode[] programs, int slot) {
        return programs[nodeOf(slot)].steps().get(slot - first(nodeOf(slot)));
    }
}
