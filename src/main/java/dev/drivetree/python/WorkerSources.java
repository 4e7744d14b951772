package dev.drivetree.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The worker's Python, from the jar. It is sent down a pipe, so nothing is unpacked. */
final class WorkerSources {
    private static final String FOLDER = "python/";
    private static final String BOOTSTRAP = "bootstrap.py";

    private WorkerSources() {}

    static String bootstrap() throws IOException {
        return read(BOOTSTRAP);
    }

    /** The line that bootstrap.py waits for. */
    static void send(OutputStream process, String entry, JsonNode settings) throws IOException {
        ObjectNode start = Json.NODES.objectNode().put("entry", entry).set("settings", settings);
        ObjectNode sources = start.putObject("sources");
        for (String path : paths()) {
            sources.put(path, read(path));
        }
        process.write((start + "\n").getBytes(StandardCharsets.UTF_8));
        process.flush();
    }

    private static List<String> paths() throws IOException {
        URL bootstrap = url(BOOTSTRAP);
        if (bootstrap.openConnection() instanceof JarURLConnection jar) {
            String prefix = jar.getEntryName().replace(BOOTSTRAP, "");
            return jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(prefix) && name.endsWith(".py"))
                    .map(name -> name.substring(prefix.length()))
                    .toList();
        }
        try {
            Path folder = Path.of(bootstrap.toURI()).resolveSibling("");
            try (Stream<Path> files = Files.walk(folder)) {
                return files.map(file -> folder.relativize(file).toString())
                        .filter(name -> name.endsWith(".py"))
                        .toList();
            }
        } catch (URISyntaxException notFromAClassLoader) {
            throw new IOException(notFromAClassLoader);
        }
    }

    private static String read(String path) throws IOException {
        try (InputStream content = url(path).openStream()) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static URL url(String path) {
        return Objects.requireNonNull(WorkerSources.class.getResource("/" + FOLDER + path), path);
    }
}
