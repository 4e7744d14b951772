package dev.drivetree.cli.server;

import dev.drivetree.python.PythonMode;
import dev.drivetree.workspace.PythonSetUp;
import dev.drivetree.workspace.run.RunQueue;
import java.util.Map;

/**
 * How a server or a worker computes.
 *
 * @param runThreads how many chunks of runs it works on at once
 */
public record ComputeSettings(PythonMode python, int runThreads) {
    public Map<String, Object> properties() {
        return Map.of(PythonSetUp.PROPERTY, python, RunQueue.THREADS_PROPERTY, runThreads);
    }
}
