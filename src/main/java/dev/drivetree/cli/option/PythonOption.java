package dev.drivetree.cli.option;

import dev.drivetree.python.PythonMode;
import picocli.CommandLine.Option;

/** The --python option. */
public final class PythonOption {
    @Option(
            names = "--python",
            paramLabel = "auto|cpython|graalpy|trusted",
            description = "What runs Python nodes (default: auto). trusted is CPython with no sandbox.")
    private PythonMode mode = PythonMode.AUTO;

    public PythonMode mode() {
        return mode;
    }
}
