package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.workbench.BreakDownDialog;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.FormatLabels;
import dev.drivetree.ui.workbench.NodeChart;
import dev.drivetree.ui.workbench.NodeChart.Trace;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a node is by: its cells, their chart and how they add up. For a node without dimensions, only the way to get some. */
final class BreakdownPane extends Div {
    private static final int MOST_ROWS_IN_SIGHT = 7;

    private final transient NodeForm form;
    private final transient Workbench workbench;
    private final H2 heading = Html.heading("");
    private final NativeButton change = Buttons.of("", "dt-text-button dt-small", this::askForDimensions);
    private final NativeButton showAll = Buttons.of("Show all items", "dt-text-button dt-small", this::showAll);
    private final Select<String> chartBy = new Select<>();
    private final Select<Total> total = Selects.of("Total across items", List.of(Total.values()), FormatLabels::of);
    private final Span advice = Html.span("dt-hint", "");
    private transient List<String> chartChoices = List.of();
    private transient @Nullable Charted charted;
    private transient List<Trace> traces = List.of();
    private String automatic = "";

    private record Charted(Results results, Axis axis) {}

    BreakdownPane(NodeForm form) {
        this.form = form;
        this.workbench = form.workbench();
        setClassName("dt-breakdown");
        add(Html.div("dt-heading-row", heading, change));
        form.onRefresh(node -> {
            heading.setText(
                    form.hasCells()
                            ? "By "
                                    + workbench
                                            .results()
                                            .shown()
                                            .shape(node.id())
                                            .words()
                            : "");
            heading.setVisible(form.hasCells());
            change.setText(form.hasCells() ? "Change…" : "Break down by…");
            change.setVisible(BreakDownDialog.isOffered(workbench, node));
        });
        if (form.hasCells()) {
            addChart();
            addCells();
            addLinksToLists();
            add(form.bind(total, Field.TOTAL), advice);
            form.onRefresh(this::describeTotal);
        }
    }

    private void addCells() {
        BreakdownSheet content = new BreakdownSheet(workbench, form.address());
        SheetWidget sheet = new SheetWidget(content);
        sheet.onOpen(row -> workbench.focus().narrowTo(content.address(row).items()));
        sheet.onTypingInReadOnlyRow(row -> content.requireOpen());
        Div box = Html.div("dt-series dt-breakdown-cells", sheet);
        showAll.setVisible(!form.address().items().isEmpty());
        add(box, showAll);
        form.onRefresh(node -> {
            content.refresh();
            sheet.refresh();
            Panes.show(box, content.rows() > 0);
            box.getStyle().set("--rows", String.valueOf(Math.min(content.rows(), MOST_ROWS_IN_SIGHT)));
        });
    }

    private void addLinksToLists() {
        Div links = Html.div("dt-buttons");
        List<Dimension> linked = new ArrayList<>();
        add(links);
        form.onRefresh(node -> {
            List<Dimension> by = workbench.results().shown().shape(node.id()).axes().stream()
                    .map(Axis::dimension)
                    .toList();
            if (!by.equals(linked)) {
                linked.clear();
                linked.addAll(by);
                links.removeAll();
                by.forEach(dimension -> links.add(Buttons.of(
                        "Open the list of " + Json.shortened(dimension.name()),
                        "dt-text-button dt-small",
                        () -> ScreenAddress.goToList(workbench, dimension.id()))));
            }
        });
    }

    private void addChart() {
        NodeChart chart = new NodeChart(workbench.results(), workbench.focus());
        chartBy.setAriaLabel("Chart by");
        chartBy.setItemLabelGenerator(name -> "Chart by " + name);
        chartBy.addValueChangeListener(chosen -> {
            if (chosen.isFromClient()) {
                plot(chart);
            }
        });
        add(chartBy, chart.widget());
        form.onRefresh(node -> plot(chart));
    }

    private void plot(NodeChart chart) {
        Results results = workbench.results().shown();
        List<Axis> axes = results.openShape(form.address()).axes();
        List<String> names = axes.stream().map(Axis::name).toList();
        if (!names.equals(chartChoices)) {
            chartChoices = names;
            chartBy.setItems(names);
            chartBy.setValue(names.isEmpty() ? null : names.get(0));
        }
        Charted wanted =
                axes.isEmpty() ? null : new Charted(results, axes.get(Math.max(0, names.indexOf(chartBy.getValue()))));
        if (!Objects.equals(wanted, charted)) {
            charted = wanted;
            traces = wanted == null ? List.of() : BreakdownChart.traces(results, form.address(), wanted.axis());
        }
        // Level lines would say no more than the table.
        boolean varies = traces.stream()
                .map(Trace::values)
                .anyMatch(values -> Arrays.stream(values.cells())
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
        Panes.show(chart.widget(), varies);
        chartBy.setVisible(varies && names.size() > 1);
        boolean stacked = varies && results.totalRule(form.address()).adds();
        setClassName("dt-stacked", stacked);
        if (varies) {
            chart.show(form.node(), traces, stacked);
        }
    }

    private void describeTotal(Node node) {
        TotalRule rule = workbench.results().shown().totalRule(node.address());
        boolean inferred = node.get(Field.TOTAL) == Total.AUTO;
        String label = FormatLabels.of(Total.AUTO) + (inferred ? ": " + rule.label() : "");
        if (!label.equals(automatic)) {
            automatic = label;
            total.setItemLabelGenerator(item -> item == Total.AUTO ? label : FormatLabels.of(item));
        }
        advice.setText(
                inferred
                        ? "This is a guess, because the formulas do not say. Choose one to settle it."
                        : "That does not suit the formula, so the total is by " + Json.word(rule.method()) + ".");
        advice.setVisible(rule.guessed());
    }

    private void askForDimensions() {
        BreakDownDialog.open(workbench, form.node());
    }

    private void showAll() {
        Focus focus = workbench.focus();
        focus.showItems(focus.items()
                .only(id -> workbench
                        .results()
                        .shown()
                        .narrowed(form.node(), ItemSet.of(id))
                        .items()
                        .isEmpty()));
    }
}
