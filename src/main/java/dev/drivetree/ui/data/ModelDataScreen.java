package dev.drivetree.ui.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import dev.drivetree.data.DataTable;
import dev.drivetree.model.Model;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.data.DatasourceActions.ModelActions;
import dev.drivetree.ui.dimension.DataSections;
import dev.drivetree.ui.dimension.ItemsFromData;
import dev.drivetree.ui.dimension.NewItemsNotice;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.connection.Connections;
import dev.drivetree.workspace.connection.Feeds;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasource;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.editing.OpenModels;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;

/** The Data screen from inside a model, where a datasource can be added to it in one click. */
@Route(ModelScreen.ROUTE + ScreenAddress.DATA)
@PermitAll
public final class ModelDataScreen extends ModelScreen {
    private final transient DataServices services;

    public ModelDataScreen(
            OpenModels models,
            SignedIn signedIn,
            Datasources datasources,
            DataLoader loading,
            Connections connections,
            Feeds feeds) {
        super(models, signedIn, ScreenAddress.DATA);
        this.services = new DataServices(datasources, loading, connections, feeds, signedIn);
    }

    @Override
    protected Component content(Workbench workbench) {
        DataPanel panel = new DataPanel(
                services,
                chosen -> {},
                workbench.isAtLeast(Role.EDITOR)
                        ? new ModelActions(
                                datasource -> add(workbench, datasource),
                                datasource -> MatchAccounts.open(workbench, datasource, services),
                                datasource -> makeDimension(workbench, datasource))
                        : null);
        panel.addForModel(
                new DataSections(workbench, ScreenAddress.DATA), new NewItemsNotice(workbench, column -> true));
        Model model = workbench.model();
        workbench
                .focus()
                .node()
                .flatMap(node -> DatasourceLink.named(node.get(Field.DATASOURCE), model))
                .or(() -> DatasourceLink.usedBy(model).stream().findFirst())
                .flatMap(DatasourceLink::id)
                .ifPresent(id -> panel.choose(id.toString()));
        return panel;
    }

    /** The model gets a node for the datasource if it has none, so that it sees the items of later loads. */
    private void makeDimension(Workbench workbench, Datasource datasource) {
        DataTable table =
                services.datasources().rows(services.me(), datasource.id()).table();
        ItemsFromData.ask(workbench, table, edits -> {
            if (DatasourceLink.usedBy(workbench.session().model()).stream()
                    .anyMatch(link -> link.id().equals(Optional.of(datasource.id())))) {
                workbench.edit(edits.toArray(Edit[]::new));
            } else {
                DatasourceChoice.addNode(workbench, datasource, workbench.freeName(datasource.name()), edits);
            }
        });
    }

    /** A selected datasource node that has none yet gets this one. */
    private static void add(Workbench workbench, Datasource datasource) {
        long id = workbench
                .focus()
                .node()
                .filter(node -> node.kind() == NodeKind.DATASOURCE
                        && node.get(Field.DATASOURCE).isEmpty())
                .map(node -> {
                    DatasourceChoice.apply(workbench, node, datasource);
                    return node.id();
                })
                .orElseGet(() -> DatasourceChoice.addNode(workbench, datasource));
        workbench.focus().jumpTo(id, Focus.Request.NONE);
        ScreenAddress.go(workbench, ScreenAddress.BUILD);
    }
}
