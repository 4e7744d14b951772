package dev.drivetree.model.edit;

import dev.drivetree.model.Model;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import java.util.ArrayList;
import java.util.List;

/** Inserts another model's nodes and notes as one new page. Names that are taken get a number, as in a paste. */
public final class PageInsertion {
    private PageInsertion() {}

    /** @param other with every node placed. Its pages come one below another */
    public static List<Edit> from(Model other, Model into) {
        List<Part> parts = new ArrayList<>();
        double top = 0;
        for (Page page : other.pages()) {
            List<Part> onIt = other.parts()
                    .filter(part -> part.get(Field.PAGE) == page.id())
                    .toList();
            parts.addAll(BlockPlacement.moved(onIt, page.id(), new Position(0, top)));
            top = parts.stream()
                    .mapToDouble(part -> BlockPlacement.of(part).y() + BlockPlacement.CLEARANCE)
                    .max()
                    .orElse(0);
        }
        String name = FreeNames.like(other.name(), wanted -> into.page(wanted).isPresent());
        List<Edit> edits = new ArrayList<>(List.of(new Edit.Add(new Page(0, Fields.named(name)))));
        edits.addAll(new CopiedParts(parts, other.dimensions())
                .paste(into, model -> model.page(name).orElseThrow().id(), Position.ORIGIN));
        return edits;
    }
}
