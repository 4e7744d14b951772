package dev.drivetree.model.edit;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Nodes and notes on their way to a paste, perhaps into another model. There the same id means another item, so typed
 * cells go by their items' names.
 *
 * @param dimensions those of the model that they were copied from
 */
public record CopiedParts(List<Part> parts, Dimensions dimensions) {

    /** For a paste into the same model, whose dimensions and items may have other names by now. */
    public CopiedParts followingRenames(Dimensions now) {
        boolean allRemain = dimensions.all().stream()
                .allMatch(dimension -> now.find(dimension.id()).isPresent());
        return !allRemain
                ? this
                : new CopiedParts(
                        changed(node -> node.with(
                                Field.BY,
                                node.get(Field.BY).stream()
                                        .map(name -> dimensions
                                                .find(name)
                                                .flatMap(old -> now.find(old.id()))
                                                .map(Dimension::name)
                                                .orElse(name))
                                        .toList())),
                        now);
    }

    /** A dimension that the nodes are by, and that the model lacks, comes too, with its items and its parents. */
    public List<Edit> paste(Model into, ToLongFunction<Model> page, Position corner) {
        List<Dimension> missing = nodes().flatMap(node -> node.get(Field.BY).stream())
                .flatMap(name -> dimensions.find(name).stream())
                .filter(dimension -> into.dimensions().find(dimension.name()).isEmpty())
                .flatMap(dimension -> Stream.concat(Stream.of(dimension), dimensions.ancestorsOf(dimension).stream()))
                .filter(dimension -> into.dimensions().find(dimension.name()).isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt((Dimension dimension) ->
                                dimensions.ancestorsOf(dimension).size())
                        .thenComparingLong(Dimension::id))
                .toList();
        List<Edit> edits = new ArrayList<>();
        for (Dimension dimension : missing) {
            edits.add(new Edit.Add(Dimension.named(dimension.name())));
            for (Item item : dimensions.axis(dimension.id()).items()) {
                edits.add(new Edit.Deferred(model -> new Edit.Add(Item.of(
                        model.dimensions().require(dimension.name()).id(),
                        item.name(),
                        namesakes(item.get(Field.IN), model.dimensions())))));
            }
        }
        edits.add(new Edit.Deferred(model -> new Edit.Paste(
                changed(node -> withCellsOf(node, model.dimensions())), page.applyAsLong(model), corner)));
        return edits;
    }

    /** How many typed cells have an item that is not among these. */
    public long cellsLeftOut(Dimensions there) {
        return nodes().flatMap(node -> node.typedCells().all().stream())
                .filter(cell -> namesakes(cell.at(), there).size() < cell.at().size())
                .count();
    }

    private Node withCellsOf(Node node, Dimensions there) {
        return node.with(
                Field.CELLS,
                TypedCells.of(node.typedCells().all().stream()
                        .flatMap(cell -> Stream.of(namesakes(cell.at(), there))
                                .filter(at -> at.size() == cell.at().size())
                                .map(at -> cell.with(Field.AT, at)))
                        .toList()));
    }

    private ItemSet namesakes(ItemSet items, Dimensions there) {
        return ItemSet.of(dimensions.itemsIn(items).stream()
                .flatMap(item -> there
                        .find(dimensions.axisOf(item).name())
                        .flatMap(dimension -> there.item(dimension.id(), item.name()))
                        .stream())
                .toList());
    }

    private Stream<Node> nodes() {
        return parts.stream().filter(Node.class::isInstance).map(part -> unadjusted((Node) part));
    }

    private List<Part> changed(UnaryOperator<Node> change) {
        return parts.stream()
                .map(part -> part instanceof Node node ? change.apply(unadjusted(node)) : part)
                .toList();
    }

    /** What a paste takes of a node that was copied in a scenario. */
    private static Node unadjusted(Node node) {
        return node.definitions().get(0).with(Field.PAGE, node.page()).with(Field.POSITION, node.position());
    }
}
