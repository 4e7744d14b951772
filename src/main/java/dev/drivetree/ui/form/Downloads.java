package dev.drivetree.ui.form;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import dev.drivetree.data.write.FileFormat;
import dev.drivetree.data.write.Rows;
import dev.drivetree.model.ModelException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Links that download something as it is at the moment of the click. */
public final class Downloads {
    private static final int LONGEST_NAME = 80;

    /** @param title any text; the file's name is made from it */
    public record File(String title, String extension, String mediaType, Content content) {}

    public interface Content {
        void write(OutputStream out) throws IOException;
    }

    /** @param tab what a workbook calls its one sheet */
    public record Sheet(String title, String tab, Rows rows) {
        public Sheet(String title, Rows rows) {
            this(title, title, rows);
        }
    }

    private Downloads() {}

    /** @param file runs off the session's lock, and may refuse */
    public static Anchor link(String label, String tooltip, Function<DownloadEvent, File> file) {
        DownloadHandler download = event -> {
            try {
                send(file.apply(event), event);
            } catch (ModelException refusal) {
                event.getResponse().setStatus(HttpStatus.BAD_REQUEST.value());
                event.getUI()
                        .accessLater(() -> Toasts.error(String.valueOf(refusal.getMessage())), null)
                        .run();
            }
        };
        Anchor link = new Anchor(download, AttachmentType.DOWNLOAD, label);
        link.setClassName("dt-button");
        link.setTitle(tooltip);
        return link;
    }

    /** A link for each format. The sheet is asked for under the session's lock, and must not change afterwards. */
    public static Div sheets(Supplier<Sheet> current) {
        Div links = Html.div("dt-buttons dt-downloads");
        for (FileFormat format : FileFormat.values()) {
            links.add(link(format.name(), "Download as " + format.name(), event -> {
                Sheet sheet = locked(event.getSession(), current);
                format.require(sheet.rows());
                return new File(
                        sheet.title(),
                        "." + format.extension(),
                        format.mediaType(),
                        out -> format.write(sheet.rows(), sheet.tab(), out));
            }));
        }
        return links;
    }

    public static <T> T locked(VaadinSession session, Supplier<T> read) {
        session.lock();
        try {
            return read.get();
        } finally {
            session.unlock();
        }
    }

    private static void send(File file, DownloadEvent event) throws IOException {
        String words = file.title().replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ").strip();
        String stem = words.replaceFirst("(?<=^.{" + LONGEST_NAME + "}).+", "");
        ContentDisposition disposition = ContentDisposition.attachment()
                .filename((stem.isEmpty() ? "Model" : stem) + file.extension(), StandardCharsets.UTF_8)
                .build();
        event.getResponse().setHeader(HttpHeaders.CONTENT_DISPOSITION, disposition.toString());
        event.setContentType(file.mediaType());
        file.content().write(event.getOutputStream());
    }
}
