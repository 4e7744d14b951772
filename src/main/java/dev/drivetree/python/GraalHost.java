package dev.drivetree.python;

import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;

/** Starts a child JVM for each worker, since only killing a process stops GraalPy in the middle of a huge power. */
final class GraalHost implements WorkerHost {
    private static final int MOST_WORKERS = 4;
    /** The interpreter is not compiled further on a plain JDK, so a quick start is worth more than a second JIT. */
    private static final List<String> OPTIONS =
            List.of("-Xmx768m", "-Xss16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData");

    private static final String JAR_LAUNCHER = "org.springframework.boot.loader.launch.PropertiesLauncher";

    @Override
    public Connection start() throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(OPTIONS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        boolean inOneJar = !GraalHost.class.getClassLoader().equals(ClassLoader.getSystemClassLoader());
        command.addAll(
                inOneJar
                        ? List.of("-Dloader.main=" + GraalWorker.class.getName(), JAR_LAUNCHER)
                        : List.of(GraalWorker.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(System.getenv("DRIVETREE_DEBUG") == null ? Redirect.DISCARD : Redirect.INHERIT);
        builder.environment().clear();
        // So that the JVM can read paths that are not ASCII. The context does not see it.
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        try {
            WorkerSources.send(process.getOutputStream(), "worker.embedded", Json.NODES.objectNode());
        } catch (IOException ended) {
            process.destroyForcibly();
            throw new IOException("GraalPy ended as it started.", ended);
        }
        return new Connection(
                process.getInputStream(),
                process.getOutputStream(),
                process::isAlive,
                () -> {},
                process.toHandle()::destroyForcibly);
    }

    /** Its workers can read no file, and say themselves that a library needs CPython. */
    @Override
    public void provide(LibraryFiles library) {}

    @Override
    public boolean isAlive() {
        return true;
    }

    @Override
    public boolean forks() {
        return false;
    }

    @Override
    public int mostWorkers() {
        return MOST_WORKERS;
    }

    @Override
    public void close() {}
}
