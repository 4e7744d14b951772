package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.data.DatasourceChoice;
import dev.drivetree.ui.data.MatchAccounts;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.data.Datasource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of a datasource node: which datasource, which of its rows, and which column dates them. */
final class DatasourceFields {

    private final NodeForm form;
    private final Workbench workbench;
    private final ComboBox<Datasource> source = new ComboBox<>("Datasource");
    private final DateColumnField dateColumn;
    private final MultiSelectComboBox<String> loads = new MultiSelectComboBox<>("Loads");
    private final Div hold = Html.div("dt-override-note");
    private final FilterList filters;
    private final NativeButton match;
    private final List<Datasource> choices;
    private List<String> offered = List.of();

    private DatasourceFields(NodeForm form) {
        this.form = form;
        this.workbench = form.workbench();
        this.filters = new FilterList(form);
        this.match = Buttons.plain("Match accounts", () -> MatchAccounts.open(workbench, form.node()));
        this.choices = workbench.session().data().choices();
        source.setItems(choices);
        source.setItemLabelGenerator(Datasource::name);
        source.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                DatasourceChoice.apply(workbench, form.node(), change.getValue());
            }
        });
        loads.setPlaceholder("All");
        offer(form.node(), List.of());
        form.onRefresh(this::refresh);
        dateColumn = new DateColumnField(
                form,
                node -> workbench.results().shown().loads(node.get(Field.DATASOURCE)).stream()
                        .map(Loads::table)
                        .toList());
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
                () -> ScreenAddress.go(form.workbench(), ScreenAddress.DATA));
        into.add(fields.hold, fields.source, toData, fields.dateColumn, fields.loads, fields.filters);
        into.add(fields.match);
        return fields.source::focus;
    }

    private void refresh(Node node) {
        String name = node.get(Field.DATASOURCE);
        Optional<DatasourceLink> link = DatasourceLink.named(name, workbench.model());
        Optional<Loads> data = workbench.results().shown().loads(name);
        // Left unchosen while the model cannot read it, so that choosing it again can mend that.
        source.setValue(choices.stream()
                .filter(choice ->
                        data.isPresent() && link.flatMap(DatasourceLink::id).equals(Optional.of(choice.id())))
                .findFirst()
                .orElse(null));
        source.setPlaceholder(name.isEmpty() ? "Choose one" : name);
        source.setReadOnly(!form.changesTheModel());
        DataTable table = data.map(Loads::table).orElse(DataTable.NONE);
        offer(node, data.map(Loads::ids).orElse(List.of()));
        filters.show(node, table);
        match.setVisible(form.changesTheModel() && data.isPresent());
        showHold(link.filter(known -> known.revision().isPresent()));
    }

    /** What the node has chosen is always on offer, even if the data no longer has it. */
    private void offer(Node node, List<String> loadIds) {
        List<String> wanted = Stream.concat(loadIds.stream(), node.get(Field.LOADS).stream())
                .distinct()
                .toList();
        if (!wanted.equals(offered)) {
            offered = wanted;
            loads.setItems(wanted);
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
