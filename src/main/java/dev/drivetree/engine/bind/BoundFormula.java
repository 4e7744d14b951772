package dev.drivetree.engine.bind;

import dev.drivetree.engine.value.Warning;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a node is worked out, with its names resolved, and what that resolution rests on.
 *
 * @param definitions one for each of {@link Node#definitions}
 * @param actuals what goes before all of them in actual periods; null where the node has none, or no period is actual
 * @param bindings the id that each name stood for, or {@link Scope#NO_NODE}
 * @param linkedInputs their ids in canvas order, where the formula takes them
 * @param assumptions what else must stay true of the node and the model for the tree to hold
 * @param perhapsColumns nodes that calculated columns name, and that a column of the same name may hide
 */
public record BoundFormula(
        List<BoundDefinition> definitions,
        @Nullable BoundExpression actuals,
        Map<String, Long> bindings,
        List<Long> linkedInputs,
        List<UnknownName> unknownNames,
        List<Warning> warnings,
        List<BiPredicate<Node, Model>> assumptions,
        Set<Long> perhapsColumns) {
    /**
     * @param formula null for typed numbers, data and Python
     * @param sliceFormulas those of the overrides of some of its cells, by their text
     */
    public record BoundDefinition(
            Node node, @Nullable BoundExpression formula, Map<String, BoundExpression> sliceFormulas) {}

    /** The formula that the node itself has, if any. */
    public @Nullable BoundExpression root() {
        return definitions.get(definitions.size() - 1).formula();
    }

    /** Its formulas, the oldest first, and then the actuals that are in force. */
    public Stream<BoundExpression> expressions() {
        return Stream.concat(
                definitions.stream()
                        .flatMap(definition -> Stream.concat(
                                Stream.ofNullable(definition.formula()), definition.sliceFormulas().values().stream())),
                Stream.ofNullable(actuals));
    }
}
