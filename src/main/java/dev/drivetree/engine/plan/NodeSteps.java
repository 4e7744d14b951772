package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.cell.CellSource;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;

/** The steps of one node, as they are being written. */
final class NodeSteps {
    private final Node node;
    private final int periods;
    private final CellExpressions cells;
    private final CellSteps spreading;
    private final List<Step> steps = new ArrayList<>();
    private final IdentityHashMap<BoundExpression, Integer> ownSteps = new IdentityHashMap<>(0);

    NodeSteps(Node node, int periods, Shapes shapes) {
        this.node = node;
        this.periods = periods;
        this.cells = new CellExpressions(shapes, node);
        this.spreading = new CellSteps(cells.lookups());
    }

    Node node() {
        return node;
    }

    int periods() {
        return periods;
    }

    CellExpressions cells() {
        return cells;
    }

    CellSteps spreading() {
        return spreading;
    }

    List<Step> all() {
        return List.copyOf(steps);
    }

    /** Returns its index. */
    int add(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }

    void set(int index, Step step) {
        steps.set(index, step);
    }

    CallSite site(Definition function, Span span) {
        return new CallSite(function, new Origin(node.id(), node.name()), span, 0, List.of());
    }

    /** Where a part's values are kept. Anything but a node's value gets a step for that. */
    Source sourceOf(BoundExpression part, Reading reading, CellLookup lookup) {
        if (part instanceof BoundExpression.NodeValue value) {
            return new Source(value.node(), Source.RESULT, reading, value.span(), lookup);
        }
        int step = part instanceof BoundExpression.InheritedValue value ? value.definition() : ownStep(part);
        return new Source(node.id(), step, reading, part.span(), lookup);
    }

    /** The index of the step that is just this part. */
    int ownStep(BoundExpression part) {
        Integer known = ownSteps.get(part);
        if (known == null) {
            known = add(stepOf(part));
            ownSteps.put(part, known);
        }
        return known;
    }

    /** In the part's own shape. */
    Step stepOf(BoundExpression part) {
        Shape shape = cells.shapes().of(part);
        IntFunction<CellSource> sources = cells.sourcesOf(part).orElse(null);
        if (sources != null) {
            return CellSteps.ofSources(
                    shape,
                    sources,
                    site(Operators.IDENTITY, part.span()),
                    operand -> sourceOf(operand, Reading.ANY_PERIOD, CellLookup.FIRST));
        }
        StepWriter writer = new StepWriter(this, shape, part);
        return spreading.spread(writer.ending(part.accept(writer), part.span()), shape);
    }
}
