package dev.drivetree.engine.script;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * What a node printed and remarked when it last ran.
 *
 * @param printed by period, for the first periods that printed anything
 */
public record Transcript(SortedMap<Integer, String> printed, List<CalculationMessage> remarks) {
    public static final Transcript SILENT = new Transcript(Collections.emptySortedMap(), List.of());
}
