package dev.drivetree.model.edit;

import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Translates what is typed into a node's cells, and changes to the dimensions that it is by. */
public final class CellEdits {
    private final ModelDraft draft;
    private final Set<Long> totalsKept = new HashSet<>(0);

    CellEdits(ModelDraft draft) {
        this.draft = draft;
    }

    /** @throws ModelException for an unknown dimension, and for a parent beside its child */
    public static List<Dimension> checkedBy(List<String> names, Dimensions dimensions) {
        List<Dimension> by = names.stream().map(dimensions::require).toList();
        for (Dimension child : by) {
            dimensions.ancestorsOf(child).stream()
                    .filter(by::contains)
                    .findFirst()
                    .ifPresent(parent -> {
                        throw new ModelException(child.name() + " is in " + parent.name() + ", so what is by "
                                + child.name() + " already adds up by " + parent.name() + ". Choose one of them.");
                    });
        }
        return by;
    }

    /** A formula's dimensions are inferred, so any items may be one of its cells. */
    public static void requireCell(Node node, ItemSet items, Dimensions dimensions) {
        if (!dimensions.hasAll(items)) {
            throw new ConflictException("That item has been deleted in the meantime.");
        }
        if (!node.schema().contains(Field.BY)) {
            throw new ModelException(node.label() + " holds no typed numbers.");
        }
        List<Long> by = node.get(Field.BY).stream()
                .flatMap(name -> dimensions.find(name).stream())
                .map(Dimension::id)
                .sorted()
                .toList();
        if (items.isEmpty()
                || (node.isInput()
                        && !dimensions.itemsIn(items).stream()
                                .map(Item::dimension)
                                .toList()
                                .equals(by))) {
            throw new ModelException(
                    by.isEmpty()
                            ? node.label() + " has no such cell. Break it down by a dimension first."
                            : "A cell of " + node.label() + " needs one item for each of "
                                    + String.join(", ", node.get(Field.BY)) + ".");
        }
    }

    /** The cell's definition once the values are typed in. */
    static Node entered(Edit.EnterCellValues edit, Node cell) {
        if (!cell.schema().contains(Field.VALUES)) {
            throw new ModelException(cell.label() + " has one number for all periods. Make it a series first.");
        }
        return cell.with(
                Field.VALUES, EditTranslator.entered(cell.get(Field.VALUES), edit.firstPeriod(), edit.values()));
    }

    Set<Long> totalsKept() {
        return Set.copyOf(totalsKept);
    }

    String set(Edit.SetCell edit) {
        Node node = draft.node(edit.cell().node());
        ItemSet at = edit.cell().items();
        if (edit.value().isEmpty()) {
            node.typedCells().at(at).ifPresent(cell -> draft.remove(cell.id()));
            return "Reset " + label(node, at);
        }
        requireCell(node, at, dimensions());
        if (node.kind() != NodeKind.NUMBER) {
            throw new ModelException(
                    node.label() + " has a value for each period. Give its values, and not one number.");
        }
        draft.setCell(TypedCell.like(node, at).with(Field.VALUE, edit.value().getAsDouble()));
        return "Change " + label(node, at);
    }

    String enter(Edit.EnterCellValues edit) {
        Node node = draft.node(edit.cell().node());
        ItemSet at = edit.cell().items();
        requireCell(node, at, dimensions());
        Node cell = entered(edit, node.inCell(at, dimensions()));
        if (!node.isInput() && cell.typedOver().equals(node.typedOver())) {
            set(new Edit.SetCell(edit.cell(), OptionalDouble.empty()));
        } else {
            draft.setCell(TypedCell.like(cell, at));
        }
        return "Change the values of " + label(node, at);
    }

    String breakDown(Edit.BreakDown edit) {
        Node node = draft.node(edit.node());
        if (!node.schema().contains(Field.BY)) {
            throw new ModelException(
                    node.label() + " takes its dimensions from what it reads. Break that down instead.");
        }
        List<String> by = checkedBy(Field.BY.check(edit.by()), dimensions()).stream()
                .map(Dimension::name)
                .toList();
        ReshapedOverrides overrides = new ReshapedOverrides(draft.model(), node);
        draft.replace(
                node.isInput() ? Reshaping.of(node, by, edit.keepTotal(), draft.model()) : node.with(Field.BY, by));
        if (edit.keepTotal()) {
            overrides.keepingTotals(draft.model()).forEach(draft::apply);
            totalsKept.add(node.id());
        }
        return by.isEmpty()
                ? "Stop breaking " + node.label() + " down"
                : "Break " + node.label() + " down by " + String.join(", ", by);
    }

    private String label(Node node, ItemSet at) {
        return node.label() + dimensions().written(at);
    }

    private Dimensions dimensions() {
        return draft.model().dimensions();
    }
}
