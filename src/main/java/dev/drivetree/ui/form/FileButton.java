package dev.drivetree.ui.form;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.upload.Upload;
import dev.drivetree.model.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Takes a file that the person picks. It is read off the session's lock, and its outcome is shown under it. */
public class FileButton extends Upload {

    /** @param abandon runs instead where the tab has closed */
    public record Outcome(Runnable show, Runnable abandon) {
        public Outcome(Runnable show) {
            this(show, () -> {});
        }
    }

    public interface Reader {
        /** @throws ModelException to refuse the file */
        Outcome read(InputStream content, String fileName) throws IOException;
    }

    protected FileButton(String label, int mostBytes, Reader reader, Consumer<String> onRefusal) {
        NativeButton button = new NativeButton(label);
        button.setClassName("dt-button");
        setUploadButton(button);
        setDropAllowed(false);
        setMaxFileSize(mostBytes);
        setUploadHandler(upload -> {
            try (InputStream content = upload.getInputStream()) {
                finish(upload.getUI(), reader.read(content, upload.getFileName()));
            } catch (ModelException refusal) {
                finish(upload.getUI(), new Outcome(() -> onRefusal.accept(String.valueOf(refusal.getMessage()))));
            }
        });
        addAllFinishedListener(finished -> clearFileList());
    }

    protected final void explain(String tooltip) {
        getUploadButton().getElement().setAttribute("title", tooltip);
    }

    private void finish(UI ui, Outcome outcome) {
        ui.accessLater(
                        () -> {
                            // Here too, because a dialog that opens keeps the browser's "finished" event from arriving.
                            clearFileList();
                            outcome.show().run();
                        },
                        outcome.abandon()::run)
                .run();
    }
}
