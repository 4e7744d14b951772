package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One browser tab's view of an open model. Panels read from it and edit through it, and it tells them all to
 * refresh after any change. It is used only under the Vaadin session's lock.
 */
public final class Workbench {
    /** How long an edit's own response waits for results before showing them as pending. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private final ModelSession session;
    private final Locale locale;
    private final NumberDisplay display;
    private final Consumer<String> onShutOut;
    private final Focus focus = new Focus(this);
    private final DraftResults rehearsing = new DraftResults(this);
    private final List<Runnable> panels = new ArrayList<>();
    private ModelView view;
    private Collaborators collaborators;
    private long layer = Layer.BASELINE;
    private @Nullable Edit rehearsal;
    private Evaluation shown;
    private Links links;
    private boolean saveFailed;

    /** @param onShutOut is told why, once the person may no longer see the model */
    public Workbench(ModelSession session, Locale locale, Consumer<String> onShutOut) {
        this.session = session;
        this.locale = locale;
        this.display = new NumberDisplay(locale);
        this.onShutOut = onShutOut;
        this.view = session.view(PATIENCE);
        this.collaborators = Collaborators.of(session);
        this.shown = view.evaluation(Layer.BASELINE);
        this.links = Links.of(shown.model());
    }

    public UUID id() {
        return session.id();
    }

    /** For reading. Anything that changes the model goes through {@link #perform}. */
    public ModelSession session() {
        return session;
    }

    public ModelView view() {
        return view;
    }

    public Collaborators collaborators() {
        return collaborators;
    }

    /** The scenario or study being looked at, or {@link Layer#BASELINE}. */
    public long layer() {
        return layer;
    }

    public Evaluation evaluation() {
        return shown;
    }

    /** The model that the results belong to, as the current layer has it. */
    public Model model() {
        return shown.model();
    }

    public Libraries libraries() {
        return shown.context().libraries();
    }

    public EditContext editContext() {
        return new EditContext(view.evaluation(layer).model(), layer);
    }

    public Links links() {
        return links;
    }

    public Focus focus() {
        return focus;
    }

    public Locale locale() {
        return locale;
    }

    public NumberDisplay display() {
        return display;
    }

    /** Whether newer values are on their way. */
    public boolean isPending(Node node) {
        return view.pending().contains(node.id()) || shown.isPending(node);
    }

    /** For a download, which could not show that a value is an earlier one. */
    public void requireCalculated() {
        if (view.isCalculating()) {
            throw new ModelException("Some values are still being calculated. Download them once they have come.");
        }
    }

    public boolean saveFailed() {
        return saveFailed;
    }

    /** Only for what the screens offer. The workspace decides what is allowed. */
    public boolean isAtLeast(Role role) {
        return collaborators.role().includes(role);
    }

    public boolean offersToChange(Node node, long inLayer) {
        boolean input = node.isInput()
                && view.model().node(node.id()).filter(Node::isInput).isPresent();
        return isAtLeast(inLayer != Layer.BASELINE && input ? Role.PLANNER : Role.EDITOR);
    }

    /** For a new node. It goes by the stored model, which the results may lag. */
    public String freeName(String wanted) {
        return FreeNames.like(wanted, name -> session.model().node(name).isPresent());
    }

    /** The value in the current period, as a card shows it, with its unit. */
    public String valueText(Node node) {
        boolean numeric = !Double.isNaN(shown.values(node).number(focus.period()));
        String unit = numeric ? NumberDisplay.unitAfter(node) : "";
        return (display.brief(shown.values(node).get(focus.period()), node) + " " + unit).strip();
    }

    /** Runs now, and after every change. Returns what stops that. */
    public Runnable onChange(Runnable refresh) {
        panels.add(refresh);
        refresh.run();
        return () -> panels.remove(refresh);
    }

    /** Returns false, and shows Baseline, where the person cannot see that layer. */
    public boolean showLayer(long id) {
        boolean exists = id == Layer.BASELINE || view.model().layers().find(id).isPresent();
        layer = exists ? id : Layer.BASELINE;
        rehearsal = null;
        show();
        return exists;
    }

    /** Takes in what others have done. */
    public void catchUp() {
        adopt(Duration.ZERO, true);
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

    /** Runs anything that writes, and then shows its outcome. */
    public <T> T perform(Supplier<T> write) {
        try {
            T result = write.get();
            saveFailed = false;
            return result;
        } catch (WorkspaceException refusal) {
            saveFailed = refusal.reason() == WorkspaceException.Reason.UNAVAILABLE;
            throw refusal;
        } finally {
            rehearsal = null;
            adopt(PATIENCE, false);
        }
    }

    public void perform(Runnable write) {
        perform(() -> {
            write.run();
            return true;
        });
    }

    /** Shows an edit in this tab alone, until this tab's next stored one. */
    public void rehearse(Edit edit) {
        rehearsal = edit;
        show();
    }

    void refreshPanels() {
        List.copyOf(panels).forEach(Runnable::run);
    }

    private void commit(EditContext editContext, List<Edit> edits, boolean insist) {
        perform(() -> session.edit(
                edits.stream().map(edit -> editContext.address(edit, insist)).toList()));
    }

    private void adopt(Duration patience, boolean byOthers) {
        try {
            view = session.view(patience);
            collaborators = Collaborators.of(session);
        } catch (WorkspaceException shutOut) {
            panels.clear();
            onShutOut.accept(String.valueOf(shutOut.getMessage()));
            return;
        }
        if (layer != Layer.BASELINE && view.model().layers().find(layer).isEmpty()) {
            layer = Layer.BASELINE;
            rehearsal = null;
            if (byOthers) {
                // A dialog, so that a value on its way to that scenario cannot land in Baseline.
                new FormDialog(
                                "You are now on Baseline",
                                new Paragraph(
                                        "The scenario that you had open was deleted, or is no longer shared with you."))
                        .inform();
            }
        }
        show();
    }

    private void show() {
        try {
            if (rehearsal == null) {
                rehearsing.drop();
            }
            shown = rehearsal == null ? view.evaluation(layer) : rehearsing.of(rehearsal);
        } catch (ModelException itsNodeIsGone) {
            shown = view.evaluation(layer);
        }
        links = links.after(shown.model());
        refreshPanels();
    }
}
