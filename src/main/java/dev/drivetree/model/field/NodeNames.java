package dev.drivetree.model.field;

import dev.drivetree.formula.Expression;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.model.link.Renames;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How a field's value mentions nodes. Links, renames, pastes and undo all follow from it.
 *
 * @param in the names in a value, with repeats
 * @param drawn whether they are links drawn by hand, as opposed to what a value is worked out from
 */
public record NodeNames<V>(Function<V, List<String>> in, BiFunction<V, Renames, V> renamed, boolean drawn) {
    static final NodeNames<String> IN_FORMULA = new NodeNames<>(
            formula -> FormulaText.references(formula).stream()
                    .map(Expression.Reference::name)
                    .toList(),
            (formula, renames) -> renames.inFormula(formula),
            false);

    static final NodeNames<String> ONE = new NodeNames<>(
            name -> name.isEmpty() ? List.of() : List.of(name), (name, renames) -> renames.nameFor(name), false);

    static final NodeNames<List<String>> DRAWN = new NodeNames<>(
            names -> names,
            (names, renames) -> names.stream().map(renames::nameFor).toList(),
            true);

    static final NodeNames<InitialValue> IN_INITIAL = new NodeNames<>(
            initial -> initial instanceof InitialValue.FromNode from ? List.of(from.name()) : List.of(),
            (initial, renames) -> initial instanceof InitialValue.FromNode from
                    ? new InitialValue.FromNode(renames.nameFor(from.name()))
                    : initial,
            false);

    static final NodeNames<Replacement> IN_OVERRIDE =
            new NodeNames<>(Replacement::mentions, Replacement::renamed, false);

    static final NodeNames<Optional<Node>> IN_DEFINITION = new NodeNames<>(
            node -> node.map(Mentions::typed).orElse(List.of()),
            (node, renames) -> node.map(inherited -> (Node) renames.apply(inherited)),
            false);

    /** They are no nodes, but follow renames in the same way. */
    static final NodeNames<List<String>> DIMENSIONS = new NodeNames<>(
            names -> List.of(),
            (names, renames) ->
                    names.stream().map(renames.ofDimensions()::nameFor).toList(),
            false);

    static final NodeNames<List<SliceOverride>> IN_SLICES = new NodeNames<>(
            slices -> slices.stream()
                    .flatMap(slice -> slice.replacement().mentions().stream())
                    .toList(),
            (slices, renames) -> slices.stream()
                    .map(slice -> new SliceOverride(
                            slice.items(), slice.replacement().renamed(renames), slice.startsAdjusting()))
                    .toList(),
            false);
}
