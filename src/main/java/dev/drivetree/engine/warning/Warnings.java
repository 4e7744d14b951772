package dev.drivetree.engine.warning;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Adjustment;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Looks a finished evaluation over for what is probably not meant. Nothing here runs unless it is asked for. */
public final class Warnings {
    private Warnings() {}

    /** Those of every node, in the nodes' order. */
    public static List<Warning> of(Evaluation evaluation) {
        return evaluation.model().nodes().stream()
                .flatMap(node -> of(node, evaluation).stream())
                .toList();
    }

    /** Those of some results, and of every node that drives them. */
    public static List<Warning> behind(List<NamedResult> results, Evaluation evaluation) {
        Set<Long> drivers = evaluation
                .plan()
                .nodesBehind(results.stream().map(NamedResult::address).toList());
        return evaluation.model().nodes().stream()
                .filter(node -> drivers.contains(node.id()))
                .flatMap(node -> of(node, evaluation).stream())
                .toList();
    }

    public static List<Warning> of(Node node, Evaluation evaluation) {
        List<Warning> found = new ArrayList<>(
                evaluation.formula(node).map(BoundFormula::warnings).orElse(List.of()));
        if (!evaluation.isPending(node)) {
            compounding(node, evaluation).ifPresent(found::add);
            gapsInList(node, evaluation.model()).ifPresent(found::add);
            found.addAll(DataWarnings.of(node, evaluation));
            found.addAll(DimensionWarnings.of(node, evaluation));
        }
        return found;
    }

    /** An inherited formula reads its own unadjusted past, but a prior value or any other node reads the adjusted one. */
    private static Optional<Warning> compounding(Node node, Evaluation evaluation) {
        if (node.get(Field.INHERITED).isEmpty() && !node.fields().has(Field.SLICES)) {
            return Optional.empty();
        }
        Plan plan = evaluation.plan();
        List<Node> definitions = node.definitions();
        if (definitions.size() < 2 || evaluation.formula(node).isEmpty()) {
            return Optional.empty();
        }
        int result = plan.resultSlot(node.id());
        int inherited = plan.slotOfStep(node.id(), definitions.size() - 2);
        Shape shape = evaluation.shapes().of(node.id());
        boolean grows = IntStream.range(0, shape.cells())
                .filter(cell ->
                        plan.graph().stageOf(inherited + cell) == plan.graph().stageOf(result + cell))
                .mapToObj(cell ->
                        node.inCell(shape.itemSetAt(cell), evaluation.model().dimensions()))
                .anyMatch(cell ->
                        Adjustment.in(cell.get(Field.FORMULA), node.name()).isPresent());
        return grows
                ? Optional.of(new Warning(
                        new ErrorValue.Origin(node.id(), node.name()),
                        "this change comes back to it through another node's earlier value, so it builds up from period to period.",
                        Span.NONE,
                        null))
                : Optional.empty();
    }

    /** A series' fill is gone once it has become a formula, while a scenario may still hold a list that relied on it. */
    private static Optional<Warning> gapsInList(Node node, Model scenario) {
        boolean overFormula = node.kind() == NodeKind.SERIES
                && scenario.baseline()
                        .node(node.id())
                        .filter(own -> own.kind() == NodeKind.FORMULA)
                        .isPresent();
        return IntStream.range(0, overFormula ? scenario.timeline().periods() : 0)
                .filter(node.get(Field.VALUES)::isBlank)
                .boxed()
                .findFirst()
                .map(period -> DataWarnings.about(
                        node,
                        "this scenario's list replaces its formula, and has no number for "
                                + PeriodLabels.of(scenario.timeline(), period)
                                + ", which counts as 0. Fill the list, or reset it."));
    }
}
