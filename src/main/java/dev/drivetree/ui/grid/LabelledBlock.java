package dev.drivetree.ui.grid;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.grid.BlockLabels.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each value of a pasted block lands, by the labels of its row and its column. */
final class LabelledBlock {
    /** @param parents the labels beside it that name what it is in */
    record NewItem(Axis axis, String name, List<Label> parents) {}

    private final BlockLayout layout;
    private final Dimensions dimensions;
    private final List<List<Label>> rows = new ArrayList<>();
    private final List<Label> columns;
    private final Set<String> totals = new LinkedHashSet<>();
    private int blanks;

    /** @param labels as {@link BlockLabels#read} gives them */
    LabelledBlock(BlockLayout layout, List<List<Label>> labels, Dimensions dimensions) {
        this.layout = layout;
        this.dimensions = dimensions;
        this.columns = labels.get(layout.labelColumns());
        layout.body().forEach(row -> rows.add(new ArrayList<>()));
        for (int line = layout.labelColumns() - 1; line >= 0; line--) {
            addColumn(labels.get(line));
        }
    }

    /** As in a pivot table, a label also holds for the rows below it that have only labels further right, or of another dimension. */
    private void addColumn(List<Label> labels) {
        List<Axis> nested = nestedAxes(labels);
        List<Label> above = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Label label = labels.get(row);
            if (label.text().isEmpty() && rows.get(row).isEmpty()) {
                continue;
            }
            if (!label.text().isEmpty()) {
                int depth = Math.max(0, depthOf(label, nested));
                above.removeIf(outer -> outer.axis() == null || depthOf(outer, nested) >= depth);
                above.add(label);
            }
            rows.get(row).addAll(0, above);
        }
    }

    private static int depthOf(Label label, List<Axis> nested) {
        Axis own = label.axis();
        return IntStream.range(0, nested.size())
                .filter(depth -> own != null && nested.get(depth).decides(own))
                .findFirst()
                .orElse(-1);
    }

    /** The dimensions of one column, outermost first. With several, each item must head those of the next. */
    private static List<Axis> nestedAxes(List<Label> labels) {
        List<Axis> all = labels.stream()
                .map(Label::axis)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Axis> nested = all.stream()
                .filter(axis -> all.stream().noneMatch(other -> other.isIn(axis)))
                .toList();
        List<Label> own = labels.stream()
                .filter(label -> label.axis() != null && nested.contains(label.axis()))
                .toList();
        for (int row = 0; row < own.size() && nested.size() > 1; row++) {
            int depth = depthOf(own.get(row), nested);
            boolean heads = row + 1 < own.size() && depthOf(own.get(row + 1), nested) == depth + 1;
            if (own.get(row).item() == null || (depth < nested.size() - 1 && !heads)) {
                throw new ModelException("Nothing was pasted, because it is not clear where “"
                        + Json.shortened(own.get(row).text()) + "” belongs. Give each dimension a column of its own.");
            }
        }
        return nested;
    }

    /** Parents come before what is in them. */
    List<NewItem> unknown() {
        Map<String, NewItem> found = new LinkedHashMap<>();
        for (List<Label> labels :
                Stream.concat(rows.stream(), columns.stream().map(List::of)).toList()) {
            for (Label label : labels) {
                Axis axis = label.axis();
                if (axis != null && label.item() == null && labels.stream().noneMatch(Label::total)) {
                    List<Dimension> above = dimensions.parentsOf(axis.dimension());
                    List<Label> parents = labels.stream()
                            .filter(other -> other.axis() != null
                                    && above.contains(other.axis().dimension()))
                            .toList();
                    found.putIfAbsent(
                            axis.id() + " " + Names.key(label.text()), new NewItem(axis, label.text(), parents));
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(
                        item -> dimensions.ancestorsOf(item.axis().dimension()).size()))
                .toList();
    }

    /** Whether its labels name periods. */
    boolean isDated() {
        return allLabels().anyMatch(label -> label.period().isPresent());
    }

    private Stream<Label> allLabels() {
        return Stream.concat(rows.stream().flatMap(List::stream), columns.stream());
    }

    /** Whether its values go into one period after another, because nothing tells its columns apart. */
    boolean runsAcross() {
        return columns.size() > 1
                && columns.stream().allMatch(label -> label.text().isEmpty());
    }

    /**
     * The texts for each address, by period. It must have no {@link #unknown} labels.
     *
     * @param fixed the items of the row that is pasted into, for the dimensions that the block does not name
     * @param period for values whose labels name none
     */
    Map<ItemSet, SortedMap<Integer, String>> place(ItemSet fixed, int period, Timeline timeline) {
        List<Axis> named =
                allLabels().map(Label::axis).filter(Objects::nonNull).distinct().toList();
        boolean dated = isDated();
        boolean runsAcross = runsAcross();
        List<Item> kept = dimensions.itemsIn(fixed).stream()
                .filter(item -> named.stream()
                        .noneMatch(axis -> axis.decides(dimensions.axisOf(item))
                                || dimensions.axisOf(item).decides(axis)))
                .toList();
        Map<ItemSet, SortedMap<Integer, String>> placed = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                List<Label> labels = Stream.concat(rows.get(row).stream(), Stream.of(columns.get(column)))
                        .toList();
                List<Item> items = labels.stream()
                        .map(Label::item)
                        .filter(Objects::nonNull)
                        .toList();
                OptionalInt own = labels.stream()
                        .flatMapToInt(label -> label.period().stream())
                        .findFirst();
                String text = layout.body().get(row).get(layout.labelColumns() + column);
                boolean total = labels.stream().anyMatch(Label::total)
                        || (dated && own.isEmpty())
                        || !named.stream()
                                .allMatch(axis -> items.stream()
                                        .anyMatch(
                                                item -> dimensions.axisOf(item).decides(axis)));
                if (total && !text.isEmpty()) {
                    totals.add(nameOfTotal(labels));
                } else if (!total && text.isEmpty()) {
                    blanks++;
                } else if (!total) {
                    ItemSet address =
                            finest(Stream.concat(items.stream(), kept.stream()).toList());
                    int at = own.orElse(runsAcross ? period + column : period);
                    if (placed.computeIfAbsent(address, first -> new TreeMap<>())
                                    .put(at, text)
                            != null) {
                        throw new ModelException("Nothing was pasted, because the block has two values for "
                                + words(address, at, timeline) + ". Add them up first, or leave one out.");
                    }
                }
            }
        }
        return placed;
    }

    String words(ItemSet address, int period, Timeline timeline) {
        return (address.isEmpty() ? "" : dimensions.words(address) + " in ") + PeriodLabels.of(timeline, period);
    }

    /** The labels of the rows and columns that {@link #place} left out. */
    List<String> totals() {
        return List.copyOf(totals);
    }

    int blanks() {
        return blanks;
    }

    private static String nameOfTotal(List<Label> labels) {
        Stream<Label> others = labels.stream()
                .filter(label -> label.period().isEmpty() && !label.text().isEmpty());
        return Stream.concat(labels.stream().filter(Label::total), others)
                .map(Label::text)
                .findFirst()
                .orElse("numbers without a label");
    }

    /** A shop takes its region's place. */
    private ItemSet finest(List<Item> items) {
        return ItemSet.of(items.stream()
                .filter(item -> items.stream()
                        .noneMatch(other -> dimensions.axisOf(other).isIn(dimensions.axisOf(item))))
                .distinct()
                .toList());
    }
}
