package dev.drivetree.analysis.variance;

import dev.drivetree.analysis.Split;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellDefinition;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A node that differs between two scenarios. It is one change, or one for each of its pieces that differs. */
final class ChangedNode {
    private final Node own;
    private final Node before;
    private final Node after;
    private final Shape shape;
    private final boolean keepsShape;
    private final List<Change> changes = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    /** The overrides of the cells that are the same in both. */
    private final List<Defined> unchanged = new ArrayList<>();

    /** The lists are empty where the node is not split. */
    private record Change(Split.Piece piece, List<Defined> before, List<Defined> after) {}

    private record Defined(ItemSet items, CellDefinition definition) {}

    /**
     * @param own as the model itself has it
     * @param before as the submodel's first variant has it, and {@code after} as its second
     */
    ChangedNode(Node own, Node before, Node after, List<Dimension> split, Submodel submodel) {
        this.own = own;
        this.before = before;
        this.after = after;
        this.shape = submodel.shapes(0).of(own.id());
        this.keepsShape = shape.equals(submodel.shapes(1).of(own.id()));
        List<Split.Piece> pieces = Split.pieces(before, split, submodel.shapes(0));
        if (pieces.stream().anyMatch(piece -> !piece.driver().address().items().isEmpty())) {
            pieces.forEach(piece -> compare(piece, submodel.shapes(0).dimensions()));
            Optional<String> obstacle = obstacle(submodel);
            if (obstacle.isEmpty() && !changes.isEmpty()) {
                return;
            }
            obstacle.ifPresent(cause -> notes.add(own.label() + " is not split, because " + cause + "."));
            changes.clear();
        }
        changes.add(new Change(
                new Split.Piece(NamedResult.of(before), submodel.shapes(0).addressesIn(own.address()), true),
                List.of(),
                List.of()));
    }

    Node node() {
        return before;
    }

    List<Split.Piece> pieces() {
        return changes.stream().map(Change::piece).toList();
    }

    List<String> notes() {
        return notes;
    }

    /** Whether every cell is typed numbers in both. */
    boolean isInput() {
        return keepsShape
                && Stream.of(before, after)
                        .allMatch(node -> node.isInput()
                                && node.definitions().size() == 1
                                && node.get(Field.SLICES).stream()
                                        .map(SliceOverride::replacement)
                                        .allMatch(given -> given instanceof Replacement.ByNumber
                                                || given instanceof Replacement.BySeries));
    }

    /** @param made by the place of a piece */
    Node mixture(IntPredicate made) {
        long count = IntStream.range(0, changes.size()).filter(made).count();
        if (count == 0 || count == changes.size()) {
            return count == 0 ? before : after;
        }
        List<Defined> all = new ArrayList<>(unchanged);
        IntStream.range(0, changes.size())
                .forEach(piece -> all.addAll(
                        made.test(piece)
                                ? changes.get(piece).after()
                                : changes.get(piece).before()));
        List<SliceOverride> slices = new ArrayList<>();
        all.forEach(each -> each.definition()
                .foundation()
                .ifPresent(given -> slices.add(new SliceOverride(each.items(), given, false))));
        int depth = all.stream()
                .mapToInt(each -> each.definition().adjustments().size())
                .max()
                .orElse(0);
        for (int level = 0; level < depth; level++) {
            int first = slices.size();
            for (Defined each : all) {
                if (level < each.definition().adjustments().size()) {
                    slices.add(new SliceOverride(
                            each.items(), each.definition().adjustments().get(level), slices.size() == first));
                }
            }
        }
        // What its own formula reads may be left out of the submodel.
        return (own.isInput()
                        ? own
                        : own.with(
                                Field.BY, shape.axes().stream().map(Axis::name).toList()))
                .with(Field.SLICES, List.copyOf(slices));
    }

    private void compare(Split.Piece piece, Dimensions dimensions) {
        List<Defined> first = defined(before, piece, dimensions);
        List<Defined> second = defined(after, piece, dimensions);
        if (first.equals(second)) {
            unchanged.addAll(first);
        } else {
            changes.add(new Change(piece, first, second));
        }
    }

    /** As one slice where its cells are alike. */
    private List<Defined> defined(Node node, Split.Piece piece, Dimensions dimensions) {
        List<Defined> cells = piece.cells().stream()
                .map(cell -> new Defined(cell.items(), CellDefinition.of(own, node, cell.items(), dimensions)))
                .toList();
        return piece.isSlice()
                        && cells.stream().map(Defined::definition).distinct().count() == 1
                ? List.of(new Defined(
                        piece.driver().address().items(), cells.get(0).definition()))
                : cells;
    }

    private Optional<String> obstacle(Submodel submodel) {
        if (!keepsShape
                || (own.isInput()
                        && !shape.equals(submodel.shapes(0).dimensions().shapeOf(own.get(Field.BY))))) {
            return Optional.of("a scenario changes what it is by");
        }
        List<String> formulas = Stream.concat(
                        unchanged.stream(),
                        changes.stream()
                                .flatMap(change -> Stream.concat(change.before().stream(), change.after().stream())))
                .flatMap(each -> each.definition().all())
                .flatMap(given -> given instanceof Replacement.ByFormula by ? Stream.of(by.formula()) : Stream.empty())
                .distinct()
                .toList();
        if (formulas.stream().anyMatch(FormulaText::isPython)) {
            return Optional.of("a scenario gives it Python");
        }
        return submodel.draws(own) && formulas.stream().anyMatch(FormulaText::hasWords)
                ? Optional.of("its random draws would differ from the scenario's")
                : Optional.empty();
    }
}
