package dev.drivetree.ui.home;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadEvent;
import dev.drivetree.data.Scratch;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.library.ModelLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import java.util.function.Consumer;

/** Adds a model file or a zip that the person picks, and says what is wrong with a bad one. */
final class ImportButton extends Upload {
    private final transient ModelLibrary library;
    private final transient Account me;
    private final transient Consumer<UUID> onAdded;

    ImportButton(ModelLibrary library, Account me, Consumer<UUID> onAdded) {
        this.library = library;
        this.me = me;
        this.onAdded = onAdded;
        NativeButton button = new NativeButton("Import");
        button.setClassName("dt-button");
        button.setTitle("Open a model file, or a zip of one with its data");
        setUploadButton(button);
        setDropAllowed(false);
        setMaxFileSize(Limits.FILE_BYTES);
        setUploadHandler(this::receive);
        addFileRejectedListener(rejected -> refuse(ModelFile.tooLarge(rejected.getFileName())));
        addAllFinishedListener(finished -> clearFileList());
    }

    private void receive(UploadEvent upload) throws IOException {
        UI ui = upload.getUI();
        try (InputStream content = upload.getInputStream();
                Scratch file = Scratch.of(content)) {
            UUID id = library.importFile(me, file.path(), upload.getFileName());
            ui.accessLater(() -> onAdded.accept(id), null).run();
        } catch (ModelException refusal) {
            ui.accessLater(() -> refuse(refusal), null).run();
        }
    }

    private static void refuse(ModelException refusal) {
        new FormDialog("Nothing was imported", Html.div("dt-prose", new Paragraph(refusal.getMessage()))).inform();
    }
}
