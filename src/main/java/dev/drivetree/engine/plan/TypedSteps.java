package dev.drivetree.engine.plan;

import java.util.Map;

/**
 * The steps that hold the typed numbers, the data or the Python that a node rests on, before any actuals or adjustments.
 *
 * @param byCell for the cells that an override gives numbers of their own
 */
public record TypedSteps(int usual, Map<Integer, Integer> byCell) {
    static final TypedSteps FIRST = new TypedSteps(0, Map.of());

    int of(int cell) {
        return byCell.getOrDefault(cell, usual);
    }
}
