package dev.drivetree.ui.home;

import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.model.Limits;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.ui.form.FileButton;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.home.ModelList;
import java.util.UUID;
import java.util.function.Consumer;

/** Adds a model file or a zip that the person picks, and says what is wrong with a bad one. */
final class ImportButton extends FileButton {

    ImportButton(ModelList library, Account me, Consumer<UUID> onAdded) {
        super(
                "Import",
                Limits.FILE_BYTES,
                (content, name) -> {
                    try (UploadedFile file = UploadedFile.of(content)) {
                        UUID id = library.importFile(me, file.path(), name);
                        return new Outcome(() -> onAdded.accept(id));
                    }
                },
                ImportButton::refuse);
        explain("Open a model file, or a zip of one with its data");
        addFileRejectedListener(rejected ->
                refuse(String.valueOf(ModelFile.tooLarge(rejected.getFileName()).getMessage())));
    }

    private static void refuse(String reason) {
        new FormDialog("Nothing was imported", Html.div("dt-prose", new Paragraph(reason))).inform();
    }
}
