package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.select.Select;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Chooses the column that puts a table's rows into periods. */
final class DateColumnField extends Select<String> {
    private final transient NodeForm form;
    private transient List<String> offered = List.of();

    /** @param tablesOf those whose columns are on offer */
    DateColumnField(NodeForm form, Function<Node, List<DataTable>> tablesOf) {
        this.form = form;
        setLabel("Date column");
        setItemLabelGenerator(name -> name.isEmpty() ? "None: every period has all rows" : name);
        form.onRefresh(node -> refresh(node, tablesOf.apply(node)));
        form.bindOnBaseline(this, node -> node.get(Field.DATE_COLUMN), name -> form.set(Field.DATE_COLUMN, name));
    }

    /** For a formula or a calculator, where it shows only once the result has dates. */
    static DateColumnField ofResult(NodeForm form) {
        Workbench workbench = form.workbench();
        return new DateColumnField(
                form,
                node -> Tabular.pieces(workbench
                                .results()
                                .shown()
                                .sample(
                                        node,
                                        workbench.focus().items(),
                                        workbench.focus().period()))
                        .stream()
                        .map(Tabular.Piece::value)
                        .filter(TableValue.class::isInstance)
                        .map(table -> ((TableValue) table).table())
                        .toList());
    }

    /** What the node has chosen is always on offer, even if the data no longer has it. */
    private void refresh(Node node, List<DataTable> tables) {
        String chosen = node.get(Field.DATE_COLUMN);
        List<DataColumn> dates = tables.stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.type() == ColumnType.DATETIME)
                .toList();
        List<String> wanted = Stream.of(Stream.of(""), dates.stream().map(DataColumn::name), Stream.of(chosen))
                .flatMap(names -> names)
                .distinct()
                .toList();
        if (!wanted.equals(offered)) {
            offered = wanted;
            setItems(wanted);
        }
        setVisible(wanted.size() > 1);
        long undated = dates.stream()
                .filter(column -> column.name().equals(chosen))
                .mapToLong(column -> column.size() - column.dateIndex().size())
                .sum();
        if (form.workbench().layer() == Layer.BASELINE) {
            setHelperText(
                    undated == 0 ? "" : "No period gets the " + Wording.count(undated, "row") + " without a date.");
        }
    }
}
