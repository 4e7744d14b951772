package dev.drivetree.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.awaitility.core.ConditionTimeoutException;

/** A program that a test runs, with its output kept. */
public final class ChildProcess implements AutoCloseable {
    /** Only a guard against a hang: no test depends on how long anything takes. */
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    public static final Path JAR = Path.of("target/drivetree.jar").toAbsolutePath();

    private static final Path UNPACKED =
            Path.of("target/unpacked/drivetree.jar").toAbsolutePath();

    private final Path outputFolder;
    private final Process process;

    /** How a program ended. */
    public record Result(int status, String out, String err) {}

    private ChildProcess(ProcessBuilder builder) throws IOException {
        outputFolder = Files.createTempDirectory("drivetree-output");
        process = builder.redirectOutput(outputFolder.resolve("out").toFile())
                .redirectError(outputFolder.resolve("err").toFile())
                .start();
    }

    public static ChildProcess start(ProcessBuilder builder) {
        try {
            return new ChildProcess(builder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts the packaged jar, without the developer's settings, such as their real database. */
    public static ChildProcess startJar(Map<String, String> environment, String... arguments) {
        return start(program(UNPACKED, environment, arguments));
    }

    /** A copy of the one jar, alone in a folder that is also the current one. */
    public static ChildProcess startJarAloneIn(Path folder, Map<String, String> environment, String... arguments)
            throws IOException {
        Path copy = Files.copy(JAR, folder.resolve("drivetree.jar"));
        return start(program(copy, environment, arguments).directory(folder.toFile()));
    }

    private static ProcessBuilder program(Path jar, Map<String, String> environment, String... arguments) {
        assertThat(jar)
                .as("the jar, which 'mvn verify' packages before it runs *IT classes")
                .exists();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // A server that lives for seconds starts much sooner without the optimising compiler and the verifier.
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-PrintWarnings",
                "-XX:-BytecodeVerificationRemote",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-Xmn128m",
                "-Xms384m",
                "-jar",
                jar.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(ChildProcess::isDevelopersSetting);
        builder.environment().putAll(environment);
        return builder;
    }

    /** The interpreter is not one: scripts/verify may have set up the only Python here that has numpy and pandas. */
    static boolean isDevelopersSetting(String variable) {
        return variable.startsWith("DRIVETREE_") && !variable.equals("DRIVETREE_PYTHON");
    }

    /** Runs the packaged jar to its end. */
    public static Result runJar(Map<String, String> environment, String... arguments) {
        return startJar(environment, arguments).finish();
    }

    /** Waits for the program to end by itself, and closes it. */
    public Result finish() {
        try {
            awaitExit();
            return new Result(process.exitValue(), out(), err());
        } finally {
            close();
        }
    }

    public String out() {
        return read("out");
    }

    public String err() {
        return read("err");
    }

    public void awaitOutput(String text) {
        try {
            await().atMost(PATIENCE).until(() -> !process.isAlive() || out().contains(text));
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("The program hangs, having printed:\n" + out() + err(), e);
        }
        assertThat(out()).as("output of a program that said:%n%s", err()).contains(text);
    }

    public void stop() {
        process.destroy();
        awaitExit();
    }

    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        try {
            stop();
        } finally {
            process.destroyForcibly();
            FileUtils.deleteQuietly(outputFolder.toFile());
        }
    }

    private void awaitExit() {
        await().pollDelay(Duration.ZERO).atMost(PATIENCE).until(() -> !process.isAlive());
    }

    private String read(String stream) {
        try {
            return new String(Files.readAllBytes(outputFolder.resolve(stream)), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
