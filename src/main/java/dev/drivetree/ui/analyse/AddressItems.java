package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Narrows a chosen node to a cell or a subtotal, with a box for each dimension that it is by. It is hidden for a node without any. */
final class AddressItems extends Div {
    private static final Choice ALL = new Choice(0, "All");

    private final transient Workbench workbench;
    private final transient Runnable onChoice;
    private final transient List<ComboBox<Choice>> boxes = new ArrayList<>();
    private transient Shape shape = Shape.SINGLE;

    private record Choice(long item, String label) {}

    AddressItems(Workbench workbench, Runnable onChoice) {
        this.workbench = workbench;
        this.onChoice = onChoice;
        setClassName("dt-address-items");
        setVisible(false);
    }

    ItemSet items() {
        return ItemSet.of(boxes.stream()
                .flatMap(box -> box.getOptionalValue().stream())
                .filter(choice -> !choice.equals(ALL))
                .mapToLong(Choice::item)
                .distinct()
                .toArray());
    }

    /** What follows the node's name in its address. */
    String written() {
        return workbench.model().dimensions().written(items());
    }

    /** With those of the items that concern the node. */
    void show(Optional<Node> node, ItemSet items) {
        shape = shapeOf(node);
        Dimensions dimensions = workbench.model().dimensions();
        List<Item> picked = dimensions.itemsIn(shape.narrowedBy(items));
        removeAll();
        boxes.clear();
        for (Axis axis : shape.axes()) {
            ComboBox<Choice> box = boxFor(axis, dimensions);
            box.setValue(picked.stream()
                    .filter(item -> axis.decides(dimensions.axisOf(item)))
                    .max(Comparator.comparingInt(item -> dimensions.narrowness(ItemSet.of(item.id()))))
                    .map(item -> choice(item, axis, dimensions))
                    .orElse(ALL));
            boxes.add(box);
            add(box);
        }
        setVisible(!boxes.isEmpty());
    }

    /** Follows a change to the node's dimensions or their items. */
    void follow(Optional<Node> node) {
        if (!shapeOf(node).equals(shape)) {
            show(node, items());
        }
    }

    private Shape shapeOf(Optional<Node> node) {
        return node.map(found -> workbench.results().shown().shape(found.id())).orElse(Shape.SINGLE);
    }

    private ComboBox<Choice> boxFor(Axis axis, Dimensions dimensions) {
        ComboBox<Choice> box = new ComboBox<>(axis.name());
        box.getElement().setProperty("autoselect", true);
        box.setItemLabelGenerator(Choice::label);
        box.setItems(query -> Stream.concat(
                        Stream.of(ALL), itemsFor(axis, dimensions).map(item -> choice(item, axis, dimensions)))
                .filter(choice -> Names.key(choice.label())
                        .contains(Names.key(query.getFilter().orElse(""))))
                .skip(query.getOffset())
                .limit(query.getLimit()));
        box.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                box.setValue(box.getOptionalValue().orElse(ALL));
                onChoice.run();
            }
        });
        return box;
    }

    /** The outermost parents first, and its own items last. */
    static Stream<Item> itemsFor(Axis axis, Dimensions dimensions) {
        List<Dimension> parents = new ArrayList<>(dimensions.ancestorsOf(axis.dimension()));
        Collections.reverse(parents);
        return Stream.concat(
                parents.stream().flatMap(parent -> dimensions.axis(parent.id()).items().stream()),
                axis.items().stream());
    }

    private static Choice choice(Item item, Axis axis, Dimensions dimensions) {
        return new Choice(
                item.id(),
                item.name()
                        + (item.dimension() == axis.id()
                                ? ""
                                : " ("
                                        + dimensions
                                                .find(item.dimension())
                                                .map(Dimension::name)
                                                .orElse("") + ")"));
    }
}
