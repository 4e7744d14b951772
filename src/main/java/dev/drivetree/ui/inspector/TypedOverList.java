package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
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
import java.util.stream.Stream;

/** The numbers that stand in for a formula in some periods. Clearing one gives its period back to the formula. */
final class TypedOverList extends Div {
    private static final int MOST_LISTED = 12;

    private final transient Workbench workbench;
    private final Div rows = new Div();
    private final Span more = Html.span("dt-hint", "");
    private final NativeButton clearAll = Buttons.of("Clear all", "dt-text-button dt-small", this::clearAll);
    private transient List<Row> listed = List.of();

    private record Row(ResultAddress address, int period, String label, String note, String value, boolean clearable) {}

    /** @param own those of the values that can be cleared in the scenario that is shown */
    private record Typed(ResultAddress address, Series values, Series own) {
        IntStream periods() {
            return IntStream.range(0, values.length()).filter(period -> !values.isBlank(period));
        }
    }

    TypedOverList(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-typed-over");
        add(Html.div("dt-heading-row", Html.heading("Typed over"), clearAll), rows, more);
    }

    void show(Node node) {
        boolean mayChange = workbench.mayChange(node, workbench.layer());
        List<Typed> all = typedIn(node);
        List<Row> wanted = all.stream()
                .flatMap(typed -> typed.periods().mapToObj(period -> row(node, typed, period, mayChange)))
                .limit(MOST_LISTED)
                .toList();
        if (!wanted.equals(listed)) {
            listed = wanted;
            rows.removeAll();
            wanted.forEach(this::addRow);
        }
        long count = all.stream().mapToLong(typed -> typed.periods().count()).sum();
        more.setText(count > MOST_LISTED ? "And " + (count - MOST_LISTED) + " more, which the Grid shows." : "");
        clearAll.setVisible(
                mayChange && all.stream().anyMatch(typed -> typed.own().length() > 0));
        setVisible(count > 0);
    }

    /** What is typed over the whole node, and then over each of the cells that are shown. */
    private List<Typed> typedIn(Node node) {
        Model model = workbench.model();
        ItemSet shown = workbench.focus().address(node).items();
        Stream<ResultAddress> cells = node.restsOnInput()
                ? Stream.empty()
                : Stream.concat(
                                node.definitions().get(0).typedCells().all().stream()
                                        .map(TypedCell::address),
                                node.get(Field.SLICES).stream()
                                        .map(slice -> new ResultAddress(node.id(), slice.items())))
                        .distinct()
                        .filter(cell -> model.dimensions().mayOverlap(cell.items(), shown));
        return Stream.concat(Stream.of(node.address()), cells)
                .map(address -> {
                    Series values = (address.items().isEmpty()
                                    ? node
                                    : node.inCell(address.items(), model.dimensions()))
                            .typedOver();
                    return new Typed(
                            address, values, workbench.layer() == Layer.BASELINE ? values : ownValues(address));
                })
                .toList();
    }

    private Row row(Node node, Typed typed, int period, boolean mayChange) {
        String items = workbench.model().dimensions().words(typed.address().items());
        boolean own = !typed.own().isBlank(period);
        return new Row(
                typed.address(),
                period,
                PeriodLabels.of(workbench.model().timeline(), period) + (items.isEmpty() ? "" : " · " + items),
                note(node, period, own),
                workbench.display().full(new NumberValue(typed.values().at(period)), node),
                mayChange && own);
    }

    /** A scenario can clear only what was typed in it. */
    private Series ownValues(ResultAddress address) {
        Replacement own = workbench
                .model()
                .layers()
                .own(workbench.layer(), address)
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
                    VaadinIcon.CLOSE_SMALL,
                    "Clear " + row.label(),
                    () -> workbench.enter(List.of(blank(row.address(), row.period(), 1)))));
        }
        rows.add(line);
    }

    private void clearAll() {
        workbench
                .focus()
                .node()
                .ifPresent(node -> workbench.enter(typedIn(node).stream()
                        .filter(typed -> typed.own().length() > 0)
                        .map(typed -> blank(typed.address(), 0, typed.values().length()))
                        .toList()));
    }

    private static Edit blank(ResultAddress address, int first, int count) {
        List<Double> blanks = Collections.nCopies(count, Series.BLANK);
        return address.items().isEmpty()
                ? new Edit.EnterValues(address.node(), first, blanks)
                : new Edit.EnterCellValues(address, first, blanks);
    }
}
