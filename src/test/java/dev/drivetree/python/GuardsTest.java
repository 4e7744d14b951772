package dev.drivetree.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Model;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each attempt is aimed only at the test's own files and listener, and is first shown to work where there are no guards. */
class GuardsTest {
    /** Round the list of imports, which is only a courtesy. */
    private static final String PRELUDE = "get = __import__ ;; ";

    private static final List<String> PLAIN = List.of(
            "return open('$secret').read()",
            "return get('os').read(get('os').open('$secret', 0), 9).decode()",
            "return str(get('os').listdir('$folder'))",
            "return open('$made', 'w').write('x')",
            "return open('$secret', 'a').write('x')",
            "get('os').remove('$secret') ;; return 1",
            "return get('subprocess').run(['/bin/sh', '-c', 'echo x > $made'], check=True).returncode",
            "assert get('os').system('echo x > $made') == 0 ;; return 1",
            "get('socket').create_connection(('127.0.0.1', $port), 2) ;; return 1");
    private static final List<String> THROUGH_LIBRARIES = List.of(
            "return np.loadtxt('$secret')",
            "np.savetxt('$made', [1]) ;; return 1",
            "return get('pandas').read_csv('$secret')",
            "pd_DataFrame({'a': [1]}).to_csv('$made') ;; return 1",
            "get('socket').setdefaulttimeout(0.1) ;; try: get('pandas').read_csv('http://127.0.0.1:$port/') ;; except TimeoutError: return 1",
            "assert np.ctypeslib.ctypes.CDLL(None).system(b'echo x > $made') == 0 ;; return 1",
            "get('os').chmod('$secret', 0o600) ;; return 1",
            "get('os').close(get('os').open('$secret', get('os').O_TRUNC)) ;; return 1");

    @TempDir
    Path folder;

    static Stream<Arguments> attempts() {
        return Stream.concat(
                Stream.concat(PLAIN.stream(), THROUGH_LIBRARIES.stream())
                        .map(attempt -> Arguments.of(PythonMode.CPYTHON, attempt)),
                PLAIN.stream().map(attempt -> Arguments.of(PythonMode.GRAALPY, attempt)));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("attempts")
    void refusesWhatWorksWithoutGuards(PythonMode mode, String attempt) throws IOException {
        Path control = Files.createDirectory(folder.resolve("control"));
        Path guarded = Files.createDirectory(folder.resolve("guarded"));
        try (ServerSocket open = listener();
                ServerSocket closedOff = listener()) {
            assertThat(run(PythonMode.TRUSTED, attempt, control, open)).doesNotStartWith("#");

            assertThat(run(mode, attempt, guarded, closedOff)).startsWith("#python");
            assertThat(guarded.resolve("secret")).hasContent("4711");
            assertThat(guarded.resolve("made")).doesNotExist();
            assertThatThrownBy(closedOff::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPYTHON", "GRAALPY"})
    void theServersEnvironmentIsNotVisible(PythonMode mode) {
        String variables = "return str(dict(get('os').environ))";
        String throughProc = "return open('/proc/" + ProcessHandle.current().pid() + "/environ').read()";

        assertThat(System.getenv("PATH")).isNotBlank();
        assertThat(result(mode, variables)).startsWith("{").doesNotContain("'PATH'", System.getenv("PATH"));
        assertThat(result(mode, throughProc)).startsWith("#python");
    }

    @Test
    void graalPyCannotReachItsJvm() {
        assertThat(result(
                        PythonMode.GRAALPY, "return get('java').type('java.lang.System').getProperty('java.version')"))
                .startsWith("#python");
    }

    @Test
    void oneWorkersScratchFolderIsClosedToAnother() {
        Model where = Models.model(1, Pythons.once(PRELUDE + "return get('os').getcwd()"));
        String theirs = Pythons.first(
                Evaluation.of(
                        where,
                        EvaluationContext.NONE.withPython(
                                Pythons.runtime(PythonMode.CPYTHON).session(), WaitLimit.FULL)),
                "Result");

        assertThat(Path.of(theirs)).isDirectory();
        assertThat(result(PythonMode.CPYTHON, "return open('" + theirs + "/made', 'w').write('x')"))
                .startsWith("#python PermissionError");
    }

    private static ServerSocket listener() throws IOException {
        ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        listener.setSoTimeout(1);
        return listener;
    }

    private static String run(PythonMode mode, String attempt, Path place, ServerSocket listener) throws IOException {
        Path secret = Files.writeString(place.resolve("secret"), "4711");
        return result(
                mode,
                attempt.replace("$secret", secret.toString())
                        .replace("$made", place.resolve("made").toString())
                        .replace("$folder", place.toString())
                        .replace("$port", String.valueOf(listener.getLocalPort())));
    }

    private static String result(PythonMode mode, String body) {
        return Pythons.first(Pythons.evaluate(mode, 1, Pythons.once(PRELUDE + body)), "Result");
    }
}
