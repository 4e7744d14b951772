package dev.drivetree.engine.script;

import dev.drivetree.model.dimension.Shape;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * What a node printed and remarked when it last ran.
 *
 * @param printed by period, for the first periods that printed anything
 */
public record Transcript(SortedMap<Integer, String> printed, List<CalculationMessage> remarks) {
    private static final int MOST_OF_ALL_CELLS = 200_000;

    public static final Transcript SILENT = new Transcript(Collections.emptySortedMap(), List.of());

    /** What a node said in all of its cells. Each printed line starts with its cell. */
    public static Transcript ofCells(Shape shape, IntFunction<Transcript> inCell) {
        SortedMap<Integer, String> printed = new TreeMap<>();
        Set<CalculationMessage> remarks = new LinkedHashSet<>();
        int length = 0;
        for (int cell = 0; cell < shape.cells() && length < MOST_OF_ALL_CELLS; cell++) {
            Transcript said = inCell.apply(cell);
            remarks.addAll(said.remarks());
            for (Map.Entry<Integer, String> period : said.printed().entrySet()) {
                String items = shape.writtenAt(cell);
                String lines = period.getValue()
                        .lines()
                        .map(line -> items + " " + line + "\n")
                        .collect(Collectors.joining());
                printed.merge(period.getKey(), lines, String::concat);
                length += lines.length();
            }
        }
        return new Transcript(printed, List.copyOf(remarks));
    }
}
