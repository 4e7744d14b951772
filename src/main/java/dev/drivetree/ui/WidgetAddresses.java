package dev.drivetree.ui;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.shared.ui.Dependency;
import dev.drivetree.model.json.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** Gives each widget's file an address that changes with its content, so that no browser keeps an old one after an upgrade. */
@Component
class WidgetAddresses implements VaadinServiceInitListener {

    private static final String CONTEXT = "context://";
    private static final Map<String, String> PACKAGED_VERSIONS = new ConcurrentHashMap<>();

    static String of(String path) {
        URL file = WidgetAddresses.class.getResource("/META-INF/resources/" + path);
        // A build without the frontend has none.
        return path + "?v=" + (file == null ? "" : version(file));
    }

    /** A file outside a jar is read each time, since scripts/dev rebuilds it under the running server. */
    static String version(URL file) {
        return file.getProtocol().equals("file")
                ? checksum(file)
                : PACKAGED_VERSIONS.computeIfAbsent(file.toString(), unknown -> checksum(file));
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

    private static String checksum(URL file) {
        try (InputStream content = file.openStream()) {
            return Digests.of(new String(content.readAllBytes(), StandardCharsets.UTF_8))
                    .substring(0, 12);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
