package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers that stand in for a formula in some periods. Clearing one gives its period back to the formula. */
final class TypedOverList extends Div {
    private static final int MOST_LISTED = 12;

    private final transient Workbench workbench;
    private final Div rows = new Div();
    private final Span more = Html.span("dt-hint", "");
    private final NativeButton clearAll = Buttons.of("Clear all", "dt-text-button dt-small", this::clearAll);
    private transient List<Row> listed = List.of();

    private record Row(long node, int period, String label, String note, String value, boolean clearable) {}

    TypedOverList(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-typed-over");
        add(Html.div("dt-heading-row", Html.heading("Typed over"), clearAll), rows, more);
    }

    void show(Node node) {
        Series typed = node.typedOver();
        Series own = ownValues(node);
        boolean mayChange = workbench.mayChange(node, workbench.layer());
        int[] periods = IntStream.range(0, typed.length())
                .filter(period -> !typed.isBlank(period))
                .toArray();
        List<Row> wanted = IntStream.of(periods)
                .limit(MOST_LISTED)
                .mapToObj(period -> new Row(
                        node.id(),
                        period,
                        PeriodLabels.of(workbench.model().timeline(), period),
                        note(node, period, !own.isBlank(period)),
                        workbench.display().full(new NumberValue(typed.at(period)), node),
                        mayChange && !own.isBlank(period)))
                .toList();
        if (!wanted.equals(listed)) {
            listed = wanted;
            rows.removeAll();
            wanted.forEach(this::addRow);
        }
        more.setText(
                periods.length > MOST_LISTED
                        ? "And " + (periods.length - MOST_LISTED) + " more, which the Grid shows."
                        : "");
        clearAll.setVisible(mayChange && own.length() > 0);
        setVisible(periods.length > 0);
    }

    /** A scenario can clear only what was typed in it. */
    private Series ownValues(Node node) {
        if (workbench.layer() == Layer.BASELINE) {
            return node.typedOver();
        }
        Replacement own = workbench
                .model()
                .layers()
                .own(workbench.layer(), node.address())
                .map(NodeOverride::replacement)
                .orElse(null);
        if (own instanceof Replacement.TypedOver typed) {
            return typed.values();
        }
        return own instanceof Replacement.ByFormula by ? by.typedOver() : Series.EMPTY;
    }

    private String note(Node node, int period, boolean own) {
        Timeline timeline = workbench.model().timeline();
        if (period >= timeline.periods()) {
            return "past the timeline";
        }
        if (node.hasActuals() && timeline.isActual(period)) {
            return "the actual is used";
        }
        return own ? "" : "inherited";
    }

    private void addRow(Row row) {
        NativeButton jump =
                Buttons.of("", "dt-list-jump", () -> workbench.focus().showPeriod(row.period()));
        jump.add(
                Html.span("dt-list-name", row.label()),
                Html.span("dt-list-note", row.note()),
                Html.span("dt-list-value", row.value()));
        Div line = Html.div("dt-list-row", jump);
        if (row.clearable()) {
            line.add(Buttons.icon(
                    VaadinIcon.CLOSE_SMALL, "Clear " + row.label(), () -> clear(row.node(), row.period(), 1)));
        }
        rows.add(line);
    }

    private void clearAll() {
        workbench
                .focus()
                .node()
                .ifPresent(node -> clear(node.id(), 0, node.typedOver().length()));
    }

    private void clear(long node, int first, int count) {
        workbench.enter(List.of(new Edit.EnterValues(node, first, Collections.nCopies(count, Series.BLANK))));
    }
}
