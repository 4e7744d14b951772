package dev.drivetree.ui.extension;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.upload.Upload;
import dev.drivetree.data.Scratch;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.ModelException;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import java.io.InputStream;
import java.util.function.Consumer;

/** Takes a library's zip, and hands on its files. */
final class ZipButton extends Upload {
    /** Room for what is left out on reading, such as a .git folder. */
    private static final int LARGEST_ZIP = 2 * LibraryFiles.MOST_BYTES;

    ZipButton(Consumer<LibraryFiles> onFiles) {
        NativeButton button = new NativeButton("Install from a zip");
        button.setClassName("dt-button");
        button.setTitle(LibraryFolder.LIMITS);
        setUploadButton(button);
        setDropAllowed(false);
        setMaxFileSize(LARGEST_ZIP);
        setUploadHandler(upload -> {
            Runnable outcome;
            try (InputStream content = upload.getInputStream();
                    Scratch zip = Scratch.of(content, LARGEST_ZIP, LibraryFolder.LIMITS)) {
                LibraryFiles files = LibraryFolder.read(zip.path(), upload.getFileName());
                outcome = () -> onFiles.accept(files);
            } catch (ModelException refusal) {
                outcome = () -> refuse(String.valueOf(refusal.getMessage()));
            }
            // Cleared here, because a dialog that opens keeps the browser's "finished" event from arriving.
            upload.getUI().accessLater(this::clearFileList, () -> {}).run();
            upload.getUI().accessLater(outcome::run, () -> {}).run();
        });
        addFileRejectedListener(rejected -> refuse(rejected.getFileName() + " is too large. " + LibraryFolder.LIMITS));
        addAllFinishedListener(finished -> clearFileList());
    }

    static void refuse(String reason) {
        new FormDialog("Nothing was installed", Html.div("dt-prose", new Paragraph(reason))).inform();
    }
}
