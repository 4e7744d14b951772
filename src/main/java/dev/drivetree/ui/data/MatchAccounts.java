package dev.drivetree.ui.data;

import dev.drivetree.data.DataTable;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.data.Datasource;
import java.util.Comparator;
import java.util.Optional;

/** Opens Match accounts on a datasource node, or on a datasource that gets its node when the matches are saved. */
public final class MatchAccounts {
    private MatchAccounts() {}

    /** @throws ModelException where the node has no dated rows */
    public static void open(Workbench workbench, Node node) {
        Value value = workbench.results().baseline().value(node.address(), 0);
        if (value instanceof ErrorValue error) {
            throw new ModelException(error.message());
        }
        if (!(value instanceof TableValue rows) || rows.dates().isEmpty()) {
            throw new ModelException(node.name() + " has no date column, so its rows are in no month. Choose one, or"
                    + " load the file again with periods across.");
        }
        new MatchDialog(workbench, node.name(), rows, edits -> workbench.edit(edits.toArray(Edit[]::new))).open();
    }

    static void open(Workbench workbench, Datasource datasource, DataServices services) {
        Optional<Node> node = nodeFor(datasource, workbench.results().baseline().model());
        if (node.isPresent()) {
            open(workbench, node.get());
            return;
        }
        String dates = DatasourceChoice.firstDateColumn(datasource);
        if (dates.isEmpty()) {
            throw new ModelException(datasource.name() + " has no column of dates, so its rows are in no month. If its"
                    + " months are headings, load the file again with periods across, and replace everything.");
        }
        DataTable table =
                services.datasources().rows(services.me(), datasource.id()).table();
        String name = workbench.freeName(datasource.name());
        new MatchDialog(
                        workbench,
                        name,
                        new TableValue(table, dates),
                        edits -> DatasourceChoice.addNode(workbench, datasource, name, edits))
                .open();
    }

    /** One that actuals read already goes first, and then the one with the fewest filters. */
    private static Optional<Node> nodeFor(Datasource datasource, Model model) {
        return model.nodes().stream()
                .filter(node -> node.kind() == NodeKind.DATASOURCE
                        && !node.get(Field.DATE_COLUMN).isEmpty()
                        && DatasourceLink.named(node.get(Field.DATASOURCE), model)
                                .flatMap(DatasourceLink::id)
                                .equals(Optional.of(datasource.id())))
                .min(Comparator.comparing((Node node) -> !feedsActuals(node, model))
                        .thenComparingInt(node -> node.get(Field.FILTERS).size()
                                + node.get(Field.LOADS).size()));
    }

    private static boolean feedsActuals(Node source, Model model) {
        return model.nodes().stream()
                .flatMap(node -> FormulaText.references(node.get(Field.ACTUALS)).stream())
                .anyMatch(reference -> Names.key(reference.name()).equals(Names.key(source.name())));
    }
}
