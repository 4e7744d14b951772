package dev.drivetree.ui;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.shared.ui.Dependency;
import dev.drivetree.model.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** Gives each widget's file an address that changes with its content, so that no browser keeps an old one after an upgrade. */
@Component
class WidgetAddresses implements VaadinServiceInitListener {

    private static final String CONTEXT = "context://";
    private static final Map<String, String> STAMPED = new ConcurrentHashMap<>();

    static String of(String path) {
        return STAMPED.computeIfAbsent(path, unknown -> path + "?v=" + checksum(path));
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addDependencyFilter((dependencies, service) ->
                dependencies.stream().map(WidgetAddresses::stamped).toList());
    }

    private static Dependency stamped(Dependency file) {
        return file.getUrl().startsWith(CONTEXT + "widgets/")
                ? new Dependency(
                        file.getType(), CONTEXT + of(file.getUrl().substring(CONTEXT.length())), file.getLoadMode())
                : file;
    }

    private static String checksum(String path) {
        try (InputStream content = WidgetAddresses.class.getResourceAsStream("/META-INF/resources/" + path)) {
            // A build without the frontend has none.
            return content == null
                    ? ""
                    : Digests.of(new String(content.readAllBytes(), StandardCharsets.UTF_8))
                            .substring(0, 12);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
