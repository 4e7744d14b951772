package dev.drivetree.model.edit;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes the overrides of a node's slices into the node: numbers are typed over its cells, and formulas become branches of an if. */
final class SliceFormulas {
    private static final int MOST_BRANCHES = 30;

    private SliceFormulas() {}

    /**
     * @param definition one of {@link Node#definitions}
     * @param earlier the name of the node that holds the definition before it
     * @param ownNode adds what cannot stand in a formula as a node, and gives its name
     */
    static Node folded(
            Node definition, Optional<String> earlier, Shape shape, Model model, Function<Node, String> ownNode) {
        UnaryOperator<String> reading = formula -> earlier.map(
                        name -> OverrideComposition.substituted(formula, definition.name(), Names.reference(name)))
                .orElse(formula);
        Node rest = definition
                .copy(definition.id(), definition.fields().only(definition.schema()))
                .with(Field.CELLS, definition.typedCells());
        if (rest.kind() == NodeKind.FORMULA) {
            rest = rest.with(Field.FORMULA, reading.apply(rest.get(Field.FORMULA)));
        }
        if (!definition.fields().has(Field.SLICES)) {
            return rest;
        }
        List<Map.Entry<String, List<String>>> runs = new ArrayList<>();
        for (SliceOverride slice : definition.get(Field.SLICES)) {
            if (slice.replacement() instanceof Replacement.ByFormula by) {
                if (runs.isEmpty() || !runs.get(runs.size() - 1).getKey().equals(by.formula())) {
                    runs.add(Map.entry(by.formula(), new ArrayList<>()));
                }
                runs.get(runs.size() - 1).getValue().add(condition(slice.items(), shape, model.dimensions()));
            }
        }
        if (runs.size() > MOST_BRANCHES) {
            throw new ModelException("The cells of " + definition.label() + " have more than " + MOST_BRANCHES
                    + " formulas, which is too many to write as one. Give them numbers, or share a formula.");
        }
        Node formula = rest.kind() == NodeKind.FORMULA && (runs.isEmpty() || !rest.isScript())
                ? rest
                : new Replacement.ByFormula(
                                rest.kind() == NodeKind.NUMBER && !rest.differsByCell()
                                        ? Json.of(rest.get(Field.VALUE)).toString()
                                        : Names.reference(ownNode.apply(rest)))
                        .applyTo(rest);
        String text = formula.get(Field.FORMULA);
        for (Map.Entry<String, List<String>> run : runs) {
            text = "if(" + joined("or", run.getValue()) + ", " + asArgument(reading.apply(run.getKey())) + ", "
                    + asArgument(text) + ")";
        }
        return formula.with(Field.FORMULA, text)
                .with(Field.CELLS, typedCells(formula, definition, shape, model.timeline()));
    }

    /** For a number or a series. */
    static Series inEveryPeriod(Replacement typed, Fill fill, Timeline timeline) {
        if (typed instanceof Replacement.ByNumber number) {
            return Series.mapped(timeline.periods(), period -> number.value());
        }
        Series values = ((Replacement.BySeries) typed).values();
        return Series.of(values.filled(fill, Math.max(timeline.periods(), values.length())));
    }

    private static TypedCells typedCells(Node formula, Node definition, Shape shape, Timeline timeline) {
        Map<ItemSet, Series> typed = new LinkedHashMap<>();
        formula.typedCells().all().forEach(cell -> typed.put(cell.at(), cell.get(Field.VALUES)));
        for (SliceOverride slice : definition.get(Field.SLICES)) {
            for (int cell : shape.cellsIn(slice.items())) {
                ItemSet items = shape.itemSetAt(cell);
                if (slice.replacement() instanceof Replacement.TypedOver over) {
                    typed.put(
                            items,
                            typed.getOrDefault(items, formula.typedOver()).under(over.values()));
                } else {
                    typed.put(
                            items,
                            slice.replacement() instanceof Replacement.ByFormula by
                                    ? by.typedOver()
                                    : inEveryPeriod(slice.replacement(), definition.get(Field.FILL), timeline));
                }
            }
        }
        return TypedCells.of(typed.entrySet().stream()
                .filter(cell -> !cell.getValue().equals(formula.typedOver()))
                .map(cell -> TypedCell.like(formula.with(Field.VALUES, cell.getValue()), cell.getKey()))
                .toList());
    }

    private static String condition(ItemSet slice, Shape shape, Dimensions dimensions) {
        return joined(
                "and",
                dimensions.itemsIn(slice).stream()
                        .map(item -> condition(item, shape, dimensions))
                        .toList());
    }

    /** A parent is spelt out as its children where a formula could not look it up for every cell. */
    private static String condition(Item item, Shape shape, Dimensions dimensions) {
        Axis own = dimensions.axisOf(item);
        List<Axis> inside =
                shape.axes().stream().filter(axis -> axis.decides(own)).toList();
        Axis first = inside.get(0);
        if (inside.size() == 1
                && first.items().stream()
                        .allMatch(child -> first.ancestorOf(child, own).isPresent())) {
            return dimensions.written(List.of(item));
        }
        List<String> children = first.items().stream()
                .filter(child -> first.ancestorOf(child, own).equals(Optional.of(item)))
                .map(child -> dimensions.written(List.of(child)))
                .toList();
        return children.isEmpty() ? "0" : joined("or", children);
    }

    private static String joined(String function, List<String> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : function + "(" + String.join(", ", conditions) + ")";
    }

    /** A comment runs to the end of its line. */
    private static String asArgument(String formula) {
        return Names.trim(formula).replaceFirst("^=\\s*", "") + (formula.contains("#") ? "\n" : "");
    }
}
