package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.Scratch;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Toasts;
import java.io.InputStream;
import java.util.function.BiConsumer;

/** Takes one data file, by a drop or by its button, and hands it on from the disk. */
final class FileDrop extends Upload {
    /** Whoever gets the file must close it. */
    FileDrop(String buttonLabel, String dropLabel, BiConsumer<Scratch, String> onFile) {
        setClassName("dt-drop");
        NativeButton button = new NativeButton(buttonLabel);
        button.setClassName("dt-button");
        setUploadButton(button);
        setDropLabel(new Span(dropLabel));
        setMaxFiles(1);
        setMaxFileSize((int) DataLimits.FILE_BYTES);
        setI18n(new UploadI18N()
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig(Scratch.TOO_LARGE)
                        .setTooManyFiles("Load one file at a time.")));
        setUploadHandler(upload -> {
            try (InputStream content = upload.getInputStream()) {
                Scratch file = Scratch.of(content);
                // Cleared here, because the dialog that opens keeps the browser's "finished" event from arriving.
                upload.getUI()
                        .accessLater(
                                () -> {
                                    clearFileList();
                                    onFile.accept(file, upload.getFileName());
                                },
                                file::close)
                        .run();
            } catch (ModelException refusal) {
                upload.getUI()
                        .accessLater(() -> Toasts.error(String.valueOf(refusal.getMessage())), () -> {})
                        .run();
            }
        });
        addFileRejectedListener(
                rejected -> Toasts.error(rejected.getFileName() + " was not loaded. " + rejected.getErrorMessage()));
        addAllFinishedListener(finished -> clearFileList());
    }
}
