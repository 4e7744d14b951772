package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.UploadI18N;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.ui.form.FileButton;
import dev.drivetree.ui.form.Toasts;
import java.util.function.BiConsumer;

/** Takes one data file, by a drop or by its button, and hands it on from the disk. */
final class FileDrop extends FileButton {

    /** Whoever gets the file must close it. */
    FileDrop(String buttonLabel, String dropLabel, BiConsumer<UploadedFile, String> onFile) {
        super(
                buttonLabel,
                (int) DataLimits.FILE_BYTES,
                (content, name) -> {
                    UploadedFile file = UploadedFile.of(content);
                    return new Outcome(() -> onFile.accept(file, name), file::close);
                },
                Toasts::error);
        setClassName("dt-drop");
        setDropAllowed(true);
        setDropLabel(new Span(dropLabel));
        setMaxFiles(1);
        setI18n(new UploadI18N()
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig(UploadedFile.TOO_LARGE)
                        .setTooManyFiles("Load one file at a time.")));
        addFileRejectedListener(
                rejected -> Toasts.error(rejected.getFileName() + " was not loaded. " + rejected.getErrorMessage()));
    }
}
