package dev.drivetree.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The operating system's view of the embedded PostgreSQL in a test's data folder. */
public record PostgresProcess(ProcessHandle handle, Path dataFolder) {
    public static Optional<PostgresProcess> in(Path dataFolder) {
        Path pidFile = dataFolder.resolve("postgres/postmaster.pid");
        if (!Files.exists(pidFile)) {
            return Optional.empty();
        }
        try {
            Path realFolder = dataFolder.toRealPath();
            return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                    .map(handle -> new PostgresProcess(handle, realFolder))
                    .filter(PostgresProcess::isRunning);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Unlike {@link ProcessHandle#isAlive()}, false for a process that has ended but is not yet reaped. */
    public boolean isRunning() {
        return handle.info()
                .command()
                .filter(command -> Path.of(command).startsWith(dataFolder))
                .isPresent();
    }

    public void stop() {
        handle.destroy();
        awaitEnd();
    }

    public void awaitEnd() {
        await().atMost(ChildProcess.PATIENCE).until(() -> !isRunning());
    }

    /** Shuts it down under its clients, and then starts it again on the same port. */
    public void restartAround(Runnable meanwhile) {
        Path control = Path.of(handle.info().command().orElseThrow()).resolveSibling("pg_ctl");
        control(control, "stop");
        try {
            meanwhile.run();
        } finally {
            control(control, "restart");
        }
    }

    private void control(Path program, String action) {
        List<String> command = new ArrayList<>(new UnixSystem().getUid() == 0 ? List.of("unshare", "-U") : List.of());
        command.addAll(List.of(
                program.toString(),
                action,
                "--mode=fast",
                "--pgdata=" + dataFolder.resolve("postgres"),
                "--log=" + dataFolder.resolve("postgres.log")));
        ChildProcess.Result result = ChildProcess.start(new ProcessBuilder(command).directory(dataFolder.toFile()))
                .finish();
        assertThat(result.status()).as(result.err()).isZero();
    }
}
