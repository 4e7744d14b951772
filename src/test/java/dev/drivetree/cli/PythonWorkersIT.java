package dev.drivetree.cli;

import static org.awaitility.Awaitility.await;

import dev.drivetree.testing.ChildProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonWorkersIT {
    @ParameterizedTest
    @ValueSource(strings = {"cpython", "graalpy"})
    void noWorkerOutlivesAProgramThatIsKilledInTheMiddleOfACall(String runtime, @TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("busy.json"), """
                {"format": 1, "timeline": {"periods": 9999}, "nodes": [{"name": "Busy", "kind": "formula", "formula":
                 "def akumen():\\n    __import__('time').sleep(0.5)\\n    return 1"}]}""");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process program = new ProcessBuilder(
                        java, "-jar", "target/drivetree.jar", "eval", model.toString(), "--python", runtime)
                .start();
        try {
            // On CPython, a parent and the worker that it has forked.
            int expected = runtime.equals("cpython") ? 2 : 1;
            List<ProcessHandle> workers = await().atMost(ChildProcess.PATIENCE)
                    .during(Duration.ofSeconds(2))
                    .until(() -> program.descendants().toList(), found -> found.size() == expected);

            program.destroyForcibly();

            await().atMost(ChildProcess.PATIENCE).until(() -> workers.stream().noneMatch(PythonWorkersIT::runs));
        } finally {
            program.descendants().forEach(ProcessHandle::destroyForcibly);
            program.destroyForcibly();
        }
    }

    /** An orphan that has ended still counts as alive until something reaps it, but it has no command. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
