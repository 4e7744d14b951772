package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.link.Renames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes a model's settings, pages, dimensions, nodes and notes what they were at another time. Scenarios belong to their authors,
 * so they only follow the renames.
 */
final class VersionRestore {
    private VersionRestore() {}

    static void restore(ModelDraft draft, Model target) {
        Model before = draft.model();
        // Whatever differs goes first, so that no name is wanted twice along the way.
        List<Part> outdated = new ArrayList<>(differing(before, target));
        Collections.reverse(outdated);
        outdated.forEach(part -> draft.remove(part.id()));
        draft.update(target.settings());
        restorePages(draft, target);
        differing(target, before).forEach(draft::restore);
        Renames renames = Renames.between(before, target);
        before.layers()
                .overrides()
                .values()
                .forEach(override -> renames.changesTo(override).forEach(draft::apply));
    }

    /** Each after what it belongs to. A dimension's items go and come with it. */
    private static List<Part> differing(Model model, Model other) {
        Predicate<Part> differs = part -> !other.part(part.id()).equals(Optional.of(part));
        return Stream.concat(
                        model.dimensions().parts(), Stream.<Part>concat(model.nodes().stream(), model.notes().stream()))
                .filter(part -> differs.test(part)
                        || (part instanceof Item item && differs.test(model.require(item.dimension()))))
                .toList();
    }

    private static void restorePages(ModelDraft draft, Model target) {
        List<Page> outdated = draft.model().pages().stream()
                .filter(page -> !target.page(page.id()).equals(Optional.of(page)))
                .toList();
        for (Page page : outdated) {
            String unused = FreeNames.like(
                    "Page " + page.id(),
                    name -> draft.model().page(name).or(() -> target.page(name)).isPresent());
            draft.update(page.copy(page.id(), Fields.named(unused)));
        }
        for (Page page : target.pages()) {
            if (draft.model().page(page.id()).isEmpty()) {
                draft.apply(new Change.Put(page.copy(page.id(), page.fields().with(Field.PARENT, Optional.empty()))));
            }
        }
        target.pages().forEach(draft::update);
        outdated.stream().filter(page -> target.page(page.id()).isEmpty()).forEach(page -> draft.remove(page.id()));
    }
}
