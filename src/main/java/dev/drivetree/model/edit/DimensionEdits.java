package dev.drivetree.model.edit;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Translates the edits that concern dimensions and their items. */
final class DimensionEdits {
    private final ModelDraft draft;

    DimensionEdits(ModelDraft draft) {
        this.draft = draft;
    }

    /** After a part is added or changed. Giving an item a parent puts its dimension in the parent's. */
    void settle(long id) {
        Part part = draft.model().require(id);
        if (part instanceof Node node && node.fields().has(Field.BY)) {
            CellEdits.checkedBy(node.get(Field.BY), dimensions());
        } else if (part instanceof Item item) {
            List<Long> above = dimensions().itemsIn(item.get(Field.IN)).stream()
                    .map(Item::dimension)
                    .toList();
            if (above.stream().distinct().count() < above.size()) {
                throw new ModelException(item.name() + " can be in only one item of each dimension.");
            }
            List<Long> known = draft.model().require(item.dimension()).get(Field.PARENT_DIMENSIONS);
            if (!known.containsAll(above)) {
                draft.set(
                        item.dimension(),
                        Field.PARENT_DIMENSIONS,
                        Stream.concat(known.stream(), above.stream()).toList());
                settle(item.dimension());
            }
        } else if (part instanceof Dimension) {
            for (Node node : draft.model().nodes()) {
                List<String> known = node.get(Field.BY).stream()
                        .filter(name -> dimensions().find(name).isPresent())
                        .toList();
                if (dimensions().shapeOf(known).axes().size() < known.size()) {
                    throw new ModelException(node.label() + " is by " + String.join(" and ", known)
                            + ", so one of those cannot be in another. Take the parent off it first.");
                }
            }
        }
    }

    String move(Edit.MoveItem edit) {
        if (!(draft.model().require(edit.item()) instanceof Item item)) {
            throw new ModelException("That needs an item.");
        }
        List<Item> items = new ArrayList<>(dimensions().axisOf(item).items());
        int from = items.indexOf(item);
        int to = Math.max(0, Math.min(edit.place(), items.size() - 1));
        items.add(to, items.remove(from));
        for (int place = 0; place < items.size() && from != to; place++) {
            if (place <= Math.max(from, to) || items.get(place).get(Field.ROW).isPresent()) {
                draft.set(items.get(place).id(), Field.ROW, Optional.of((long) place));
            }
        }
        return "Move " + item.label();
    }

    /** Their typed cells go too. An input that was by a deleted dimension has its own number or values again. */
    void delete(Set<Long> ids) {
        DimensionDeletion deletion = DimensionDeletion.of(draft.model(), ids);
        deletion.cells().forEach(cell -> draft.remove(cell.id()));
        for (Node node : deletion.brokenDown()) {
            draft.set(
                    node.id(),
                    Field.BY,
                    node.get(Field.BY).stream()
                            .filter(name -> dimensions()
                                    .find(name)
                                    .filter(found -> ids.contains(found.id()))
                                    .isEmpty())
                            .toList());
        }
        deletion.items().forEach(item -> draft.remove(item.id()));
        deletion.dimensions().forEach(dimension -> draft.remove(dimension.id()));
    }

    private Dimensions dimensions() {
        return draft.model().dimensions();
    }
}
