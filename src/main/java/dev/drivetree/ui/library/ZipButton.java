package dev.drivetree.ui.library;

import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.ui.form.FileButton;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import java.util.function.Consumer;

/** Takes a library's zip, and hands on its files. */
final class ZipButton extends FileButton {

    /** Room for what is left out on reading, such as a .git folder. */
    private static final int LARGEST_ZIP = 2 * LibraryFiles.MOST_BYTES;

    ZipButton(Consumer<LibraryFiles> onFiles) {
        super(
                "Install from a zip",
                LARGEST_ZIP,
                (content, name) -> {
                    try (UploadedFile zip = UploadedFile.of(content, LARGEST_ZIP, LibraryFolder.LIMITS)) {
                        LibraryFiles files = LibraryFolder.read(zip.path(), name);
                        return new Outcome(() -> onFiles.accept(files));
                    }
                },
                ZipButton::refuse);
        explain(LibraryFolder.LIMITS);
        addFileRejectedListener(rejected -> refuse(rejected.getFileName() + " is too large. " + LibraryFolder.LIMITS));
    }

    static void refuse(String reason) {
        new FormDialog("Nothing was installed", Html.div("dt-prose", new Paragraph(reason))).inform();
    }
}
