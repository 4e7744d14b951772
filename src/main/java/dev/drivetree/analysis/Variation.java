package dev.drivetree.analysis;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Replacement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The nodes, slices and cells that a sweep or a goal seek gives numbers to. Each goes in as a scenario's override would. */
public final class Variation {
    private final List<NamedResult> inputs;
    private final int[] order;

    /** @throws ModelException where one is there twice */
    public Variation(List<NamedResult> inputs, Dimensions dimensions) {
        Set<ResultAddress> seen = new HashSet<>();
        for (NamedResult input : inputs) {
            if (!seen.add(input.address())) {
                throw new ModelException(input.label() + " is varied twice. Give it one range.");
            }
        }
        this.inputs = inputs;
        this.order =
                dimensions.widestFirst(inputs.stream().map(NamedResult::address).toList());
    }

    /** The model in which each of them is a number. */
    public Model in(Model model, IntToDoubleFunction value) {
        Model changed = model;
        for (int input : order) {
            changed = changed.overridden(
                    inputs.get(input).address(), new Replacement.ByNumber(value.applyAsDouble(input)));
        }
        return changed;
    }

    /** For a what-if evaluation. */
    public Map<ResultAddress, Vector> given(IntFunction<Vector> values) {
        Map<ResultAddress, Vector> given = new LinkedHashMap<>();
        for (int input : order) {
            given.put(inputs.get(input).address(), values.apply(input));
        }
        return given;
    }

    /** @throws ModelException where one number for all of its cells would not be what a person means */
    static void requireVariable(NamedResult input, Shapes shapes, Function<ResultAddress, TotalRule> totals) {
        Shape shape = shapes.of(shapes.requireFit(input).address().node());
        int[] cells = shapes.cellsIn(input.address());
        if (cells.length == 0) {
            throw new ModelException(input.label() + " has no cells to vary. Add an item to it first.");
        }
        TotalRule total = cells.length == 1 ? null : totals.apply(input.address());
        if (total != null && total.adds()) {
            throw new ModelException(input.label() + " is the sum of " + Wording.count(cells.length, "cell")
                    + ", and varying it would put the whole amount in each. Vary one cell, such as "
                    + input.node().name() + shape.writtenAt(cells[0])
                    + ", or multiply it by a new number and vary that."
                    + (total.guessed() ? " If it is a price or a rate, set its total to average." : ""));
        }
    }
}
