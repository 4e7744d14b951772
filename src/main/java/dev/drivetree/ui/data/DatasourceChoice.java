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
        return addNode(workbench, datasource, workbench.freeName(datasource.name()), List.of());
    }

    /** @param then edits to make in the same step */
    static long addNode(Workbench workbench, Datasource datasource, String nodeName, List<Edit> then) {
        long page = workbench.focus().page().id();
        Fields placed = Fields.named(nodeName)
                .with(Field.DATE_COLUMN, firstDateColumn(datasource))
                .with(Field.PAGE, page)
                .with(Field.POSITION, Optional.of(new FreeSpots(workbench.model(), page).takeLeftOf(Position.ORIGIN)));
        return workbench
                .perform(() -> workbench.session().data().link(datasource.id(), name -> {
                    List<Edit> edits = new ArrayList<>(then);
                    edits.add(0, new Edit.Add(new Node(0, NodeKind.DATASOURCE, placed.with(Field.DATASOURCE, name))));
                    return edits;
                }))
                .added()
                .get(0);
    }

    static String firstDateColumn(Datasource datasource) {
        return dateColumns(datasource).stream().findFirst().orElse("");
    }

    private static List<String> dateColumns(Datasource datasource) {
        return datasource.schema().columns().stream()
                .filter(column -> column.type() == ColumnType.DATETIME)
                .map(Schema.Heading::name)
                .toList();
    }
}
