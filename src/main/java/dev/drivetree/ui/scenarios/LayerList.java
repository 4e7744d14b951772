package dev.drivetree.ui.scenarios;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.share.Audiences;
import dev.drivetree.ui.share.LayerDialog;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenarios and studies that the person can see, and what can be done with the current one. */
final class LayerList extends Aside {
    private final transient Workbench workbench;
    private final Div creating;
    private final Div list = Html.div("dt-layers");
    private final LayerActions actions;
    private transient List<RowView> shown = List.of();

    private long scrolledTo = Layer.BASELINE;

    private record Row(long id, String name, String detail, int depth) {}

    private record RowView(long id, NativeButton button, Span name, Span detail) {
        void show(Row row, long currentLayer) {
            name.setText(row.name());
            detail.setText(row.detail());
            button.getStyle().set("--depth", String.valueOf(row.depth()));
            button.getElement().setAttribute("aria-current", String.valueOf(id == currentLayer));
        }
    }

    LayerList(Workbench workbench) {
        this.workbench = workbench;
        this.actions = new LayerActions(workbench);
        this.creating = Html.div(
                "dt-buttons",
                Buttons.primary("New scenario", () -> LayerDialog.newScenario(workbench, Layer.BASELINE)),
                Buttons.plain("New study", () -> LayerDialog.newStudy(workbench)));
        setClassName("dt-layer-list");
        getElement().setAttribute("aria-label", "Scenarios and studies");
        add(creating, list, actions);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.ACCESS);
    }

    /** Its own start and its own end of actuals count too, since each changes results. */
    private static long changes(Model model, Layer layer) {
        return model.overridesIn(layer.id()).size()
                + Stream.of(layer.start(), layer.actualsUntil())
                        .filter(Optional::isPresent)
                        .count();
    }

    private void refresh() {
        Model model = workbench.results().baseline().model();
        List<Row> rows = new ArrayList<>(List.of(new Row(Layer.BASELINE, Layer.BASELINE_NAME, "The model itself", 0)));
        for (LayerOrder.Entry entry : LayerOrder.of(model.layers())) {
            long id = entry.layer().id();
            String detail = Audiences.describe(workbench, entry.layer()) + " · "
                    + Wording.count(changes(model, entry.layer()), "change");
            rows.add(new Row(id, model.layers().nameOf(id), detail, entry.depth()));
        }
        // Rows are reworded in place, so that a teammate's edit does not take a button from under a click.
        if (!rows.stream()
                .map(Row::id)
                .toList()
                .equals(shown.stream().map(RowView::id).toList())) {
            shown = rows.stream().map(row -> newRow(row.id())).toList();
            list.removeAll();
            shown.forEach(row -> list.add(row.button()));
        }
        for (int index = 0; index < rows.size(); index++) {
            shown.get(index).show(rows.get(index), workbench.layer());
        }
        if (scrolledTo != workbench.layer()) {
            scrolledTo = workbench.layer();
            shown.stream()
                    .filter(row -> row.id() == scrolledTo)
                    .forEach(row -> row.button().getElement().executeJs("this.scrollIntoView({block: 'nearest'})"));
        }
        creating.setVisible(workbench.isAtLeast(Role.PLANNER));
        actions.refresh();
    }

    private RowView newRow(long id) {
        RowView row = new RowView(
                id,
                Buttons.of("", "dt-choice", () -> workbench.showLayer(id)),
                Html.span("dt-choice-name", ""),
                Html.span("dt-hint", ""));
        row.button().add(row.name(), row.detail());
        return row;
    }
}
