package dev.drivetree.model.edit;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.link.Renames;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The parts that a paste adds. */
final class PastedParts {
    private PastedParts() {}

    static List<Part> of(Edit.Paste paste, Model model, KnownColumns columns) {
        Map<String, String> newNameByKey = newNames(paste.parts(), model);
        return BlockPlacement.moved(paste.parts(), paste.page(), paste.at()).stream()
                .sorted(Comparator.comparingLong(Part::id))
                .map(part -> part instanceof Node node ? fitted(copyOf(node, newNameByKey, columns), model) : part)
                .toList();
    }

    /** A relative override means nothing outside its scenario, so a node under one is copied as it is inherited. */
    private static Node copyOf(Node node, Map<String, String> newNameByKey, KnownColumns columns) {
        Node unadjusted = node.definitions()
                .get(0)
                .with(Field.ORIGINAL, Optional.empty())
                .with(Field.SLICES, List.of())
                .with(Field.PAGE, node.page())
                .with(Field.POSITION, node.position());
        return unadjusted.copy(0, renamed(unadjusted, newNameByKey, columns));
    }

    private static Fields renamed(Node node, Map<String, String> newNameByKey, KnownColumns columns) {
        String name = newNameByKey.getOrDefault(Names.key(node.name()), node.name());
        return new Renames(newNameByKey)
                .sparing(column -> columns.has(node.id(), column))
                .apply(node)
                .fields()
                .with(Field.NAME, name);
    }

    private static Map<String, String> newNames(List<Part> parts, Model model) {
        Map<String, String> newNameByKey = new HashMap<>();
        Set<String> given = new HashSet<>();
        for (Part part : parts) {
            if (part instanceof Node node) {
                String name = FreeNames.like(
                        node.name(), wanted -> model.node(wanted).isPresent() || given.contains(Names.key(wanted)));
                given.add(Names.key(name));
                newNameByKey.put(Names.key(node.name()), name);
            }
        }
        return newNameByKey;
    }

    /** Since it was copied, a dimension or an item may have gone. */
    private static Node fitted(Node copy, Model model) {
        CellEdits.checkedBy(copy.get(Field.BY), model.dimensions());
        return copy.with(
                Field.CELLS,
                TypedCells.of(copy.typedCells().all().stream()
                        .filter(cell -> model.dimensions().hasAll(cell.at()))
                        .toList()));
    }
}
