package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.data.DataColumn;
import dev.drivetree.engine.account.ItemColumn;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Offers the labels in a model's data that are not yet items of their dimension, as after a later load. */
public final class NewItemsNotice extends Div {
    private static final int MOST_TICKED = 40;

    private final transient Workbench workbench;
    private final transient Predicate<ItemColumn> wanted;
    private transient List<Offer> shown = List.of();

    private record Offer(String source, ItemColumn column, List<String> labels, List<ItemColumn> neighbours) {}

    public NewItemsNotice(Workbench workbench, Predicate<ItemColumn> wanted) {
        this.workbench = workbench;
        this.wanted = wanted;
        setClassName("dt-new-items");
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS);
    }

    private void refresh() {
        Results baseline = workbench.results().baseline();
        List<Offer> offers = new ArrayList<>();
        for (Node node : baseline.model().nodes()) {
            List<ItemColumn> columns = node.kind() == NodeKind.DATASOURCE && workbench.isAtLeast(Role.EDITOR)
                    ? ItemColumn.of(node, baseline.evaluation())
                    : List.of();
            for (ItemColumn column : columns.stream().filter(wanted).toList()) {
                List<String> labels = column.newLabels(baseline.model().dimensions());
                if (!labels.isEmpty()
                        && offers.stream()
                                .noneMatch(known -> known.labels.equals(labels)
                                        && known.column.dimension().equals(column.dimension()))) {
                    offers.add(new Offer(node.name(), column, labels, columns));
                }
            }
        }
        if (!offers.equals(shown)) {
            shown = offers;
            removeAll();
            offers.forEach(offer -> add(line(offer)));
        }
    }

    private Div line(Offer offer) {
        String dimension = offer.column.dimension().name();
        return Html.div(
                "dt-notice",
                new Span(Names.reference(offer.source) + " has " + Wording.count(offer.labels.size(), "label")
                        + " that " + dimension + " lacks: "
                        + Spelling.listed(
                                offer.labels.stream().map(Json::shortened).toList()) + "."),
                Buttons.of("Add to " + dimension + "…", "dt-text-button", () -> ask(offer)));
    }

    private void ask(Offer offer) {
        Dimension dimension = offer.column.dimension();
        CheckboxGroup<String> chosen = new CheckboxGroup<>();
        chosen.setAriaLabel("Items to add");
        chosen.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        chosen.setItems(offer.labels.subList(0, Math.min(offer.labels.size(), MOST_TICKED)));
        chosen.select(chosen.getListDataView().getItems().toList());
        boolean few = offer.labels.size() <= MOST_TICKED;
        new FormDialog(
                        "Add to " + dimension.name(),
                        few ? chosen : new Paragraph("This adds " + Wording.count(offer.labels.size(), "item") + "."),
                        Html.span(
                                "dt-hint",
                                "A new item starts with each input's own number, so totals can change. If a label is another spelling of an item, mend the data or rename the item instead."))
                .open("Add", () -> {
                    EditContext context = workbench.editContext();
                    Map<Dimension, DataColumn> parents = new LinkedHashMap<>();
                    offer.neighbours.stream()
                            .filter(other -> context.model()
                                    .dimensions()
                                    .parentsOf(dimension)
                                    .contains(other.dimension()))
                            .forEach(other -> parents.putIfAbsent(other.dimension(), other.column()));
                    ListChange change = new ListChange(context, dimension, workbench.locale());
                    List<String> notes = ItemsFromData.add(
                            change,
                            offer.labels.stream()
                                    .filter(label -> !few || chosen.getValue().contains(label))
                                    .toList(),
                            offer.column.column(),
                            parents);
                    ListEntry.store(workbench, context, change, notes);
                });
    }
}
