package dev.drivetree.testing.dimension;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.Lists.By;
import dev.drivetree.testing.dimension.Lists.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random model with dimensions, and the same model written out with a node for each cell. Both have one scenario. */
public final class RandomDimensionModel {
    public static final String SCENARIO = "What if";
    private static final int PERIODS = 5;
    private static final int INPUTS = 4;
    private static final int FORMULAS = 6;

    private record Input(
            String name, Set<By> by, boolean series, List<Double> own, Map<List<Entry>, List<Double>> typed) {
        Formula formula() {
            return Formula.node(name, by);
        }
    }

    /** @param value a number, or a formula in which %s stands for the node itself */
    private record Adjustment(Formula node, String name, List<Entry> slice, Object value) {}

    private final Random random;
    private final Lists lists;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();
    private final Map<String, Formula> actuals = new HashMap<>();
    /** The narrower of a node's come later. */
    private final List<Adjustment> overrides = new ArrayList<>();

    private Model model;

    public RandomDimensionModel(long seed) {
        random = new Random(seed);
        lists = new Lists(random);
        IntStream.range(0, INPUTS).forEach(index -> inputs.add(input("In" + index)));
        IntStream.range(0, FORMULAS).forEach(index -> formulas.add(formula(index)));
        nodes().forEach((name, node) -> {
            override(name, node);
            inputs.stream()
                    .filter(input -> name.startsWith("F") && input.by.equals(node.by()) && random.nextInt(4) == 0)
                    .findFirst()
                    .ifPresent(input -> actuals.put(name, input.formula()));
        });
        model = withDimensions();
    }

    public Model model() {
        return model;
    }

    /** The address of every cell, with the name of its node in {@link #writtenOut}. */
    public Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>();
        nodes().forEach((name, node) -> lists.cells(node.by())
                .forEach(cell ->
                        cells.put(address(name, key(node.by(), cell)), Formula.cellName(name, node.by(), cell))));
        return cells;
    }

    /** The addresses of the cells that are one typed number. */
    public List<String> numberCells() {
        return inputs.stream()
                .filter(input -> !input.series)
                .flatMap(input -> lists.cells(input.by).stream().map(cell -> address(input.name, key(input.by, cell))))
                .toList();
    }

    public Model writtenOut() {
        List<Map<String, Object>> nodes = new ArrayList<>();
        for (Input input : inputs) {
            for (Map<By, Entry> cell : lists.cells(input.by)) {
                nodes.add(json(
                        input,
                        Formula.cellName(input.name, input.by, cell),
                        input.typed.getOrDefault(key(input.by, cell), input.own)));
            }
        }
        for (int index = 0; index < FORMULAS; index++) {
            Formula formula = formulas.get(index);
            for (Map<By, Entry> cell : lists.cells(formula.by())) {
                nodes.add(json(
                        index,
                        Formula.cellName("F" + index, formula.by(), cell),
                        part -> part.inCell().apply(cell)));
            }
        }
        Map<String, Object> changes = new LinkedHashMap<>();
        for (Adjustment override : overrides) {
            lists.cells(override.node.by()).stream()
                    .filter(cell -> cell.values().containsAll(override.slice))
                    .forEach(cell -> changes.put(
                            Formula.cellName(override.name, override.node.by(), cell),
                            spelt(override, override.node.inCell().apply(cell))));
        }
        return file(List.of(), nodes, changes);
    }

    /** Edits {@link #model} as a person would, and makes the same change to what is written out. */
    public TranslatedEdit edit() {
        TranslatedEdit edit = EditTranslator.translate(model, List.of(nextEdit()));
        model = edit.model();
        return edit;
    }

    private Edit nextEdit() {
        By dimension = lists.anyDimension();
        Entry item = lists.any(dimension);
        long id = idOf(item);
        int choice = random.nextInt(8);
        if (choice == 0) {
            Entry added = lists.add(dimension);
            return new Edit.Add(Item.of(
                    model.dimensions().require(dimension.name()).id(),
                    added.name,
                    added.region == null ? ItemSet.NONE : ItemSet.of(idOf(added.region))));
        } else if (choice == 1) {
            item.name = lists.freshName();
            return new Edit.SetField<>(id, Field.NAME, item.name);
        } else if (choice == 2
                && !item.named
                && dimension != By.Region
                && lists.of(dimension).size() > 1) {
            lists.of(dimension).remove(item);
            return new Edit.Delete(Set.of(id));
        } else if (choice == 3) {
            int place = random.nextInt(lists.of(dimension).size());
            lists.of(dimension).remove(item);
            lists.of(dimension).add(place, item);
            return new Edit.MoveItem(id, place);
        } else if (choice == 4) {
            Entry shop = lists.any(By.Shop);
            shop.region = lists.any(By.Region);
            return new Edit.SetField<>(idOf(shop), Field.IN, ItemSet.of(idOf(shop.region)));
        }
        return choice == 5 ? rewritten(random.nextInt(FORMULAS)) : typed(inputs.get(random.nextInt(INPUTS)));
    }

    /** With the same dimensions, so that whatever reads it stays valid. */
    private Edit rewritten(int index) {
        Stream.generate(() -> formula(index))
                .limit(30)
                .filter(other -> other.by().equals(formulas.get(index).by()))
                .findFirst()
                .ifPresent(other -> formulas.set(index, other));
        return Models.set(
                model, "F" + index, Field.FORMULA, formulas.get(index).text().get());
    }

    private Edit typed(Input input) {
        List<Entry> cell = input.by.stream().map(lists::any).toList();
        List<Double> values = numbers();
        input.typed.put(cell, values);
        ResultAddress address = Models.address(model, address(input.name, cell));
        if (cell.isEmpty()) {
            return input.series
                    ? new Edit.EnterValues(address.node(), 0, values)
                    : Models.set(model, input.name, Field.VALUE, values.get(0));
        }
        return input.series
                ? new Edit.EnterCellValues(address, 0, values)
                : new Edit.SetCell(address, OptionalDouble.of(values.get(0)));
    }

    private long idOf(Entry item) {
        return model.dimensions()
                .requireItem(model.dimensions().require(item.dimension.name()), item.name)
                .id();
    }

    private Input input(String name) {
        Set<By> by = Lists.union(
                Stream.of(By.values())
                        .filter(dimension -> random.nextInt(3) == 0)
                        .toList(),
                Set.of());
        Map<List<Entry>, List<Double>> typed = new LinkedHashMap<>();
        lists.cells(by).stream()
                .filter(cell -> !by.isEmpty() && random.nextInt(4) > 0)
                .forEach(cell -> typed.put(key(by, cell), numbers()));
        return new Input(name, by, !name.equals("In0") && random.nextBoolean(), numbers(), typed);
    }

    private Formula formula(int index) {
        Formula x = Formula.random(random, lists, List.copyOf(nodes().values()).subList(0, INPUTS + index), 3);
        Formula aged = Formula.node("F" + index, Lists.union(x.by(), Set.of(By.Age)));
        return switch (random.nextInt(8)) {
            case 0 -> Formula.of("prior(%s) * 0.5 + %s", List.of(Formula.node("F" + index, x.by()), x));
            case 1 -> Formula.of("prior(%s) * 0.75", List.of(aged)).previous(By.Age, x, lists);
            case 2 -> Formula.of("%s + %s", List.of(aged.previous(By.Age, Formula.plain("0"), lists), x));
            default -> x;
        };
    }

    private void override(String name, Formula node) {
        List<Entry> cell = node.by().stream().map(lists::any).toList();
        List<List<Entry>> slices = new ArrayList<>(List.of(List.of()));
        if (cell.size() > 1 || node.by().contains(By.Shop)) {
            slices.add(List.of(cell.get(0).region == null ? cell.get(0) : cell.get(0).region));
        }
        if (!cell.isEmpty()) {
            slices.add(cell);
        }
        for (List<Entry> slice : slices) {
            if (random.nextInt(5) == 0) {
                slice.forEach(item -> item.named = true);
                // Adjusted one by one, cells that feed each other would compound; as a slice they do not.
                boolean chain =
                        node.by().contains(By.Age) && slice.stream().noneMatch(item -> item.dimension == By.Age);
                overrides.add(new Adjustment(
                        node,
                        name,
                        slice,
                        chain || random.nextBoolean() ? numbers().get(0) : "%s * 1.25 + period()"));
            }
        }
    }

    private Map<String, Formula> nodes() {
        Map<String, Formula> nodes = new LinkedHashMap<>();
        inputs.forEach(input -> nodes.put(input.name, input.formula()));
        for (int index = 0; index < formulas.size(); index++) {
            nodes.put("F" + index, Formula.node("F" + index, formulas.get(index).by()));
        }
        return nodes;
    }

    private Model withDimensions() {
        List<Map<String, Object>> nodes = new ArrayList<>();
        for (Input input : inputs) {
            Map<String, Object> node = json(input, input.name, input.own);
            node.put("by", input.by);
            node.put(
                    "cells",
                    input.typed.entrySet().stream()
                            .map(cell -> Map.of(
                                    "at",
                                    cell.getKey().stream()
                                            .map(item -> item.name)
                                            .toList(),
                                    input.series ? "values" : "value",
                                    input.series
                                            ? cell.getValue()
                                            : cell.getValue().get(0)))
                            .toList());
            nodes.add(node);
        }
        IntStream.range(0, FORMULAS)
                .forEach(index ->
                        nodes.add(json(index, "F" + index, part -> part.text().get())));
        Map<String, Object> changes = new LinkedHashMap<>();
        overrides.forEach(override -> changes.put(
                address(override.name, override.slice),
                spelt(override, override.node.text().get())));
        return file(lists.json(), nodes, changes);
    }

    private Map<String, Object> json(int index, String name, Function<Formula, String> spelling) {
        return Map.of(
                "name",
                name,
                "kind",
                "formula",
                "formula",
                spelling.apply(formulas.get(index)),
                "actuals",
                Optional.ofNullable(actuals.get("F" + index)).map(spelling).orElse(""));
    }

    private static Map<String, Object> json(Input input, String name, List<Double> values) {
        return new HashMap<>(
                input.series
                        ? Map.of("name", name, "kind", "series", "values", values)
                        : Map.of("name", name, "kind", "number", "value", values.get(0)));
    }

    private static Object spelt(Adjustment override, String itself) {
        return override.value instanceof String formula ? formula.formatted(itself) : override.value;
    }

    private static Model file(List<?> dimensions, List<?> nodes, Map<String, Object> changes) {
        return Models.fromFile(new ObjectMapper()
                .valueToTree(Map.of(
                        "format",
                        1,
                        "dimensions",
                        dimensions,
                        "nodes",
                        nodes,
                        "timeline",
                        Map.of(
                                "start",
                                "2027-01-01",
                                "step",
                                "month",
                                "periods",
                                PERIODS,
                                "actualsUntil",
                                "2027-02-28"),
                        "scenarios",
                        List.of(Map.of("name", SCENARIO, "overrides", changes))))
                .toString());
    }

    /** Quarters, so that sums are exact, and now and then a zero to divide by. */
    private List<Double> numbers() {
        return Stream.generate(() -> (random.nextInt(44) - 4) / 4.0)
                .limit(PERIODS)
                .toList();
    }

    private static List<Entry> key(Set<By> by, Map<By, Entry> cell) {
        return by.stream().map(cell::get).toList();
    }

    private static String address(String node, List<Entry> items) {
        return node + items.stream().map(Entry::braces).collect(Collectors.joining());
    }
}
