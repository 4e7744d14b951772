package dev.drivetree.engine.plan;

import java.util.Arrays;

/** Tarjan's strongly connected components, with explicit stacks so that a chain of any length fits. */
final class StronglyConnectedComponents {
    private static final int NONE = -1;

    private StronglyConnectedComponents() {}

    /**
     * Each vertex's component. Components are numbered from 0, each after all those that it has edges to.
     *
     * @param fromTheLast which end the search starts at
     */
    static int[] of(int[][] edges, boolean fromTheLast) {
        int size = edges.length;
        int[] component = new int[size];
        int[] visitedAt = new int[size];
        int[] lowest = new int[size];
        int[] nextEdge = new int[size];
        int[] path = new int[size];
        int[] unassigned = new int[size];
        Arrays.fill(component, NONE);
        int visits = 0;
        int components = 0;
        int waiting = 0;
        for (int turn = 0; turn < size; turn++) {
            int root = fromTheLast ? size - 1 - turn : turn;
            int depth = 0;
            if (visitedAt[root] == 0) {
                path[depth++] = root;
            }
            while (depth > 0) {
                int vertex = path[depth - 1];
                if (visitedAt[vertex] == 0) {
                    visitedAt[vertex] = ++visits;
                    lowest[vertex] = visits;
                    unassigned[waiting++] = vertex;
                }
                if (nextEdge[vertex] < edges[vertex].length) {
                    int target = edges[vertex][nextEdge[vertex]];
                    if (visitedAt[target] == 0) {
                        // The edge is looked at again once its target is done.
                        path[depth++] = target;
                        continue;
                    }
                    if (component[target] == NONE) {
                        lowest[vertex] = Math.min(lowest[vertex], lowest[target]);
                    }
                    nextEdge[vertex]++;
                    continue;
                }
                depth--;
                if (lowest[vertex] == visitedAt[vertex]) {
                    while (component[vertex] == NONE) {
                        component[unassigned[--waiting]] = components;
                    }
                    components++;
                }
            }
        }
        return component;
    }
}
