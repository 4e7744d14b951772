package dev.drivetree.ui.library;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.ModelException;
import dev.drivetree.python.library.Flows;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.ListRows;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.library.InstalledLibrary;
import dev.drivetree.workspace.library.LibraryAdministration;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.stream.Collectors;

@Route(ScreenAddress.LIBRARIES)
@PageTitle("Libraries · Drivetree")
@PermitAll
public final class LibrariesScreen extends Div implements BeforeEnterObserver {
    private final transient SignedIn signedIn;
    private final transient LibraryAdministration libraries;
    private final transient BackgroundTask work = new BackgroundTask("Importing the library");
    private final Div actions = Html.div("dt-buttons");
    private final Div list = Html.div("dt-libraries");

    public LibrariesScreen(SignedIn signedIn, LibraryAdministration libraries) {
        this.signedIn = signedIn;
        this.libraries = libraries;
        setClassName("dt-screen");
        LibraryInstaller installer = new LibraryInstaller(signedIn, libraries, this::refresh);
        actions.add(
                new ZipButton(files -> examine(installer, files)),
                Buttons.plain("Install from a folder", installer::askForFolder),
                Buttons.primary("New library", () -> new LibraryWizard(installer).open()));
        Main main = Html.columnPage(Html.div("dt-title-row", new H1("Libraries"), actions), work.bar(), list);
        add(TopBar.withSections(ScreenAddress.LIBRARIES), main);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        refresh();
    }

    private void refresh() {
        list.removeAll();
        try {
            Account me = signedIn.account();
            actions.setVisible(me.administrator());
            if (!me.administrator()) {
                list.add(Html.span("dt-empty", "Only an administrator can manage libraries."));
                return;
            }
            List<InstalledLibrary> all = libraries.list(me);
            Libraries enabled = new Libraries(all.stream()
                    .filter(InstalledLibrary::enabled)
                    .map(InstalledLibrary::library)
                    .toList());
            all.forEach(installed -> list.add(card(installed, enabled.problemsOf(installed.library()), me)));
        } catch (ModelException refused) {
            list.add(Html.span("dt-empty", String.valueOf(refused.getMessage())));
        }
    }

    private Div card(InstalledLibrary installed, List<String> problems, Account me) {
        Library library = installed.library();
        Div head = Html.div("dt-library-title");
        LibraryFacts.icon(library, library.about(Library.About.ICON)).ifPresent(head::add);
        head.add(Html.div(
                "dt-model-text",
                Html.span("dt-model-title", library.name()),
                Html.span("dt-hint", library.about(Library.About.DESCRIPTION))));
        if (!installed.enabled()) {
            head.add(Html.span("dt-tag", "Disabled"));
        }
        head.add(ListRows.action(installed.enabled() ? "Disable" : "Enable", library.name(), () -> {
            libraries.setEnabled(signedIn.account(), library.identifier(), !installed.enabled());
            refresh();
        }));
        if (!installed.isShipped()) {
            head.add(
                    ListRows.action("Reload", library.name(), () -> reload(library)),
                    download(library),
                    ListRows.action("Remove", library.name(), () -> askToRemove(library)));
        }
        LibraryFacts facts = new LibraryFacts();
        facts.text("Identifier", library.identifier());
        facts.text("From", installed.isShipped() ? "Drivetree itself" : installed.folder());
        facts.credits(library);
        facts.text("Requires", String.join(", ", library.requiredFeatures()));
        facts.text(
                "Port types",
                library.portTypes().isEmpty()
                        ? ""
                        : String.join(", ", library.portTypes()) + " (not used: ports carry tables)");
        facts.buttons(
                "Nodes",
                library.nodes().stream()
                        .map(type -> Buttons.of(
                                type.name(),
                                "dt-text-button",
                                () -> NodeHelp.open(new Libraries.Offer(library, type), me)))
                        .toList());
        facts.text(
                "In calculators",
                library.plugins().stream()
                        .flatMap(plugin -> plugin.names().stream())
                        .collect(Collectors.joining(", ")));
        facts.text("Flows", library.flows().stream().map(Flows::title).collect(Collectors.joining(", ")));
        facts.buttons(
                "Examples",
                library.examples().stream()
                        .map(path -> Buttons.of(
                                Flows.title(path), "dt-text-button", () -> NodeHelp.openExample(library, path, me)))
                        .toList());
        Div card = Html.div("dt-library", head);
        problems.forEach(problem -> card.add(Html.span("dt-alarm", "⚠ " + problem)));
        card.add(facts);
        return card;
    }

    private static Anchor download(Library library) {
        return Downloads.link(
                "Download",
                "Its files, as a zip",
                event -> new Downloads.File(
                        library.name(),
                        ".zip",
                        "application/zip",
                        out -> out.write(LibraryFolder.pack(library.files()))));
    }

    private void examine(LibraryInstaller installer, LibraryFiles files) {
        Account me = signedIn.account();
        work.run(progress -> libraries.examine(me, files), installer::install, ZipButton::refuse);
    }

    private void reload(Library library) {
        Account me = signedIn.account();
        work.run(
                progress -> libraries.reload(me, library.identifier()),
                fresh -> {
                    refresh();
                    LibraryInstaller.announce(fresh.library(), "reloaded");
                },
                reason -> new FormDialog(library.name() + " was not reloaded", new Paragraph(reason)).inform());
    }

    private void askToRemove(Library library) {
        new FormDialog(
                        "Remove " + library.name() + "?",
                        new Paragraph(
                                "Its files are deleted from the database. Nodes that use it show an error, and keep their settings until it is installed again."))
                .confirm("Remove", () -> {
                    libraries.remove(signedIn.account(), library.identifier());
                    refresh();
                });
    }
}
