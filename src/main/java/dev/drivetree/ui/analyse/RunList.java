package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.workspace.run.Runs;
import dev.drivetree.workspace.run.StoredRun;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The person's runs of this model, newest first. */
final class RunList extends Aside {
    private final transient RunSelection selection;
    private final Span empty =
            Html.span("dt-hint", "Your last " + Runs.MOST_KEPT + " runs are kept here, for you alone.");
    private final Div list = Html.div("dt-layers");
    private final transient Map<UUID, Row> rows = new HashMap<>();

    private record Row(NativeButton button, Span state) {}

    RunList(RunSelection selection) {
        this.selection = selection;
        setClassName("dt-run-list");
        getElement().setAttribute("aria-label", "Runs");
        add(Html.heading("Runs"), empty, list);
        selection.onChange(this::refresh);
    }

    private void refresh() {
        Set<UUID> ids = selection.all().stream().map(StoredRun::id).collect(Collectors.toSet());
        rows.forEach((id, row) -> {
            if (!ids.contains(id)) {
                list.remove(row.button());
            }
        });
        rows.keySet().retainAll(ids);
        for (int index = 0; index < selection.all().size(); index++) {
            StoredRun run = selection.all().get(index);
            int place = index;
            Row row = rows.computeIfAbsent(run.id(), id -> addRow(run, place));
            row.state().setText(stateOf(run));
            row.button()
                    .getElement()
                    .setAttribute(
                            "aria-current", String.valueOf(selection.chosen().equals(Optional.of(run))));
        }
        empty.setVisible(rows.isEmpty());
    }

    private Row addRow(StoredRun run, int place) {
        Row row =
                new Row(Buttons.of("", "dt-choice", () -> selection.choose(run)), Html.span("dt-hint dt-warning", ""));
        LocalTimeLabel started = new LocalTimeLabel(run.startedAt());
        started.setClassName("dt-hint");
        row.button().add(Html.span("dt-choice-name", Json.shortened(selection.titleOf(run))), started, row.state());
        list.addComponentAtIndex(place, row.button());
        return row;
    }

    private String stateOf(StoredRun run) {
        return switch (run.state()) {
            case RUNNING -> "Running, " + (int) (100 * run.progress()) + "%";
            case DONE -> selection.isStale(run) ? "Stale" : "";
            case FAILED -> "⚠ Failed";
            case CANCELLED -> "Cancelled";
        };
    }
}
