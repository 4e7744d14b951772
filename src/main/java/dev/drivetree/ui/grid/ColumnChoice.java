package dev.drivetree.ui.grid;

import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** @param levels the stretches of time that stand side by side, shortest first */
record ColumnChoice(List<Per> levels) {
    /** Each stretch alone, and then those that are read together. */
    static List<ColumnChoice> all(Timeline timeline) {
        List<Per> offered = Per.choices(timeline);
        return Stream.concat(
                        offered.stream().map(List::of),
                        Stream.of(
                                        List.of(Per.PERIOD, Per.MONTH),
                                        List.of(Per.PERIOD, Per.QUARTER),
                                        List.of(Per.PERIOD, Per.YEAR),
                                        List.of(Per.PERIOD, Per.QUARTER, Per.YEAR),
                                        List.of(Per.MONTH, Per.QUARTER, Per.YEAR),
                                        List.of(Per.QUARTER, Per.YEAR))
                                .filter(offered::containsAll))
                .map(ColumnChoice::new)
                .toList();
    }

    /** The timeline's own periods, for a word that means nothing on it. */
    static ColumnChoice named(String word, Timeline timeline) {
        List<ColumnChoice> all = all(timeline);
        return all.stream()
                .filter(choice -> choice.word().equals(word))
                .findFirst()
                .orElse(all.get(0));
    }

    /** As the address has it. */
    String word() {
        return levels.stream().map(Json::word).collect(Collectors.joining("-"));
    }

    String label(Timeline timeline) {
        List<String> nouns = levels.stream()
                .map(per -> Json.word(per == Per.PERIOD ? timeline.step() : per))
                .toList();
        if (levels.size() == 1) {
            return levels.get(0) == Per.ALL ? "Whole timeline" : "By " + nouns.get(0);
        }
        String words =
                String.join("s, ", nouns.subList(0, nouns.size() - 1)) + "s and " + nouns.get(nouns.size() - 1) + "s";
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** A total follows the last of its periods. */
    List<GridColumn> columns(Timeline timeline, boolean compared) {
        List<GridColumn.Measure> measures =
                compared ? List.of(GridColumn.Measure.values()) : List.of(GridColumn.Measure.VALUE);
        return levels.stream()
                .flatMap(per -> PeriodRange.of(timeline, per).stream()
                        .flatMap(range -> measures.stream()
                                .map(measure -> new GridColumn(range, per, per != levels.get(0), measure))))
                .sorted(Comparator.comparingInt(column -> column.range().end()))
                .toList();
    }
}
