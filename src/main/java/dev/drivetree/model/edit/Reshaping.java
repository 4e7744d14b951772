package dev.drivetree.model.edit;

import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Carries an input's numbers over to other dimensions. */
final class Reshaping {
    private final Node node;
    private final Shape before;
    private final Shape after;
    private final boolean keepTotal;
    private final Model model;

    private Reshaping(Node node, List<String> by, boolean keepTotal, Model model) {
        this.node = node;
        this.before = model.dimensions().shapeOf(node.get(Field.BY));
        this.after = model.dimensions().shapeOf(by);
        this.keepTotal = keepTotal;
        this.model = model;
    }

    static Node of(Node node, List<String> by, boolean keepTotal, Model model) {
        return new Reshaping(node, by, keepTotal, model).reshaped().with(Field.BY, by);
    }

    private Node reshaped() {
        if (before.equals(after) || (node.typedCells().isEmpty() && !keepTotal)) {
            return node;
        }
        Shape both = before.union(after);
        Limits.require((long) both.size(), Limits.TYPED_CELLS, "typed cells");
        CellLookup from = lookup(both, before);
        CellLookup to = lookup(both, after);
        int[] shares = new int[before.cells()];
        Map<Integer, List<Integer>> sources = new TreeMap<>();
        for (int cell = 0; cell < both.cells(); cell++) {
            if (from.at(cell) != Axis.NONE && to.at(cell) != Axis.NONE) {
                shares[from.at(cell)]++;
                sources.computeIfAbsent(to.at(cell), first -> new ArrayList<>()).add(from.at(cell));
            }
        }
        requireAllCarried(shares);
        Map<Integer, Node> results = new TreeMap<>();
        sources.forEach((cell, parts) -> results.put(cell, combined(parts, shares)));
        boolean alike = results.size() == after.cells()
                && results.values().stream().distinct().count() == 1;
        Node own = alike ? results.values().iterator().next() : node.uniform();
        List<TypedCell> cells = new ArrayList<>();
        results.forEach((cell, result) -> {
            if (!result.equals(own)) {
                cells.add(TypedCell.like(result, after.itemSetAt(cell)));
            }
        });
        return own.with(Field.CELLS, TypedCells.of(cells));
    }

    private void requireAllCarried(int[] shares) {
        for (int cell = 0; cell < shares.length; cell++) {
            if (shares[cell] == 0
                    && (keepTotal
                            || node.typedCells().at(before.itemSetAt(cell)).isPresent())) {
                throw new ModelException("No cell by " + after.words() + " would hold the numbers of " + node.label()
                        + before.writtenAt(cell) + ". Add the missing items or parents first.");
            }
        }
    }

    private CellLookup lookup(Shape both, Shape one) {
        return CellLookup.between(both, one, List.of())
                .orElseThrow(() -> new ModelException("There is more than one way from " + before.words() + " to "
                        + after.words() + ". Change one dimension at a time."));
    }

    private Node combined(List<Integer> parts, int[] shares) {
        List<Node> cells = parts.stream()
                .map(cell -> node.inCell(before.itemSetAt(cell), model.dimensions()))
                .toList();
        if (!keepTotal && cells.stream().distinct().count() == 1) {
            return cells.get(0);
        }
        IntUnaryOperator divisor = index -> keepTotal ? shares[parts.get(index)] : parts.size();
        if (node.kind() == NodeKind.NUMBER) {
            return cells.get(0)
                    .with(
                            Field.VALUE,
                            IntStream.range(0, parts.size())
                                    .mapToDouble(index -> cells.get(index).get(Field.VALUE) / divisor.applyAsInt(index))
                                    .sum());
        }
        List<Series> typed = cells.stream().map(cell -> cell.get(Field.VALUES)).toList();
        int length = typed.stream().mapToInt(Series::length).max().orElse(0);
        List<double[]> filled = typed.stream()
                .map(series -> series.filled(node.get(Field.FILL), length))
                .toList();
        return cells.get(0)
                .with(
                        Field.VALUES,
                        Series.mapped(
                                length,
                                period -> typed.stream().allMatch(series -> series.isBlank(period))
                                        ? Series.BLANK
                                        : IntStream.range(0, parts.size())
                                                .mapToDouble(
                                                        index -> filled.get(index)[period] / divisor.applyAsInt(index))
                                                .sum()));
    }
}
