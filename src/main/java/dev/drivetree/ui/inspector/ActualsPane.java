package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node's formula for actual periods. It is folded away until the node has one. */
final class ActualsPane extends Details implements FormulaPreview {
    private final transient Workbench workbench;
    private final Span latest = Html.span("dt-hint dt-actuals-preview", "");
    /** Made when it is first wanted, since most models have no actuals. */
    private @Nullable FormulaPane formula;

    private transient @Nullable Node node;
    private long previewed = -1;

    ActualsPane(Workbench workbench) {
        super("Actuals");
        this.workbench = workbench;
        addClassName("dt-actuals");
        addOpenedChangeListener(change -> {
            if (change.isFromClient()) {
                refresh();
            }
        });
    }

    void show(Node current) {
        boolean asked = workbench.focus().request() == Focus.Request.EDIT_ACTUALS;
        if (node == null || asked || (current.hasActuals() && !node.hasActuals())) {
            setOpened(current.hasActuals());
        }
        node = current;
        boolean mayAdd = current.schema().contains(Field.ACTUALS)
                && workbench.layer() == Layer.BASELINE
                && workbench.isAtLeast(Role.EDITOR);
        Panes.show(this, current.hasActuals() || mayAdd);
        refresh();
        if (asked) {
            formula().focus();
        }
    }

    void leave() {
        node = null;
        Optional.ofNullable(formula).ifPresent(FormulaPane::leave);
    }

    @Override
    public void show(Node shown, Results results) {
        previewed = shown.id();
        Timeline timeline = results.model().timeline();
        int period = Math.min(workbench.focus().period(), timeline.actualPeriods() - 1);
        String text;
        if (!results.node(shown.address()).hasActuals()) {
            text =
                    "A formula for what really happened, such as a lookup in the accounts. It gives the value in each period that is closed.";
        } else if (period < 0) {
            text = "No period is actual yet, so this is not used.";
        } else {
            text = PeriodLabels.of(timeline, period) + ": "
                    + results.valueText(
                            results.narrowed(shown, workbench.focus().items()), period) + ". Used until "
                    + PeriodLabels.of(timeline, timeline.actualPeriods() - 1) + ".";
        }
        latest.setText(text + (workbench.layer() == Layer.BASELINE ? "" : " Actuals are changed on Baseline."));
    }

    @Override
    public boolean isOf(Node shown) {
        return previewed == shown.id();
    }

    @Override
    public void setStale(boolean stale) {
        latest.setClassName("dt-stale", stale);
    }

    private void refresh() {
        if (node != null && isOpened() && node.schema().contains(Field.ACTUALS)) {
            formula().show(node);
        }
    }

    private FormulaPane formula() {
        if (formula == null) {
            formula = new FormulaPane(workbench, this, Field.ACTUALS);
            add(formula, latest);
        }
        return formula;
    }
}
