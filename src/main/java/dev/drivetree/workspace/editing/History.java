package dev.drivetree.workspace.editing;

import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.Difference;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.storage.LogEntry;
import dev.drivetree.workspace.storage.UndoStatus;
import dev.drivetree.workspace.storage.VersionRow;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** A model's past, as far as one person may know it. Revision 0 is the model as it was created. */
public final class History {
    private final OpenModel model;
    private final UUID person;
    private final ModelServices stores;
    private final EditCommitter editing;

    /** @param author empty for an edit from before there were accounts */
    public record Entry(long revision, Instant madeAt, Optional<Account> author, String summary) {}

    public record Version(long revision, String name) {}

    History(OpenModel model, UUID person, ModelServices stores, EditCommitter editing) {
        this.model = model;
        this.person = person;
        this.stores = stores;
        this.editing = editing;
    }

    /** Newest first. Edits to scenarios that the person cannot see are left out. */
    public List<Entry> before(long revision, int most) {
        StoredModel head = model.head();
        Model visible = head.visibleTo(person);
        Set<Long> known = knownLayers(head);
        return stores.transactions()
                .read(() ->
                        stores.log().before(model.id(), Math.min(revision, head.revision() + 1), known, most).stream()
                                .map(entry -> new Entry(
                                        entry.revision(),
                                        entry.madeAt(),
                                        Optional.ofNullable(entry.author()).flatMap(stores.accounts()::find),
                                        summary(entry, known, visible)))
                                .toList());
    }

    /** It holds only the scenarios that the person can see today, or made. */
    public Model modelAt(long revision) {
        StoredModel head = model.head();
        Set<Long> known = knownLayers(head);
        requireRevision(head, revision);
        return stores.transactions()
                .read(() -> stores.log().rewind(model.id(), head.model(), head.revision(), revision))
                .withOnly(layer -> known.contains(layer.id()));
    }

    /** Like {@link #modelAt}, and a named version is held to the data that it saw. */
    public Model versionAt(long revision) {
        Model then = modelAt(revision);
        return stores.transactions().read(() -> stores.data().withDataOfVersion(model.id(), revision, then));
    }

    /** A named version with the data that it saw. Any other revision has today's, of what the model still reads. */
    public Bundle bundleAt(long revision) {
        Model then = versionAt(revision);
        boolean named = versions().stream().anyMatch(version -> version.revision() == revision);
        List<Optional<UUID>> stillRead = DatasourceLink.usedBy(model.head().model()).stream()
                .map(DatasourceLink::id)
                .toList();
        return stores.data().bundle(model.id(), then, link -> named || stillRead.contains(link.id()));
    }

    /** The model as it is now, with the data that it reads now. */
    public Bundle bundle() {
        return stores.data().bundle(model.id(), model.head().visibleTo(person), link -> true);
    }

    public List<Difference> between(long earlier, long later) {
        return Difference.between(modelAt(earlier), modelAt(later));
    }

    /** Newest first. */
    public List<Version> versions() {
        StoredModel head = model.head();
        head.access().requireMember(person);
        return head.versions();
    }

    public void name(long revision, String name) {
        model.write(head -> {
            head.access().require(person, Role.EDITOR, "name versions");
            requireRevision(head, revision);
            store(revision, name, () -> stores.log().rewind(model.id(), head.model(), head.revision(), revision));
            return true;
        });
    }

    /** A load makes no revision, so naming the same model with newer data takes an empty one. */
    public void nameAnew(String name) {
        model.write(head -> {
            head.access().require(person, Role.EDITOR, "name versions");
            long revision = stores.models().update(model.id(), head.model(), List.of());
            LogEntry entry = new LogEntry(revision, Instant.now(), person, "Keep the data as it is", true, Set.of());
            stores.log().append(model.id(), entry, UndoStatus.REPLAY, List.of());
            store(revision, name, head::model);
            return true;
        });
    }

    public void removeName(long revision) {
        model.write(head -> {
            head.access().require(person, Role.EDITOR, "name versions");
            stores.versions().deleteById(new VersionRow.Key(model.id(), revision));
            return true;
        });
    }

    /** As a new edit, which can be undone. Scenarios stay as they are. */
    public EditReceipt restore(long revision) {
        model.head().access().require(person, Role.EDITOR, "restore a version");
        String called = versions().stream()
                .filter(version -> version.revision() == revision)
                .map(version -> "the version " + version.name())
                .findFirst()
                .orElse("revision " + revision);
        return editing.edit(List.of(new Edit.Restore(versionAt(revision), called)));
    }

    private void store(long revision, String name, Supplier<Model> then) {
        VersionRow.Key key = new VersionRow.Key(model.id(), revision);
        boolean isNew = !stores.versions().existsById(key);
        stores.versions().saveAndFlush(new VersionRow(key, Field.NAME.check(name)));
        if (isNew) {
            stores.data()
                    .holdForVersion(
                            model.id(), revision, then.get(), stores.log().madeAt(model.id(), revision + 1));
        }
    }

    private Set<Long> knownLayers(StoredModel head) {
        Set<Long> known = new HashSet<>();
        head.visibleTo(person).layers().all().forEach(layer -> known.add(layer.id()));
        head.access().audiences().keySet().stream()
                .filter(layer -> head.access().isAuthor(person, layer))
                .forEach(known::add);
        return known;
    }

    /** An edit that reached further than the person can see gets a summary that names only what they can. */
    private static String summary(LogEntry entry, Set<Long> known, Model visible) {
        if (known.containsAll(entry.layers())) {
            return entry.summary();
        }
        Optional<Layer> layer = entry.layers().stream()
                .sorted()
                .flatMap(id -> visible.layers().find(id).stream())
                .findFirst();
        return "Change "
                + (entry.touchesModel() ? "the model" : layer.map(Layer::label).orElse("a scenario"));
    }

    private static void requireRevision(StoredModel head, long revision) {
        if (revision < 0 || revision > head.revision()) {
            throw new WorkspaceException(WorkspaceException.Reason.NOT_FOUND, "There is no revision " + revision + ".");
        }
    }
}
