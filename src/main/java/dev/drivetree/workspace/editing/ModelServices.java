package dev.drivetree.workspace.editing;

import dev.drivetree.python.PythonRuntime;
import dev.drivetree.workspace.access.Access;
import dev.drivetree.workspace.access.AccessStore;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.ModelData;
import dev.drivetree.workspace.library.LibraryStore;
import dev.drivetree.workspace.live.Notices;
import dev.drivetree.workspace.live.Presence;
import dev.drivetree.workspace.storage.CommentRows;
import dev.drivetree.workspace.storage.EditLog;
import dev.drivetree.workspace.storage.ModelStore;
import dev.drivetree.workspace.storage.Transactions;
import dev.drivetree.workspace.storage.VersionRows;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Everything in the database, and the Python, that an open model works with. */
@Component
record ModelServices(
        Transactions transactions,
        ModelStore models,
        EditLog log,
        AccessStore access,
        VersionRows versions,
        CommentRows comments,
        Accounts accounts,
        Notices notices,
        Presence presence,
        ModelData data,
        Datasources datasources,
        LibraryStore libraries,
        PythonRuntime python) {

    Access accessTo(UUID model) {
        return models.status(model)
                .map(status -> access.load(model, status.binned()))
                .orElse(Access.NOBODY);
    }
}
