package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.CrossedEditException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.link.Links;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.EditReceipt;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelView;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One browser tab's hold on an open model. Panels edit through it, and it refreshes those whose {@link Topic}s have
 * changed. A panel that only reads takes {@link #results} instead. It is used only under the Vaadin session's lock.
 */
public final class Workbench {
    /** How long an edit's own response waits for results before showing them as pending. */
    private static final Duration RESULTS_WAIT = Duration.ofMillis(250);

    private final ModelSession session;
    private final Locale locale;
    private final Consumer<String> onAccessLost;
    private final Subscriptions subscriptions = new Subscriptions();
    private final ScenarioResults results;
    private final Focus focus;
    private Collaborators collaborators;
    private HistoryState history;
    private List<Edit> preview = List.of();
    private boolean saveFailed;

    /** @param onAccessLost is told why, once the person may no longer see the model */
    public Workbench(ModelSession session, Locale locale, Consumer<String> onAccessLost) {
        this.session = session;
        this.locale = locale;
        this.onAccessLost = onAccessLost;
        this.results = new ScenarioResults(session.view(RESULTS_WAIT), new NumberDisplay(locale), subscriptions);
        this.focus = new Focus(results, session, subscriptions);
        this.collaborators = Collaborators.of(session);
        this.history = HistoryState.of(session);
    }

    public UUID id() {
        return session.id();
    }

    /** For reading. Anything that changes the model goes through {@link #perform}. */
    public ModelSession session() {
        return session;
    }

    public ScenarioResults results() {
        return results;
    }

    public Collaborators collaborators() {
        return collaborators;
    }

    /** The scenario or study being looked at, or {@link Layer#BASELINE}. */
    public long layer() {
        return results.shownLayer();
    }

    /** The model that the results belong to, as the current layer has it. */
    public Model model() {
        return results.shown().model();
    }

    public Libraries libraries() {
        return results.shown().libraries();
    }

    public EditContext editContext() {
        return new EditContext(results.of(layer()).model(), layer());
    }

    public Links links() {
        return results.links();
    }

    public Focus focus() {
        return focus;
    }

    public Locale locale() {
        return locale;
    }

    public NumberDisplay display() {
        return results.display();
    }

    public boolean saveFailed() {
        return saveFailed;
    }

    /** Only for what the screens offer. The workspace decides what is allowed. */
    public boolean isAtLeast(Role role) {
        return collaborators.role().includes(role);
    }

    /** @param node as that layer has it. A planner may change an input there, also one that is so many per cent more. */
    public boolean mayChange(Node node, long inLayer) {
        boolean input = Adjustments.typedAs(node) != NodeKind.FORMULA
                && node.restsOnInput()
                && results.baseline()
                        .model()
                        .node(node.id())
                        .filter(Node::isInput)
                        .isPresent();
        return isAtLeast(inLayer != Layer.BASELINE && input ? Role.PLANNER : Role.EDITOR);
    }

    /** For a new node. It goes by the stored model, which the results may lag. */
    public String freeName(String wanted) {
        return FreeNames.like(wanted, name -> session.model().node(name).isPresent());
    }

    /** Runs now, and after each change to one of the topics. Returns what stops that. */
    public Runnable onChange(Runnable refresh, Topic topic, Topic... others) {
        return subscriptions.add(refresh, topic, others);
    }

    /** Returns false, and shows Baseline, where the person cannot see that layer. */
    public boolean showLayer(long id) {
        boolean exists = hasLayer(results.view(), id);
        preview = List.of();
        subscriptions.publish(results.update(results.view(), exists ? id : Layer.BASELINE, preview));
        return exists;
    }

    /** Takes in what others have done. */
    public void catchUp() {
        reload(false);
    }

    /** @throws ModelException where it is refused; unless a form catches that, it is shown as a toast */
    public EditReceipt edit(Edit... edits) {
        return perform(() -> session.edit(List.of(edits)));
    }

    /** Values and formulas go to the current scenario. */
    public void enter(List<Edit> edits) {
        enter(editContext(), edits, () -> {});
    }

    /** @param settled runs once the edits are stored, or the person has given way to a teammate's */
    public void enter(EditContext editContext, List<Edit> edits, Runnable settled) {
        try {
            commit(editContext, edits, false);
            settled.run();
        } catch (CrossedEditException crossed) {
            CrossedEditDialog.open(crossed, settled, () -> {
                commit(editContext, edits, true);
                settled.run();
            });
        }
    }

    /**
     * Runs anything that writes, and then refreshes every panel: a write that is refused, or that changes nothing, must
     * still put back the control that it came from.
     */
    public <T> T perform(Supplier<T> write) {
        try {
            T result = write.get();
            saveFailed = false;
            return result;
        } catch (WorkspaceException refusal) {
            saveFailed = refusal.reason() == WorkspaceException.Reason.UNAVAILABLE;
            throw refusal;
        } finally {
            preview = List.of();
            reload(true);
        }
    }

    public void perform(Runnable write) {
        perform(() -> {
            write.run();
            return true;
        });
    }

    /** Shows edits in this tab alone, until this tab's next stored one. */
    public void preview(Edit... edits) {
        preview = List.of(edits);
        subscriptions.publish(results.update(results.view(), layer(), preview));
    }

    private void commit(EditContext editContext, List<Edit> edits, boolean overwrite) {
        perform(() -> session.edit(
                edits.stream().map(edit -> editContext.address(edit, overwrite)).toList()));
    }

    private void reload(boolean afterOwnWrite) {
        Collaborators collaboratorsBefore = collaborators;
        HistoryState historyBefore = history;
        ModelView view;
        try {
            view = session.view(afterOwnWrite ? RESULTS_WAIT : Duration.ZERO);
            collaborators = Collaborators.of(session);
            history = HistoryState.of(session);
        } catch (WorkspaceException refusal) {
            subscriptions.clear();
            onAccessLost.accept(String.valueOf(refusal.getMessage()));
            return;
        }
        long layer = layer();
        if (!hasLayer(view, layer)) {
            layer = Layer.BASELINE;
            preview = List.of();
            if (!afterOwnWrite) {
                // A dialog, so that a value on its way to that scenario cannot land in Baseline.
                new FormDialog(
                                "You are now on Baseline",
                                new Paragraph(
                                        "The scenario that you had open was deleted, or is no longer shared with you."))
                        .inform();
            }
        }
        Set<Topic> changed = collaborators.changesSince(collaboratorsBefore);
        changed.addAll(results.update(view, layer, preview));
        if (!history.equals(historyBefore)) {
            changed.add(Topic.HISTORY);
        }
        subscriptions.publish(afterOwnWrite ? EnumSet.allOf(Topic.class) : changed);
        focus.resume();
    }

    private static boolean hasLayer(ModelView view, long id) {
        return id == Layer.BASELINE || view.model().layers().find(id).isPresent();
    }
}
