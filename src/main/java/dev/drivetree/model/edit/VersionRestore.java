package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.link.Renames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes a model's settings, pages, nodes and notes what they were at another time. Scenarios belong to their authors,
 * so they only follow the renames.
 */
final class VersionRestore {
    private VersionRestore() {}

    static void restore(ModelDraft draft, Model target) {
        Model before = draft.model();
        // Whatever differs goes first, so that no name is wanted twice along the way.
        differing(before, target).forEach(part -> draft.remove(part.id()));
        draft.update(target.settings());
        restorePages(draft, target);
        differing(target, before).forEach(part -> draft.apply(new Change.Put(part)));
        Renames renames = Renames.between(before, target);
        before.layers()
                .overrides()
                .values()
                .forEach(override -> renames.changesTo(override).forEach(draft::apply));
    }

    private static List<Part> differing(Model model, Model other) {
        return Stream.<Part>concat(model.nodes().stream(), model.notes().stream())
                .filter(part -> !other.part(part.id()).equals(Optional.of(part)))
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
