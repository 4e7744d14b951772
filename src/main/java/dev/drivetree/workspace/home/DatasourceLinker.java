package dev.drivetree.workspace.home;

import dev.drivetree.data.Loads;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.Datasource;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.NewLoad;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.FilenameUtils;

/** Finds or makes the datasources of a model that is being added. It never reads a path that the model names. */
final class DatasourceLinker {
    private final Datasources datasources;
    private final Account person;
    private final List<Datasource> known;

    DatasourceLinker(Datasources datasources, Account person) {
        this.datasources = datasources;
        this.person = person;
        this.known = new ArrayList<>(datasources.list(person));
        known.removeIf(Datasource::binned);
    }

    /** Data that came with the model becomes datasources of the person's own. Needs a transaction. */
    Model link(Bundle bundle) {
        return DatasourceLink.replaced(
                bundle.model(),
                link -> bundle.dataOf(link).map(loads -> created(link, loads)).orElseGet(() -> found(link)));
    }

    private DatasourceLink created(DatasourceLink link, Loads loads) {
        String name = FreeNames.like(link.name(), wanted -> !named(wanted).isEmpty());
        List<NewLoad> uploads = new ArrayList<>();
        for (Loads.Load load : loads.separately()) {
            String path = link.files().get(uploads.size()).path();
            String file = path.endsWith(DataFiles.TABLE_EXTENSION) ? "From a zip" : FilenameUtils.getName(path);
            uploads.add(new NewLoad(
                    new LoadTarget(load.id(), LoadTarget.Mode.APPEND, LoadTarget.Repeats.KEEP),
                    load.origin().withFile(file),
                    load.table(),
                    ReadSettings.DETECT));
        }
        UUID id = datasources.create(person, name, uploads, share -> {});
        known.add(datasources.find(person, id));
        return DatasourceLink.to(link.name(), id);
    }

    /** By id; without one, by name, where the person's own goes before those shared with them. */
    private DatasourceLink found(DatasourceLink link) {
        if (link.id().isPresent()) {
            return link;
        }
        List<Datasource> namesakes = named(link.name());
        List<Datasource> own =
                namesakes.stream().filter(each -> each.role() == Role.OWNER).toList();
        List<Datasource> best = own.isEmpty() ? namesakes : own;
        return best.size() == 1 ? link.withId(best.get(0).id()) : link;
    }

    private List<Datasource> named(String name) {
        return known.stream()
                .filter(each -> Names.key(each.name()).equals(Names.key(name)))
                .toList();
    }
}
