package dev.drivetree.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.data.TemporaryFiles;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.json.Json;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** A warm CPython process that forks workers. It ends, and takes them with it, when its standard input closes. */
final class CpythonHost implements WorkerHost {
    private static final int START_SECONDS = 60;
    private static final int MOST_WORKERS = 64;
    /** Without these, numpy may not load on some machines, or may calculate wrongly. No other variable is passed on. */
    private static final Set<String> PASSED_ON = Set.of("LD_LIBRARY_PATH", "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE");
    /** Like those, only for the start: the parent then clears its environment. */
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "OPENBLAS_NUM_THREADS",
            "1",
            "OMP_NUM_THREADS",
            "1",
            "MKL_NUM_THREADS",
            "1",
            "NUMEXPR_NUM_THREADS",
            "1",
            "PYTHONHASHSEED",
            "0",
            "PYTHONUTF8",
            "1",
            "TZ",
            "UTC");

    private final Path folder = TemporaryFiles.folder();
    private final Path libraries = Files.createDirectory(folder.resolve("libraries"));
    private final Process parent;
    private final BufferedReader answers;
    private final String versions;
    private int started;

    private CpythonHost(String interpreter, boolean guarded) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(interpreter, "-s", "-B", "-c", WorkerSources.bootstrap())
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().keySet().retainAll(PASSED_ON);
        builder.environment().putAll(ENVIRONMENT);
        try {
            parent = builder.start();
        } catch (IOException missing) {
            FileUtils.deleteQuietly(folder.toFile());
            throw new IOException(interpreter + " does not run", missing);
        }
        answers = parent.inputReader(StandardCharsets.UTF_8);
        try {
            versions = greet(interpreter, guarded);
        } catch (IOException refused) {
            close();
            throw refused;
        }
    }

    /** @throws IOException with why none of them can be used, as a clause */
    static CpythonHost first(List<String> interpreters, boolean guarded) throws IOException {
        IOException reason = new IOException("no python3 was found");
        for (String interpreter : interpreters) {
            try {
                return new CpythonHost(interpreter, guarded);
            } catch (GuardException noInterpreterWouldDo) {
                throw noInterpreterWouldDo;
            } catch (IOException unusable) {
                reason = unusable;
            }
        }
        throw reason;
    }

    private static final class GuardException extends IOException {
        private static final long serialVersionUID = 1L;

        GuardException(String reason) {
            super(reason);
        }
    }

    String versions() {
        return versions;
    }

    @Override
    public synchronized Connection start() throws IOException {
        Path scratch = Files.createDirectory(folder.resolve("scratch-" + ++started));
        Path address = folder.resolve("socket");
        try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            listener.bind(UnixDomainSocketAddress.of(address));
            CompletableFuture<Void> patience = unlessDone(() -> IOUtils.closeQuietly(listener));
            JsonNode order =
                    Json.NODES.objectNode().put("socket", address.toString()).put("scratch", scratch.toString());
            parent.getOutputStream().write((order + "\n").getBytes(StandardCharsets.UTF_8));
            parent.getOutputStream().flush();
            ProcessHandle process = ProcessHandle.of(answer().path("pid").asLong())
                    .orElseThrow(() -> new IOException("Its worker ended at once."));
            SocketChannel channel = listener.accept();
            patience.cancel(false);
            return new Connection(
                    Channels.newInputStream(channel),
                    Channels.newOutputStream(channel),
                    process::isAlive,
                    () -> empty(scratch),
                    () -> {
                        process.destroyForcibly();
                        IOUtils.closeQuietly(channel);
                        FileUtils.deleteQuietly(scratch.toFile());
                    });
        } finally {
            Files.deleteIfExists(address);
        }
    }

    @Override
    public void provide(LibraryFiles library) throws IOException {
        Path target = libraries.resolve(library.digest());
        synchronized (libraries) {
            if (!Files.isDirectory(target)) {
                Path unfinished = Files.createTempDirectory(folder, "library-");
                try {
                    library.writeTo(unfinished);
                    Files.move(unfinished, target);
                } catch (InvalidPathException notInThisLocale) {
                    throw new IOException(
                            "A library's file cannot be called " + notInThisLocale.getInput() + " here.",
                            notInThisLocale);
                }
            }
        }
    }

    @Override
    public boolean isAlive() {
        return parent.isAlive();
    }

    @Override
    public boolean forks() {
        return true;
    }

    @Override
    public int mostWorkers() {
        return MOST_WORKERS;
    }

    @Override
    public void close() {
        parent.descendants().forEach(ProcessHandle::destroyForcibly);
        parent.destroyForcibly();
        FileUtils.deleteQuietly(folder.toFile());
    }

    private String greet(String interpreter, boolean guarded) throws IOException {
        CompletableFuture<Void> patience = unlessDone(parent::destroyForcibly);
        JsonNode greeting;
        try {
            WorkerSources.send(
                    parent.getOutputStream(),
                    "worker.parent",
                    Json.NODES
                            .objectNode()
                            .put("folder", folder.toString())
                            .put("libraries", libraries.toString())
                            .put("guarded", guarded));
            greeting = answer();
        } catch (IOException ended) {
            throw new IOException(
                    interpreter + " is no Python 3.10 or newer with numpy and pandas" + lastError(), ended);
        } finally {
            patience.cancel(false);
        }
        if (!greeting.path("refusal").asText().isEmpty()) {
            throw new GuardException(greeting.path("refusal").asText());
        }
        return greeting.path("versions").asText();
    }

    private JsonNode answer() throws IOException {
        String line = answers.readLine();
        if (line == null) {
            throw new EOFException("CPython has ended.");
        }
        return Frames.MAPPER.readTree(line);
    }

    private String lastError() {
        try {
            return Files.readAllLines(folder.resolve("errors")).stream()
                    .reduce((earlier, later) -> later)
                    .map(line -> " (" + line + ")")
                    .orElse("");
        } catch (IOException gone) {
            return "";
        }
    }

    private static CompletableFuture<Void> unlessDone(Runnable giveUp) {
        return CompletableFuture.runAsync(giveUp, CompletableFuture.delayedExecutor(START_SECONDS, TimeUnit.SECONDS));
    }

    private static void empty(Path scratch) {
        Stream.ofNullable(scratch.toFile().listFiles()).flatMap(Stream::of).forEach(FileUtils::deleteQuietly);
    }
}
