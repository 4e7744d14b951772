package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.RowTests;
import dev.drivetree.engine.warning.NearestValues;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A datasource node's row filters. */
final class FilterList extends Div {
    private final transient NodeForm form;
    private transient List<Object> shown = List.of();

    FilterList(NodeForm form) {
        this.form = form;
    }

    void show(Node node, DataTable table) {
        List<RowFilter> filters = node.get(Field.FILTERS);
        boolean editable = form.changesTheModel();
        List<Object> wanted = List.of(filters, table, editable);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        removeAll();
        add(Html.heading("Only rows where"));
        for (RowFilter filter : filters) {
            String words = filter.words();
            NativeButton edit = Buttons.of(words, "dt-list-jump", () -> ask(table, filter));
            edit.setEnabled(editable && !table.columns().isEmpty());
            Div row = Html.div("dt-list-row", edit);
            if (editable) {
                row.add(Buttons.icon(
                        VaadinIcon.CLOSE_SMALL, "Remove the filter " + words, () -> change(all -> all.remove(filter))));
            }
            add(row);
            NearestValues.inPlaceOf(filter, table)
                    .filter(mended -> editable)
                    .ifPresent(mended -> add(Buttons.of(
                            "No row has that. Use “" + mended.value() + "”",
                            "dt-text-button dt-small",
                            () -> change(all -> all.replaceAll(each -> each.equals(filter) ? mended : each)))));
        }
        if (editable && !table.columns().isEmpty()) {
            add(Buttons.of("Add a filter", "dt-text-button dt-small", () -> ask(table, null)));
        }
        setVisible(getComponentCount() > 1);
    }

    private void ask(DataTable table, @Nullable RowFilter before) {
        // A column that has gone stays chosen, and is refused by name.
        String chosen = before == null
                ? table.names().get(0)
                : table.column(before.column()).map(DataColumn::name).orElse(before.column());
        Select<String> column = Selects.of(
                "Column",
                Stream.concat(table.names().stream(), Stream.of(chosen))
                        .distinct()
                        .toList(),
                name -> name);
        Select<Comparison> test = Selects.of("Test", List.of(Comparison.values()), Comparison::symbol);
        TextField value = new TextField("Value", before == null ? "" : before.value(), "");
        column.setValue(chosen);
        test.setValue(before == null ? Comparison.EQUAL : before.test());
        Span hint = Html.span(
                "dt-hint", "Write dates like 2027-01-31 and numbers like 1234.5. No value means an empty cell.");
        Runnable apply = () -> {
            RowFilter filter = new RowFilter(column.getValue(), test.getValue(), value.getValue());
            RowTests.check(table, filter);
            change(all -> {
                int index = all.indexOf(before);
                all.remove(before);
                all.add(index < 0 ? all.size() : index, filter);
            });
        };
        new FormDialog("Only rows where", Html.div("dt-row", column, test), value, hint).open("Apply", apply, value);
    }

    private void change(Consumer<List<RowFilter>> alter) {
        List<RowFilter> filters = new ArrayList<>(form.node().get(Field.FILTERS));
        alter.accept(filters);
        form.workbench().enter(form.set(Field.FILTERS, filters));
    }
}
