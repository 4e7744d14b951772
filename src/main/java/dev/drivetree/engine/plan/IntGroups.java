package dev.drivetree.engine.plan;

import java.util.Arrays;

/** Numbered groups of numbers, end to end in one array, so that a million small groups cost no million objects. */
final class IntGroups {
    private final int[] starts;
    private final int[] members;

    /** @param sizes of each group, with one more place at the end. It takes the array over */
    private IntGroups(int[] sizes) {
        for (int group = 1; group < sizes.length; group++) {
            sizes[group] += sizes[group - 1];
        }
        // Each is its group's end until the members are put in, from the last.
        this.starts = sizes;
        this.members = new int[sizes[sizes.length - 1]];
    }

    /** @param order that of the members within each group */
    static IntGroups of(int[] groupOf, int[] order) {
        int count = 0;
        for (int group : groupOf) {
            count = Math.max(count, group + 1);
        }
        int[] sizes = new int[count + 1];
        for (int group : groupOf) {
            sizes[group]++;
        }
        IntGroups groups = new IntGroups(sizes);
        for (int position = order.length - 1; position >= 0; position--) {
            groups.members[--groups.starts[groupOf[order[position]]]] = order[position];
        }
        return groups;
    }

    /** For each vertex, those that have an edge to it. */
    static IntGroups reversed(int[][] edges) {
        int[] sizes = new int[edges.length + 1];
        for (int[] targets : edges) {
            for (int target : targets) {
                sizes[target]++;
            }
        }
        IntGroups groups = new IntGroups(sizes);
        for (int vertex = 0; vertex < edges.length; vertex++) {
            for (int target : edges[vertex]) {
                groups.members[--groups.starts[target]] = vertex;
            }
        }
        return groups;
    }

    int count() {
        return starts.length - 1;
    }

    /** Its place among all members. A group ends where the next starts. */
    int start(int group) {
        return starts[group];
    }

    /** Those of all groups, in order. */
    int[] members() {
        return members;
    }

    int[] membersOf(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }
}
