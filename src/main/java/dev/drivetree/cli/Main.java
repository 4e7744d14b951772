package dev.drivetree.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The command line: picks the command and runs it. */
@Command(
        name = "drivetree",
        description = "Builds and runs driver models. With no command, it serves the web app.",
        subcommands = {
            ServeCommand.class,
            EvalCommand.class,
            ViewerCommand.class,
            SweepCommand.class,
            TornadoCommand.class,
            SeekCommand.class,
            SimulateCommand.class,
            VarianceCommand.class,
            StudyCommand.class,
            ExportCommand.class,
            ProfileCommand.class,
            WorkerCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    /** Runs a command, with results to {@code out} and all else to {@code err}, and returns its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return execute(new CommandLine(new Main()), withDefaultCommand(args), out, err);
    }

    static int execute(CommandLine commandLine, String[] args, PrintWriter out, PrintWriter err) {
        FailureReporter failures = new FailureReporter(err);
        try {
            return commandLine
                    .setOut(out)
                    .setErr(err)
                    // An argument such as a node's name may begin with @.
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((failure, arguments) -> failures.reportBadArguments(failure))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure))
                    .execute(args);
        } catch (Error failure) {
            return failures.report(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static String[] withDefaultCommand(String[] args) {
        boolean namesNoCommand = args.length == 0 || (args[0].startsWith("-") && !OWN_OPTIONS.contains(args[0]));
        return namesNoCommand
                ? Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new)
                : args;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Drivetree " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
