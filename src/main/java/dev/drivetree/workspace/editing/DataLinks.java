package dev.drivetree.workspace.editing;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Settings;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.DataView;
import dev.drivetree.workspace.data.Datasource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** A model's datasources, as one person may change them. Each change is an edit, which can be undone. */
public final class DataLinks {
    private final OpenModel model;
    private final Account person;
    private final ModelServices stores;
    private final EditCommitter editing;

    DataLinks(OpenModel model, Account person, ModelServices stores, EditCommitter editing) {
        this.model = model;
        this.person = person;
        this.stores = stores;
        this.editing = editing;
    }

    /** Those that the person could link. */
    public List<Datasource> choices() {
        return stores.datasources().list(person).stream()
                .filter(datasource -> !datasource.binned())
                .toList();
    }

    /**
     * Lets the model, and so everyone on it, read one of the person's datasources.
     *
     * @param then given the model's name for it, the edits to make in the same step
     */
    public EditReceipt link(UUID datasource, Function<String, List<Edit>> then) {
        return editing.edit(head -> {
            head.access().require(person.id(), Role.EDITOR, "link a datasource");
            String ownName = stores.data().grant(model.id(), person, datasource);
            List<DatasourceLink> links = new ArrayList<>(head.model().settings().get(Field.DATASOURCES));
            DatasourceLink link = links.stream()
                    .filter(known -> known.id().equals(Optional.of(datasource)))
                    .findFirst()
                    .orElseGet(() -> added(links, ownName, datasource, head));
            List<Edit> edits = new ArrayList<>(then.apply(link.name()));
            edits.add(new Edit.SetField<>(Settings.ID, Field.DATASOURCES, links));
            return edits;
        });
    }

    /** Ends a hold on the data of a restored version. */
    public EditReceipt followNewest(String name) {
        return editing.edit(head -> List.of(new Edit.SetField<>(
                Settings.ID,
                Field.DATASOURCES,
                head.model().settings().get(Field.DATASOURCES).stream()
                        .map(link ->
                                Names.key(link.name()).equals(Names.key(name)) ? link.heldAt(Optional.empty()) : link)
                        .toList())));
    }

    /** A namesake that leads nowhere is mended, so that all of an imported model's nodes find their data at once. */
    private static DatasourceLink added(List<DatasourceLink> links, String name, UUID datasource, StoredModel head) {
        DataView.Entry namesake = head.data().byName().get(Names.key(name));
        if (namesake == null || !namesake.refusal().isEmpty()) {
            links.removeIf(link -> Names.key(link.name()).equals(Names.key(name)));
        }
        List<String> taken = links.stream().map(DatasourceLink::name).toList();
        DatasourceLink link =
                DatasourceLink.to(FreeNames.like(name, wanted -> Names.indexOf(taken, wanted) >= 0), datasource);
        links.add(link);
        return link;
    }
}
