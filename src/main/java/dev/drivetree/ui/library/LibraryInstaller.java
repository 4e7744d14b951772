package dev.drivetree.ui.library;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.library.InstalledLibrary;
import dev.drivetree.workspace.library.LibraryAdministration;
import java.util.function.Function;
import java.util.function.Supplier;

/** The steps from some files, or a folder, to an installed library. */
final class LibraryInstaller {
    private final SignedIn signedIn;
    private final LibraryAdministration libraries;
    private final Runnable onInstalled;

    LibraryInstaller(SignedIn signedIn, LibraryAdministration libraries, Runnable onInstalled) {
        this.signedIn = signedIn;
        this.libraries = libraries;
        this.onInstalled = onInstalled;
    }

    static void announce(Library library, String what) {
        if (library.problems().isEmpty()) {
            Toasts.info(library.name() + " is " + what + ".");
        } else {
            Toasts.error(library.name() + " is " + what + ", but did not load in full. "
                    + library.problems().get(0));
        }
    }

    void askForFolder() {
        TextField folder = new TextField("Folder on the server");
        folder.setAutofocus(true);
        folder.setHelperText("Its files are copied into the database. Reload copies them again.");
        FormDialog dialog = new FormDialog("Install from a folder", folder);
        Runnable install = importing(dialog, () -> {
            String path = folder.getValue();
            return me -> libraries.examineFolder(me, path);
        });
        Shortcuts.addShortcutListener(dialog, install::run, Key.ENTER)
                .listenOn(folder)
                .resetFocusOnActiveElement();
        dialog.getFooter().add(Buttons.plain("Cancel", dialog::close), Buttons.primary("Install", install));
        dialog.open();
    }

    /** An Install button for a dialog, which stays open with the reason if the library is refused. */
    NativeButton buttonFor(FormDialog dialog, Supplier<LibraryFiles> source) {
        return Buttons.primary("Install", importing(dialog, () -> {
            LibraryFiles files = source.get();
            return me -> libraries.examine(me, files);
        }));
    }

    /** Asks first, where it would replace another. */
    void install(InstalledLibrary examined) {
        Library library = examined.library();
        Runnable store = () -> {
            libraries.install(signedIn.account(), examined);
            onInstalled.run();
            announce(library, "installed");
        };
        libraries.list(signedIn.account()).stream()
                .map(InstalledLibrary::library)
                .filter(other -> other.identifier().equals(library.identifier()))
                .findFirst()
                .ifPresentOrElse(
                        other -> new FormDialog(
                                        "Replace " + other.name() + "?",
                                        new Paragraph("It has the same identifier, " + other.identifier()
                                                + ". Every model that uses it is calculated again with the new files."))
                                .confirm("Replace", store),
                        store);
    }

    /** @param prepare reads the dialog's fields, and gives the slow part */
    private Runnable importing(FormDialog dialog, Supplier<Function<Account, InstalledLibrary>> prepare) {
        BackgroundTask work = new BackgroundTask("Importing the library");
        dialog.addContent(work.bar());
        return () -> dialog.attempt(() -> {
            Account me = signedIn.account();
            Function<Account, InstalledLibrary> examine = prepare.get();
            work.run(
                    progress -> examine.apply(me),
                    examined -> {
                        if (dialog.attempt(() -> install(examined))) {
                            dialog.close();
                        }
                    },
                    reason -> dialog.attempt(() -> {
                        throw new ModelException(reason);
                    }));
        });
    }
}
