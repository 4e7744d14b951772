package dev.drivetree.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.cli.analysis.SeekCommand;
import dev.drivetree.cli.analysis.SimulateCommand;
import dev.drivetree.cli.analysis.StudyCommand;
import dev.drivetree.cli.analysis.SweepCommand;
import dev.drivetree.cli.analysis.TornadoCommand;
import dev.drivetree.cli.analysis.VarianceCommand;
import dev.drivetree.cli.data.ViewerCommand;
import dev.drivetree.cli.desktop.GuiCommand;
import dev.drivetree.cli.desktop.InstallCommand;
import dev.drivetree.cli.desktop.UninstallCommand;
import dev.drivetree.cli.evaluate.EvalCommand;
import dev.drivetree.cli.evaluate.ExportCommand;
import dev.drivetree.cli.evaluate.ProfileCommand;
import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.failure.FailureReporter;
import dev.drivetree.cli.library.LibraryCommand;
import dev.drivetree.cli.library.TestsCommand;
import dev.drivetree.cli.operate.BackupCommand;
import dev.drivetree.cli.operate.ClearCommand;
import dev.drivetree.cli.operate.RestoreCommand;
import dev.drivetree.cli.operate.ServeCommand;
import dev.drivetree.cli.operate.WorkerCommand;
import dev.drivetree.cli.option.LogLevels;
import dev.drivetree.cli.option.SettingsFile;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line: picks the command and runs it. */
@Command(
        name = "drivetree",
        description = "Builds and runs driver models. With no command, it serves the web app.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            GuiCommand.class,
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
            WorkerCommand.class,
            LibraryCommand.class,
            TestsCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ClearCommand.class,
            InstallCommand.class,
            UninstallCommand.class,
            CompletionCommand.class);

    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    @Option(
            names = {"-L", "--loglevel"},
            paramLabel = "[LOGGER] LEVEL",
            parameterConsumer = LogLevels.class,
            scope = ScopeType.INHERIT,
            description = "How much to log, from 0 (nothing) to 5, or by name. May be repeated.")
    @SuppressWarnings("unused") // its consumer does the work
    private @Nullable String logLevel;

    @Option(
            names = {"-I", "--inifile"},
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "A settings file, with lines such as port = 9000.")
    @SuppressWarnings("unused") // read before parsing
    private @Nullable Path settings;

    private Main() {}

    public static void main(String[] args) {
        // Nearly every command reads JSON, and another core can load Jackson while this one reads the arguments.
        new Thread(ObjectMapper::new, "load-json").start();
        System.exit(run(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    /** Runs a command, with results to {@code out} and all else to {@code err}, and returns its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        String[] words = withDefaultCommand(args);
        CommandLine program = new CommandLine(new Main());
        commandsFor(List.of(words)).forEach(program::addSubcommand);
        return execute(program, words, out, err);
    }

    /** Reading every command's options would take longer than many commands do. A settings file and completion need them all. */
    private static List<Class<?>> commandsFor(List<String> words) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(words.get(0)))
                .toList();
        boolean needsAll = named.isEmpty()
                || named.contains(InstallCommand.class)
                || named.contains(CompletionCommand.class)
                || words.stream().anyMatch(word -> word.startsWith("-I") || word.startsWith("--inifile"));
        return needsAll ? COMMANDS : named;
    }

    public static int execute(CommandLine commandLine, String[] args, PrintWriter out, PrintWriter err) {
        FailureReporter failures = new FailureReporter(err);
        try {
            SettingsFile.namedIn(List.of(args), commandLine).ifPresent(commandLine::setDefaultValueProvider);
            int status = commandLine
                    .setOut(out)
                    .setErr(err)
                    // An argument such as a node's name may begin with @.
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((failure, arguments) -> failures.reportBadArguments(failure))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure))
                    .execute(args);
            return out.checkError()
                    ? failures.report(new CommandException("The results could not be written in full."))
                    : status;
        } catch (CommandException | Error failure) {
            return failures.report(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The command goes first, although -L and -I may have been given before it. */
    private static String[] withDefaultCommand(String[] args) {
        int place = 0;
        while (place < args.length && args[place].matches("-[LI].*|--(loglevel|inifile)(=.*)?")) {
            boolean isLevel = args[place].matches("-L|--loglevel");
            place += isLevel || args[place].matches("-I|--inifile") ? 2 : 1;
            place += isLevel && place < args.length && LogLevels.takesAnotherWord(args[place - 1]) ? 1 : 0;
        }
        if (place > 0 && place < args.length && !args[place].startsWith("-")) {
            List<String> words = new ArrayList<>(List.of(args));
            words.add(0, words.remove(place));
            return words.toArray(String[]::new);
        }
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
