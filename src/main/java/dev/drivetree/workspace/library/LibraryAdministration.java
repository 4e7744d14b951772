package dev.drivetree.workspace.library;

import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.python.library.LibraryInspector;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.Notices;
import dev.drivetree.workspace.storage.Transactions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.springframework.stereotype.Service;

/** Installing and removing libraries, which only an administrator may do. Open models on every server follow. */
@Service
public class LibraryAdministration {
    private static final int MOST_INSTALLED = 50;

    private final Transactions transactions;
    private final LibraryStore store;
    private final Accounts accounts;
    private final Notices notices;
    private final LibraryInspector enquiries;

    LibraryAdministration(
            Transactions transactions, LibraryStore store, Accounts accounts, Notices notices, PythonRuntime python) {
        this.transactions = transactions;
        this.store = store;
        this.accounts = accounts;
        this.notices = notices;
        this.enquiries = new LibraryInspector(python);
    }

    public List<InstalledLibrary> list(Account actor) {
        return transactions.read(() -> {
            accounts.requireAdministrator(actor);
            return store.all();
        });
    }

    /** Imports it in the sandbox, and stores nothing. One with no metadata to show for that is refused. */
    public InstalledLibrary examine(Account actor, LibraryFiles files) {
        list(actor);
        Library library = enquiries.describe(files);
        if (library.identifier().isEmpty()) {
            throw new ModelException("The library could not be imported, so nothing has changed. "
                    + String.join(" ", library.problems()));
        }
        InstalledLibrary candidate = new InstalledLibrary(library, true, "");
        if (candidate.isShipped() || !Field.NAME.check(library.identifier()).equals(library.identifier())) {
            throw new ModelException("“" + library.identifier()
                    + "” cannot be its identifier. Give it one of its own, such as com.example.mining.");
        }
        return candidate;
    }

    /** @param folder an absolute path on this server */
    public InstalledLibrary examineFolder(Account actor, String folder) {
        list(actor);
        Path path;
        try {
            path = Path.of(folder.strip());
        } catch (InvalidPathException unusable) {
            throw new ModelException("That is no folder's name.");
        }
        if (!path.isAbsolute()) {
            throw new ModelException("Give the folder's whole path on the server, such as /srv/libraries/mining.");
        }
        return new InstalledLibrary(
                examine(actor, LibraryFolder.read(path, path.toString())).library(), true, path.toString());
    }

    /** It takes the place of any that has its identifier. */
    public void install(Account actor, InstalledLibrary examined) {
        change(actor, () -> {
            store.put(examined.library(), examined.folder());
            Limits.require(store.all().size(), MOST_INSTALLED, "libraries");
        });
    }

    /** Reads its folder again, or else imports the stored files again. Where that fails, the earlier version stays. */
    public InstalledLibrary reload(Account actor, String identifier) {
        InstalledLibrary old = ownOf(find(list(actor), identifier));
        InstalledLibrary fresh =
                old.folder().isEmpty() ? examine(actor, old.library().files()) : examineFolder(actor, old.folder());
        if (!fresh.library().identifier().equals(identifier)) {
            throw new ModelException("The folder now holds " + fresh.library().identifier() + ", and not " + identifier
                    + ". Install it as a new library.");
        }
        change(actor, () -> {
            find(store.all(), identifier);
            store.put(fresh.library(), fresh.folder());
        });
        return fresh;
    }

    public void setEnabled(Account actor, String identifier, boolean enabled) {
        change(
                actor,
                () -> store.setEnabled(find(store.all(), identifier).library().identifier(), enabled));
    }

    public void remove(Account actor, String identifier) {
        change(
                actor,
                () -> store.remove(
                        ownOf(find(store.all(), identifier)).library().identifier()));
    }

    private void change(Account actor, Runnable work) {
        transactions.write(() -> {
            accounts.requireAdministrator(actor);
            store.lock();
            work.run();
            notices.send(new Notice.AnythingChanged());
        });
    }

    private static InstalledLibrary find(List<InstalledLibrary> all, String identifier) {
        return all.stream()
                .filter(each -> each.library().identifier().equals(identifier))
                .findFirst()
                .orElseThrow(() -> new WorkspaceException(
                        WorkspaceException.Reason.NOT_FOUND,
                        "There is no library " + identifier + ". It may have been removed."));
    }

    private static InstalledLibrary ownOf(InstalledLibrary installed) {
        if (installed.isShipped()) {
            throw new ModelException(installed.library().name() + " is part of Drivetree. It can only be disabled.");
        }
        return installed;
    }
}
