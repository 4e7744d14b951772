package dev.drivetree.workspace.editing;

import dev.drivetree.model.Change;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.ChangeGuard;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.KnownColumns;
import dev.drivetree.model.edit.ReshapedOverrides;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.edit.UndoReplay;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Renames;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.EditRules;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.storage.LogEntry;
import dev.drivetree.workspace.storage.UndoStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** One person's edits, undos and redos, on their way to the log. */
final class EditCommitter {
    private final OpenModel model;
    private final UUID person;
    private final ModelServices stores;
    private UndoState undoState = new UndoState(Optional.empty(), Optional.empty());
    private long undoStateRevision = -1;

    /** A replay that is refused still commits, because its entry must be skipped from then on. */
    private record Attempt(Optional<EditReceipt> receipt, String refusal) {}

    EditCommitter(OpenModel model, UUID person, ModelServices stores) {
        this.model = model;
        this.person = person;
        this.stores = stores;
    }

    EditReceipt edit(List<Edit> edits) {
        return edit(head -> edits);
    }

    /** For edits that are chosen under the model's lock. */
    EditReceipt edit(Function<StoredModel, List<Edit>> choose) {
        return model.write(head -> {
            head.access().require(person, Role.PLANNER, "change it");
            KnownColumns columns = model.results(Duration.ZERO).evaluation()::hasColumn;
            // Lowered against what the person can see, so that nothing hidden can be changed, or named in a refusal.
            TranslatedEdit translated = EditTranslator.translate(
                    head.visibleTo(person), choose.apply(head), new EditRules(head.access(), person), columns);
            return store(head, withHiddenScenariosFollowing(head.model(), translated, columns), UndoStatus.DONE);
        });
    }

    EditReceipt undo() {
        return replay(true);
    }

    EditReceipt redo() {
        return replay(false);
    }

    UndoState undoState() {
        StoredModel head = model.head();
        head.access().requireMember(person);
        if (undoStateRevision != head.revision()) {
            try {
                undoState = stores.transactions()
                        .read(() -> new UndoState(
                                next(true).map(LogEntry::summary), next(false).map(LogEntry::summary)));
            } catch (WorkspaceException away) {
                // It only labels two buttons, which is no reason to fail or to keep waiting.
            }
            undoStateRevision = head.revision();
        }
        return undoState;
    }

    private EditReceipt replay(boolean undo) {
        String verb = undo ? "undo" : "redo";
        Attempt attempt = model.write(head -> {
            head.access().require(person, Role.PLANNER, "change it");
            LogEntry entry =
                    next(undo).orElseThrow(() -> new ModelException("There is nothing of yours to " + verb + "."));
            List<Change> edit = stores.log().changes(model.id(), entry.revision(), entry.revision());
            List<Change> since = stores.log().changes(model.id(), entry.revision() + 1, head.revision());
            ChangeGuard rules = new EditRules(head.access(), person);
            TranslatedEdit translated;
            try {
                translated = undo
                        ? UndoReplay.undo(head.model(), edit, since, rules, "Undo: " + entry.summary())
                        : UndoReplay.redo(head.model(), edit, since, rules, "Redo: " + entry.summary());
            } catch (ModelException overtaken) {
                stores.log().setUndoStatus(model.id(), entry, UndoStatus.ABANDONED);
                return new Attempt(
                        Optional.empty(),
                        "You can no longer " + verb + " “" + entry.summary() + "”. " + overtaken.getMessage());
            }
            stores.log().setUndoStatus(model.id(), entry, undo ? UndoStatus.UNDONE : UndoStatus.DONE);
            return new Attempt(Optional.of(store(head, translated, UndoStatus.REPLAY)), "");
        });
        undoStateRevision = -1;
        return attempt.receipt().orElseThrow(() -> new ConflictException(attempt.refusal()));
    }

    private Optional<LogEntry> next(boolean undo) {
        return undo ? stores.log().nextToUndo(model.id(), person) : stores.log().nextToRedo(model.id(), person);
    }

    /** A rename, or the split of an input, must reach the overrides in scenarios that its author cannot see. */
    private static TranslatedEdit withHiddenScenariosFollowing(
            Model whole, TranslatedEdit visible, KnownColumns columns) {
        List<Change> changes = new ArrayList<>(visible.changes());
        Model after = whole.apply(changes);
        for (Node split : visible.totalsKept().stream()
                .flatMap(id -> whole.node(id).stream())
                .toList()) {
            List<Change> hidden = new ReshapedOverrides(whole, split)
                    .keepingTotals(after).stream()
                            .filter(change ->
                                    visible.model().part(change.partId()).isEmpty())
                            .toList();
            changes.addAll(hidden);
            after = after.apply(hidden);
        }
        Renames renames = Renames.in(changes, after);
        if (!renames.isEmpty()) {
            List<Change> hidden = after.layers().overrides().values().stream()
                    .filter(override -> visible.model().part(override.id()).isEmpty())
                    .<Change>flatMap(override -> columns.changesTo(override, renames).stream())
                    .toList();
            changes.addAll(hidden);
            after = after.apply(hidden);
        }
        return new TranslatedEdit(after, changes, visible.summary());
    }

    private EditReceipt store(StoredModel head, TranslatedEdit translated, UndoStatus standing) {
        if (translated.changes().isEmpty()) {
            return new EditReceipt(head.revision(), "", List.of());
        }
        long revision = stores.models().update(model.id(), translated.model(), translated.changes());
        stores.log().append(model.id(), describe(revision, head.model(), translated), standing, translated.changes());
        List<DatasourceLink> linksBefore = head.model().settings().get(Field.DATASOURCES);
        List<DatasourceLink> links = translated.model().settings().get(Field.DATASOURCES);
        if (!links.equals(linksBefore)) {
            stores.data().linksChanged(model.id(), person, linksBefore, links);
        }
        for (Part part : translated.added()) {
            if (part instanceof Layer && !head.access().audiences().containsKey(part.id())) {
                stores.access().setAudience(model.id(), part.id(), Audience.privateTo(person));
            }
        }
        List<Long> added = translated.added().stream()
                .map(Part::id)
                .filter(id -> head.model().part(id).isEmpty())
                .toList();
        return new EditReceipt(revision, translated.summary(), added);
    }

    private LogEntry describe(long revision, Model before, TranslatedEdit translated) {
        Set<Change> followers = UndoReplay.followers(translated.changes(), translated.model());
        Set<Long> layers = new HashSet<>();
        boolean touchesModel = false;
        for (Change change : translated.changes()) {
            // A part that one batch adds and deletes again is in neither model, and its Put says enough.
            Part part = change instanceof Change.Put put
                    ? put.part()
                    : before.part(change.partId()).orElse(null);
            if (part instanceof Layer || part instanceof NodeOverride) {
                if (!followers.contains(change)) {
                    layers.add(part instanceof NodeOverride override ? override.layer() : part.id());
                }
            } else if (part != null) {
                touchesModel = true;
            }
        }
        return new LogEntry(revision, Instant.now(), person, translated.summary(), touchesModel, layers);
    }
}
