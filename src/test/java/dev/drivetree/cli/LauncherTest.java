package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.ChildProcess.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the real launcher on a tiny checkout, with small scripts for the tools: "mvn" joins the sources into a jar, and
 * "java" prints the jar.
 */
class LauncherTest {
    private static final List<String> SYSTEM_PROGRAMS = List.of(
            "bash",
            "cat",
            "cksum",
            "cp",
            "dirname",
            "env",
            "find",
            "flock",
            "mkdir",
            "mv",
            "perl",
            "ps",
            "readlink",
            "rm",
            "sleep",
            "sort",
            "tail");

    private static final String PYTHON_WITH_PANDAS = "[[ $3 != *executable* ]] || echo \"$0\"";

    private Path home;
    private Path checkout;
    private Path tools;

    @BeforeEach
    void createCheckoutAndTools(@TempDir Path temporary) throws IOException {
        home = temporary.toRealPath();
        checkout = home.resolve("my checkout");
        tools = Files.createDirectory(home.resolve("bin"));
        writeProgram(checkout.resolve("drivetree"), Files.readString(Path.of("drivetree")));
        write("scripts/prerequisites.sh", Files.readString(Path.of("scripts/prerequisites.sh")));
        write(
                "scripts/python.sh",
                Files.readString(Path.of("scripts/python.sh")).replace("/usr/bin/python3", home + "/system-python"));
        write("src/main/a", "first\n");
        Files.createSymbolicLink(home.resolve("link"), Path.of("my checkout/drivetree"));

        for (String name : SYSTEM_PROGRAMS) {
            linkSystemProgram(name);
        }
        tool("java", """
                while [[ $1 == -X* ]]; do shift; done
                case $1 in
                  -version) echo 'openjdk version "17.0.2"' >&2 ;;
                  --list-modules) echo jdk.compiler ;;
                  -Dpython) echo "$DRIVETREE_PYTHON" ;;
                  -Dshow*) printf '%s\\n' "$PWD" "$@" ;;
                  -Djarmode=tools) mkdir "$6" && cp "$3" "$6" ;;
                  *) [ "$3" != sweep ] || exit 1
                     if [ "$3" = wait ]; then
                       echo "running"
                       until [ -e go ]; do sleep 0.05; done
                     fi
                     cat "$2" ;;
                esac""");
        tool("mvn", """
                [ "$2" != --version ] || exit 0
                echo built >>builds
                echo "Maven's chatter"
                cat src/main/* >target/drivetree.jar""");
        tool("node", "echo v20.19.0");
        tool("javac", "");
        tool("python3", PYTHON_WITH_PANDAS);
        tool("npm", "");
    }

    /** JUnit would warn about each link that leads out of its temporary folder. */
    @AfterEach
    void unlinkSystemPrograms() throws IOException {
        for (String name : SYSTEM_PROGRAMS) {
            Files.deleteIfExists(tools.resolve(name));
        }
    }

    @Test
    void buildsQuietlyAndOnlyOnce() {
        assertThat(run()).isEqualTo(new Result(0, "first\n", ""));
        assertThat(run()).isEqualTo(new Result(0, "first\n", ""));
        assertThat(checkout.resolve("builds")).hasContent("built");
    }

    @Test
    void rebuildsWhenASourceIsAddedChangedOrDeleted() throws IOException {
        run();
        Path source = write("src/main/b", "second\n");
        assertThat(run().out()).isEqualTo("first\nsecond\n");

        Files.setLastModifiedTime(write("src/main/b", "edited\n"), FileTime.fromMillis(0));
        assertThat(run().out()).isEqualTo("first\nedited\n");

        Files.delete(source);
        assertThat(run().out()).isEqualTo("first\n");
    }

    @Test
    void launchersStartedTogetherShareOneBuild() {
        List<ChildProcess> launchers =
                Stream.generate(() -> ChildProcess.start(launcher())).limit(4).toList();

        assertThat(launchers.stream().map(ChildProcess::finish)).containsOnly(new Result(0, "first\n", ""));
        assertThat(checkout.resolve("builds")).hasContent("built");
    }

    @Test
    void aRebuildLeavesARunningProgramItsJar() throws IOException {
        try (ChildProcess server = ChildProcess.start(launcher("wait"))) {
            server.awaitOutput("running");
            write("src/main/a", "changed\n");
            assertThat(run().out()).isEqualTo("changed\n");

            Files.createFile(home.resolve("go"));
            assertThat(server.finish().out()).isEqualTo("running\nfirst\n");
        }
    }

    @Test
    void passesOptionsAndArgumentsInTheCallersFolder() {
        ProcessBuilder launcher = launcher("eval", "my model.json");
        launcher.environment().put("DRIVETREE_JAVA_OPTS", "-Dshow -Xmx1g");

        assertThat(ChildProcess.start(launcher).finish().out().lines())
                .startsWith(home.toString(), "-Dshow", "-Xmx1g", "-jar")
                .endsWith("eval", "my model.json");
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNoOlderJar() throws IOException {
        run();
        write("src/main/a", "broken\n");
        tool("mvn", "echo 'cannot find symbol'; exit 1");

        Result result = run();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("cannot find symbol", "Drivetree could not be built");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    java  |                                 | needs Java 17 or newer, and found none
                    java  | echo 'java version "1.8.0_392"' | found Java 8
                    java  | echo 'openjdk version "11.0.2"' | found Java 11
                    javac |                                 | install a full JDK
                    mvn   |                                 | install Maven
                    mvn   | echo Apache Maven 3.5.4         | found Maven 3.5.4
                    node  |                                 | install Node.js
                    node  | echo v18.19.0                   | found Node.js 18
                    npm   |                                 | built with npm
                    """)
    void aMissingOrOldToolGetsOneSentence(String name, String replacement, String expected) throws IOException {
        Files.delete(tools.resolve(name));
        if (replacement != null) {
            tool(name, replacement);
        }

        Result result = run();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).contains(expected);
    }

    @Test
    void usesAPythonThatHasPandas() {
        assertThat(python()).isEqualTo(new Result(0, tools.resolve("python3") + "\n", ""));
    }

    @Test
    void installsPandasPrivatelyAndSaysSoOnce() throws IOException {
        tool("ready", PYTHON_WITH_PANDAS);
        tool("python3", "[ \"$2\" = venv ] && mkdir -p \"$3/bin\" && cp '" + tools + "/ready' \"$3/bin/python\"");
        String own = checkout.resolve("target/python/bin/python") + "\n";

        Result first = python();

        assertThat(first.out()).isEqualTo(own);
        assertThat(first.err()).startsWith("Installing numpy and pandas");
        assertThat(python()).isEqualTo(new Result(0, own, ""));
    }

    @Test
    void pinsEachPackageThatItInstalls() throws IOException {
        tool("ready", "[ \"$2\" != pip ] || printf '%s\\n' \"$@\" >'" + home + "/asked'");
        tool("python3", "[ \"$2\" = venv ] && mkdir -p \"$3/bin\" && cp '" + tools + "/ready' \"$3/bin/python\"");

        python();

        List<String> arguments = Files.readAllLines(home.resolve("asked"));
        assertThat(arguments.subList(arguments.indexOf(":all:") + 1, arguments.size()))
                .allMatch(requirement -> requirement.matches("[a-z-]+==[0-9][^*]*"))
                .anyMatch(requirement -> requirement.startsWith("numpy=="))
                .anyMatch(requirement -> requirement.startsWith("pandas=="));
    }

    @Test
    void fallsBackOnDebiansPackagesOnlyWhereItMayInstallThem() throws IOException {
        tool("ready", PYTHON_WITH_PANDAS);
        tool("python3", "exit 1");
        tool("apt-get", "[[ $* != *python3-pandas ]] || cp '" + tools + "/ready' '" + home + "/system-python'");
        tool("sudo", "exit 1");
        tool("id", "echo 1000");

        Result withoutRights = python();
        Files.delete(checkout.resolve("target/launcher/python"));
        tool("id", "echo 0");
        Result asRoot = python();

        assertThat(withoutRights.out()).isBlank();
        assertThat(withoutRights.err()).contains("Python nodes run on GraalPy");
        assertThat(asRoot.out()).isEqualTo(home + "/system-python\n");
        assertThat(asRoot.err()).contains("Installing python3-pandas.");
    }

    private Result python() {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("DRIVETREE_JAVA_OPTS", "-Dpython");
        return ChildProcess.start(launcher).finish();
    }

    private Result run() {
        return ChildProcess.start(launcher()).finish();
    }

    private ProcessBuilder launcher(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("link").toString()).directory(home.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment().put("PATH", tools.toString());
        return builder;
    }

    private void linkSystemProgram(String name) throws IOException {
        for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
            if (Files.isExecutable(Path.of(folder, name))) {
                Files.createSymbolicLink(tools.resolve(name), Path.of(folder, name));
                return;
            }
        }
    }

    private void tool(String name, String script) throws IOException {
        writeProgram(tools.resolve(name), "#!/usr/bin/env bash\n" + script + "\n");
    }

    private Path write(String name, String content) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    private static void writeProgram(Path file, String script) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, script), PosixFilePermissions.fromString("rwx------"));
    }
}
