package dev.drivetree.engine;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.time.Timeline;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One node's formulas, written out for single cells and run again with the same draws. Each cell's calls and operators
 * have sites of their own, by which their results are kept. One thread uses it at a time.
 */
public final class NodeParts {
    private final Timeline timeline;
    private final Shape shape;
    private final CellExpressions cells;
    private final ExpressionValues leaves;
    private final IdentityHashMap<CallSite, Map<Integer, LoopArguments>> loopsByCell = new IdentityHashMap<>(0);
    private final IdentityHashMap<CallSite, LoopArguments> loops = new IdentityHashMap<>(0);
    private final IdentityHashMap<CallSite, Result> results = new IdentityHashMap<>();
    private final Set<CallSite> shared = Collections.newSetFromMap(new IdentityHashMap<>(0));

    /**
     * What one call or operator gave.
     *
     * @param argumentsInLoop those that share a feedback loop with it
     */
    public record Result(Vector values, LoopArguments argumentsInLoop) {}

    NodeParts(Evaluation evaluation, Node node) {
        this.timeline = evaluation.model().timeline();
        this.shape = evaluation.shapes().of(node.id());
        this.cells = new CellExpressions(evaluation.shapes(), node, this::siteInCell);
        this.leaves = ExpressionValues.in(node, evaluation);
    }

    public CellExpressions cells() {
        return cells;
    }

    /** A whole formula, as one of the node's cells has it. */
    public BoundExpression inCell(BoundExpression formula, int cell) {
        return cells.readBy(shape, cell, formula);
    }

    /** Also works out the {@link #resultAt result} of every part within it. */
    public Vector values(BoundExpression written) {
        if (written instanceof BoundExpression.Call call) {
            return run(call.site(), call.arguments());
        }
        if (written instanceof BoundExpression.NewColumns columns) {
            return run(columns.site(), columns.operands());
        }
        return written instanceof BoundExpression.Chain chain ? run(chain) : written.accept(leaves);
    }

    public Result resultAt(CallSite site) {
        return Objects.requireNonNull(results.get(site));
    }

    /** Whether the call has fewer cells than the node, so that several of those read each. */
    public boolean isShared(CallSite site) {
        return shared.contains(site);
    }

    void noteLoop(CallSite site, int cell, LoopArguments inLoop) {
        if (!inLoop.equals(LoopArguments.NONE)) {
            loopsByCell.computeIfAbsent(site, first -> new HashMap<>()).put(cell, inLoop);
            // Without dimensions, a formula is written out as it stands.
            loops.put(site, inLoop);
        }
    }

    private CallSite siteInCell(CallSite site, Shape own, int cell) {
        CallSite copy = new CallSite(
                site.function(),
                site.node().inCell(own.writtenAt(cell)),
                site.span(),
                site.drawStream(),
                site.argumentNodes());
        LoopArguments inLoop = loopsByCell.getOrDefault(site, Map.of()).get(cell);
        if (inLoop != null) {
            loops.put(copy, inLoop);
        }
        if (own.size() < shape.size()) {
            shared.add(copy);
        }
        return copy;
    }

    private Vector run(BoundExpression.Chain chain) {
        Result known = results.get(chain.rest().get(chain.rest().size() - 1).site());
        if (known != null) {
            return known.values();
        }
        Vector left = values(chain.first());
        for (BoundExpression.Operation next : chain.rest()) {
            left = compute(next.site(), left, values(next.operand()));
        }
        return left;
    }

    private Vector run(CallSite site, List<BoundExpression> arguments) {
        Result known = results.get(site);
        if (known != null) {
            return known.values();
        }
        Vector[] values = new Vector[arguments.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = values(arguments.get(index));
        }
        return compute(site, values);
    }

    private Vector compute(CallSite site, Vector... arguments) {
        LoopArguments inLoop = loops.getOrDefault(site, LoopArguments.NONE);
        Vector values = ExpressionValues.compute(site, arguments, timeline, inLoop, 0);
        results.put(site, new Result(values, inLoop));
        return values;
    }
}
