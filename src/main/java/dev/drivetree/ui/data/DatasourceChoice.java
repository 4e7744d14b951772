package dev.drivetree.ui.data;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.Schema;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.ui.canvas.FreeSpots;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.data.Datasource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a node one of the person's datasources, with the name and date column that they would choose. */
public final class DatasourceChoice {
    private DatasourceChoice() {}

    public static void apply(Workbench workbench, Node node, Datasource datasource) {
        workbench.perform(() -> workbench.session().data().link(datasource.id(), name -> {
            List<Edit> edits = new ArrayList<>(List.of(new Edit.SetField<>(node.id(), Field.DATASOURCE, name)));
            if (!dateColumns(datasource).contains(node.get(Field.DATE_COLUMN))) {
                edits.add(new Edit.SetField<>(node.id(), Field.DATE_COLUMN, firstDateColumn(datasource)));
            }
            if (node.name().matches(KindLabels.label(NodeKind.DATASOURCE) + "( \\d+)?")) {
                edits.add(new Edit.SetField<>(node.id(), Field.NAME, workbench.freeName(name)));
            }
            return edits;
        }));
    }

    static long addNode(Workbench workbench, Datasource datasource) {
        long page = workbench.focus().page().id();
        Fields placed = Fields.named(workbench.freeName(datasource.name()))
                .with(Field.DATE_COLUMN, firstDateColumn(datasource))
                .with(Field.PAGE, page)
                .with(Field.POSITION, Optional.of(new FreeSpots(workbench.model(), page).takeLeftOf(Position.ORIGIN)));
        return workbench
                .perform(() -> workbench
                        .session()
                        .data()
                        .link(
                                datasource.id(),
                                name -> List.of(new Edit.Add(
                                        new Node(0, NodeKind.DATASOURCE, placed.with(Field.DATASOURCE, name))))))
                .added()
                .get(0);
    }

    private static String firstDateColumn(Datasource datasource) {
        return dateColumns(datasource).stream().findFirst().orElse("");
    }

    private static List<String> dateColumns(Datasource datasource) {
        return datasource.schema().columns().stream()
                .filter(column -> column.type() == ColumnType.DATETIME)
                .map(Schema.Heading::name)
                .toList();
    }
}
