package dev.drivetree.cli.operate;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.DebugOptions;
import dev.drivetree.cli.option.PythonOption;
import dev.drivetree.cli.option.ThreadsOption;
import dev.drivetree.cli.server.ComputeSettings;
import dev.drivetree.cli.server.WorkerApplication;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.python.PythonMode;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "worker",
        description = "Computes the runs of the servers on DRIVETREE_DATABASE_URL until it is stopped.")
public final class WorkerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--health-file",
            paramLabel = "FILE",
            description = "Touch this file every 10 seconds while the database answers.")
    private @Nullable Path healthFile;

    @Mixin
    private ThreadsOption cores;

    @Mixin
    private DebugOptions trouble;

    @Mixin
    private PythonOption python;

    @Override
    public Integer call() throws InterruptedException {
        int threads = cores.threads(ThreadsOption.cores(), 1);
        trouble.apply();
        if (python.mode() == PythonMode.TRUSTED) {
            throw new CommandException(
                    "--python trusted would let every editor run anything on this machine, so a worker refuses it.");
        }
        WorkerApplication.start(new ComputeSettings(python.mode(), threads), healthFile);
        trouble.watch();
        spec.commandLine()
                .getOut()
                .println("Drivetree's worker is ready, with " + Wording.count(threads, "thread") + ".");
        new CountDownLatch(1).await();
        return ExitCode.OK;
    }
}
