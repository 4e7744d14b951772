package dev.drivetree.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Script;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.Pythons;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkerTest {

    @Test
    void itEndsAfterFiveIdleMinutes() throws IOException {
        Worker worker = Pythons.runtime(PythonMode.CPYTHON).startWorker();
        Script script = Script.of(Pythons.once("return 1"), Libraries.NONE);
        long before = System.nanoTime();
        worker.run(List.of(new Invocation(script, Timeline.DEFAULT, 0, 0, List.of())));

        assertThat(worker.endIfOverdue(before + Duration.ofMinutes(5).toNanos()))
                .isFalse();
        assertThat(worker.endIfOverdue(System.nanoTime() + Duration.ofMinutes(5).toNanos()))
                .isTrue();
        assertThat(worker.isAlive()).isFalse();
    }
}
