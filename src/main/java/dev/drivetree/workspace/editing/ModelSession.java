package dev.drivetree.workspace.editing;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Access;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.DataView;
import dev.drivetree.workspace.live.Visit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One person's hold on an open model, from one tab or one request. Nothing is decided when it is opened: every call
 * checks their access as it is then, and throws a {@link dev.drivetree.model.ModelException} to refuse.
 */
public final class ModelSession {
    private static final int MOST_SELECTED_SHOWN = 200;

    private final UUID tab = UUID.randomUUID();
    private final OpenModel model;
    private final Account person;
    private final ModelServices stores;
    private final EditCommitter editing;
    private final List<Runnable> ownListeners = new CopyOnWriteArrayList<>();
    private @Nullable ModelView view;

    /** Someone else who has the model open, with what all their tabs have selected. */
    public record Teammate(Account account, Set<Long> selection, Set<Long> editing) {}

    ModelSession(OpenModel model, Account person, ModelServices stores) {
        this.model = model;
        this.person = person;
        this.stores = stores;
        this.editing = new EditCommitter(model, person.id(), stores);
    }

    public UUID id() {
        return model.id();
    }

    public Account person() {
        return person;
    }

    public Role role() {
        return model.head().access().requireMember(person.id());
    }

    /** Of the newest stored edit. */
    public long revision() {
        StoredModel head = model.head();
        head.access().requireMember(person.id());
        return head.revision();
    }

    /** As stored, which may be ahead of the results. */
    public Model model() {
        return model.head().visibleTo(person.id());
    }

    public ModelWithData modelWithData() {
        StoredModel head = model.head();
        return new ModelWithData(head.visibleTo(person.id()), head.revision(), head.data(), head.libraries());
    }

    /** The results of every edit so far, or older ones if those take longer. It is the same object until they change. */
    public ModelView view(Duration patience) {
        return viewOf(model.results(patience));
    }

    /** Like {@link #view}, but it refuses rather than give older results. */
    public ModelView currentView(Duration patience) {
        return viewOf(model.currentResults(patience)
                .orElseThrow(() -> notReady(model.results(Duration.ZERO).failed())));
    }

    /** Baseline as a named version has it, with the data that it saw. The caller abandons it when it has another. */
    public PendingEvaluation evaluateVersion(long revision) {
        Model then = history().versionAt(revision);
        DataView data = stores.transactions().read(() -> stores.data().view(id(), then));
        EvaluationContext context = new EvaluationContext(
                stores.data().supplies(data),
                model.pythonOf(person.id()),
                WaitLimit.NONE,
                model.head().libraries());
        return new PendingEvaluation(Evaluation.of(then, context), model.executor(), this::announce);
    }

    /** Which runtime runs its Python. */
    public String python() {
        return stores.python().description();
    }

    static WorkspaceException notReady(boolean failed) {
        return new WorkspaceException(
                WorkspaceException.Reason.UNAVAILABLE,
                failed
                        ? "The edits are saved, but calculating them failed. Undo the last; the server's log has the cause."
                        : "The newest edits are saved, but their results are not ready. Try again in a moment.");
    }

    private ModelView viewOf(EvaluatedRevision snapshot) {
        Access access = model.head().access();
        access.requireMember(person.id());
        Model visible = access.visibleTo(person.id(), snapshot.evaluation().model());
        if (view == null || !view.isOf(snapshot, visible)) {
            Optional.ofNullable(view).ifPresent(ModelView::abandon);
            view = new ModelView(
                    snapshot,
                    visible,
                    model.pythonOf(person.id()),
                    start -> new PendingEvaluation(start, model.executor(), this::announce));
        }
        return view;
    }

    /** The listener runs on another thread whenever there may be something new to show. Returns what stops that. */
    public Runnable subscribe(Runnable listener) {
        Runnable stop = model.subscribe(listener);
        ownListeners.add(listener);
        return () -> {
            stop.run();
            ownListeners.remove(listener);
        };
    }

    private void announce() {
        ownListeners.forEach(model.executor()::execute);
    }

    /** All of the edits or none, as one step for undo. */
    public EditReceipt edit(List<Edit> edits) {
        return editing.edit(edits);
    }

    /** Takes back this person's last edit that still stands. One that others have built on is refused, and skipped next time. */
    public EditReceipt undo() {
        return editing.undo();
    }

    public EditReceipt redo() {
        return editing.redo();
    }

    public UndoState undoState() {
        return editing.undoState();
    }

    public Sharing sharing() {
        return new Sharing(model, person.id(), stores);
    }

    public DataLinks data() {
        return new DataLinks(model, person, stores, editing);
    }

    public History history() {
        return new History(model, person.id(), stores, editing);
    }

    public Comments comments() {
        return new Comments(model, person.id(), stores);
    }

    /** Shows this tab to teammates. It lapses unless repeated within a minute or so. */
    public void showPresence(Set<Long> selection, boolean typing) {
        if (model.head().access().member(person.id()).isEmpty()) {
            return;
        }
        Set<Long> shown = selection.stream().limit(MOST_SELECTED_SHOWN).collect(Collectors.toSet());
        stores.presence().renew(new Visit(tab, id(), person.id(), shown, typing));
    }

    public void leave() {
        Optional.ofNullable(view).ifPresent(ModelView::abandon);
        view = null;
        stores.presence().end(tab, id());
    }

    public List<Teammate> teammates() {
        List<Visit> visits = model.visits();
        return sharing().members().stream()
                .map(Member::account)
                .filter(account -> account.active() && !account.id().equals(person.id()))
                .filter(account ->
                        visits.stream().anyMatch(visit -> visit.person().equals(account.id())))
                .map(account ->
                        new Teammate(account, selected(visits, account, false), selected(visits, account, true)))
                .toList();
    }

    private static Set<Long> selected(List<Visit> visits, Account account, boolean onlyWhileEditing) {
        return visits.stream()
                .filter(visit -> visit.person().equals(account.id()) && (visit.editing() || !onlyWhileEditing))
                .flatMap(visit -> visit.selection().stream())
                .collect(Collectors.toSet());
    }
}
