package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.DatasourceLink;
import dev.drivetree.model.Field;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.ui.data.DatasourceChoice;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.frame.Place;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.data.Datasource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of a datasource node: which datasource, which of its rows, and which column dates them. */
final class DatasourceFields {
    private static final String NO_DATES = "None: every period has all rows";

    private final NodeForm form;
    private final Workbench workbench;
    private final ComboBox<Datasource> source = new ComboBox<>("Datasource");
    private final Select<String> dateColumn =
            Selects.of("Date column", List.of(), name -> name.isEmpty() ? NO_DATES : name);
    private final MultiSelectComboBox<String> loads = new MultiSelectComboBox<>("Loads");
    private final Div hold = Html.div("dt-override-note");
    private final FilterList filters;
    private final List<Datasource> choices;
    private List<List<String>> offered = List.of();

    private DatasourceFields(NodeForm form) {
        this.form = form;
        this.workbench = form.workbench();
        this.filters = new FilterList(form);
        this.choices = workbench.session().data().choices();
        source.setItems(choices);
        source.setItemLabelGenerator(Datasource::name);
        source.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                DatasourceChoice.apply(workbench, form.node(), change.getValue());
            }
        });
        loads.setPlaceholder("All");
        form.onRefresh(this::refresh);
        form.bindOnBaseline(dateColumn, node -> node.get(Field.DATE_COLUMN), name -> form.set(Field.DATE_COLUMN, name));
        form.bindOnBaseline(
                loads,
                node -> Set.copyOf(node.get(Field.LOADS)),
                ids -> form.set(Field.LOADS, ids.stream().sorted().toList()));
    }

    /** Returns what puts the cursor in the first. */
    static Runnable addTo(NodeForm form, Div into) {
        DatasourceFields fields = new DatasourceFields(form);
        NativeButton toData = Buttons.of(
                "Upload a file, or see the loads",
                "dt-text-button dt-small",
                () -> Place.go(form.workbench(), Place.DATA));
        into.add(fields.hold, fields.source, toData, fields.dateColumn, fields.loads, fields.filters);
        return fields.source::focus;
    }

    private void refresh(Node node) {
        String name = node.get(Field.DATASOURCE);
        Optional<DatasourceLink> link = DatasourceLink.named(name, workbench.model());
        Optional<Loads> data = workbench.evaluation().surroundings().loads(name);
        // Left unchosen while the model cannot read it, so that choosing it again can mend that.
        source.setValue(choices.stream()
                .filter(choice ->
                        data.isPresent() && link.flatMap(DatasourceLink::id).equals(Optional.of(choice.id())))
                .findFirst()
                .orElse(null));
        source.setPlaceholder(name.isEmpty() ? "Choose one" : name);
        source.setReadOnly(!form.changesTheModel());
        DataTable table = data.map(Loads::table).orElse(DataTable.NONE);
        offer(node, table, data.map(Loads::ids).orElse(List.of()));
        long undated = table.column(node.get(Field.DATE_COLUMN))
                .filter(column -> column.type() == ColumnType.DATETIME)
                .map(column -> column.size() - column.dateIndex().size())
                .orElse(0);
        if (workbench.layer() == Layer.BASELINE) {
            dateColumn.setHelperText(
                    undated == 0 ? "" : "No period gets the " + Wording.count(undated, "row") + " without a date.");
        }
        filters.show(node, table);
        showHold(link.filter(known -> known.revision().isPresent()));
    }

    /** What the node has chosen is always on offer, even if the data no longer has it. */
    private void offer(Node node, DataTable table, List<String> loadIds) {
        Stream<String> dates = table.columns().stream()
                .filter(column -> column.type() == ColumnType.DATETIME)
                .map(DataColumn::name);
        List<List<String>> wanted = List.of(
                Stream.of(Stream.of(""), dates, Stream.of(node.get(Field.DATE_COLUMN)))
                        .flatMap(names -> names)
                        .distinct()
                        .toList(),
                Stream.concat(loadIds.stream(), node.get(Field.LOADS).stream())
                        .distinct()
                        .toList());
        if (!wanted.equals(offered)) {
            offered = wanted;
            dateColumn.setItems(wanted.get(0));
            loads.setItems(wanted.get(1));
        }
    }

    private void showHold(Optional<DatasourceLink> held) {
        hold.setVisible(held.isPresent());
        hold.removeAll();
        held.ifPresent(link -> {
            hold.add(new Span("Held to the data of a restored version."));
            if (form.changesTheModel()) {
                hold.add(Buttons.of(
                        "Follow the newest",
                        "dt-text-button",
                        () -> workbench.perform(() -> workbench.session().data().followNewest(link.name()))));
            }
        });
    }
}
