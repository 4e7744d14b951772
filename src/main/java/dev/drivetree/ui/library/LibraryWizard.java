package dev.drivetree.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.ModelException;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.python.library.NewLibrary;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Asks for a new library's metadata, previews its files, and installs or downloads them. */
final class LibraryWizard {
    private final Map<Library.About, TextField> fields = new LinkedHashMap<>();
    private final Div questions = Html.div("dt-wizard");
    private final TextField packageName = new TextField("Package name");
    private final Div paths = Html.div("dt-wizard-paths");
    private final Span text = Html.span("dt-code dt-wizard-text", "");
    private final Div preview = Html.div("dt-form", packageName, Html.div("dt-wizard", paths, text));
    private final FormDialog dialog = new FormDialog("New library", questions, preview);
    private final NativeButton next = Buttons.primary("Next", this::next);
    private final List<Component> lastButtons;
    private String suggestedPackage = "";

    LibraryWizard(LibraryInstaller installer) {
        for (NewLibrary.Question question : NewLibrary.QUESTIONS) {
            TextField field = new TextField(question.label(), question.example());
            field.setManualValidation(true);
            field.setRequiredIndicatorVisible(fields.size() < 2);
            field.setAutofocus(fields.isEmpty());
            fields.put(question.field(), field);
            questions.add(field);
        }
        packageName.addValueChangeListener(change -> dialog.attempt(() -> list(files())));
        text.getElement().setAttribute("tabindex", "0");
        Anchor download = Downloads.link(
                "Download",
                "Its files, as a zip to work on",
                event -> Downloads.locked(event.getSession(), () -> {
                    byte[] zip = LibraryFolder.pack(files());
                    return new Downloads.File(packageName.getValue(), ".zip", "application/zip", out -> out.write(zip));
                }));
        lastButtons = List.of(
                Buttons.plain("Back", () -> showPreview(false)), download, installer.buttonFor(dialog, this::files));
        dialog.addClassName("dt-wizard-dialog");
        dialog.getFooter().add(Buttons.plain("Cancel", dialog::close), next);
        lastButtons.forEach(dialog.getFooter()::add);
    }

    void open() {
        showPreview(false);
        dialog.open();
    }

    private void next() {
        fields.forEach((about, field) -> {
            try {
                NewLibrary.check(about, field.getValue().strip());
                field.setInvalid(false);
            } catch (ModelException refusal) {
                field.setErrorMessage(refusal.getMessage());
                field.setInvalid(true);
            }
        });
        if (fields.values().stream().noneMatch(TextField::isInvalid)) {
            if (packageName.getValue().equals(suggestedPackage)) {
                suggestedPackage = NewLibrary.packageFor(answers().getOrDefault(Library.About.IDENTIFIER, ""));
                packageName.setValue(suggestedPackage);
            }
            showPreview(true);
            dialog.attempt(() -> list(files()));
            packageName.focus();
        }
    }

    private void showPreview(boolean shown) {
        questions.setVisible(!shown);
        next.setVisible(!shown);
        preview.setVisible(shown);
        lastButtons.forEach(button -> button.setVisible(shown));
    }

    private void list(LibraryFiles files) {
        paths.removeAll();
        for (String path : files.paths()) {
            paths.add(Buttons.of(path, "dt-choice", () -> show(files, path)));
        }
        files.paths().stream()
                .filter(path -> path.contains("/nodes/"))
                .findFirst()
                .ifPresent(path -> show(files, path));
    }

    private void show(LibraryFiles files, String path) {
        text.setText(files.text(path));
        paths.getChildren()
                .map(Component::getElement)
                .forEach(button -> button.setAttribute(
                        "aria-current", String.valueOf(button.getText().equals(path))));
    }

    private Map<Library.About, String> answers() {
        return fields.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getValue().strip()));
    }

    private LibraryFiles files() {
        return NewLibrary.files(answers(), packageName.getValue().strip());
    }
}
