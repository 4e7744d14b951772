package dev.drivetree.cli.library;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.ModelException;
import dev.drivetree.python.library.NewLibrary;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        description = "Creates a working library. Without --name and --identifier, it asks for its metadata.")
public final class NewLibraryCommand implements Callable<Integer> {
    private final Map<Library.About, String> answers = new EnumMap<>(Library.About.class);
    private final BufferedReader keyboard;

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A new or empty folder (default: the package's name).")
    private @Nullable Path folder;

    @Option(
            names = "--package",
            paramLabel = "NAME",
            description = "Its Python package (default: the identifier's last word).")
    private @Nullable String packageName;

    @Option(names = "--preview", description = "List the files, and write nothing.")
    private boolean preview;

    NewLibraryCommand() {
        this(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
    }

    public NewLibraryCommand(BufferedReader keyboard) {
        this.keyboard = keyboard;
    }

    @Option(names = "--name", paramLabel = "TEXT", description = "What people call it.")
    void name(String value) {
        answers.put(Library.About.NAME, value);
    }

    @Option(names = "--identifier", paramLabel = "ID", description = "Unique, such as com.example.mining.")
    void identifier(String value) {
        answers.put(Library.About.IDENTIFIER, value);
    }

    @Option(names = "--description", paramLabel = "TEXT", description = "What it is for.")
    void description(String value) {
        answers.put(Library.About.DESCRIPTION, value);
    }

    @Option(names = "--library-version", paramLabel = "VERSION", description = "Its version (default: 0.1.0).")
    void version(String value) {
        answers.put(Library.About.VERSION, value);
    }

    @Option(names = "--maintainer", paramLabel = "TEXT", description = "Name <email>.")
    void maintainer(String value) {
        answers.put(Library.About.MAINTAINER, value);
    }

    @Option(names = "--copyright", paramLabel = "TEXT", description = "Shown with each of its nodes.")
    void copyright(String value) {
        answers.put(Library.About.COPYRIGHT, value);
    }

    @Option(names = "--home", paramLabel = "URL", description = "Its home page.")
    void home(String value) {
        answers.put(Library.About.HOME_URL, value);
    }

    @Option(names = "--repository", paramLabel = "URL", description = "Where its source is.")
    void repository(String value) {
        answers.put(Library.About.REPOSITORY_URL, value);
    }

    @Option(names = "--documentation", paramLabel = "URL", description = "Where its documentation is.")
    void documentation(String value) {
        answers.put(Library.About.DOCUMENTATION_URL, value);
    }

    @Override
    public Integer call() throws IOException {
        boolean asks = !answers.containsKey(Library.About.NAME) || !answers.containsKey(Library.About.IDENTIFIER);
        for (NewLibrary.Question question : NewLibrary.QUESTIONS) {
            if (asks && !answers.containsKey(question.field())) {
                answers.put(question.field(), answerTo(question));
            }
        }
        String name = Objects.requireNonNullElse(
                packageName, NewLibrary.packageFor(answers.getOrDefault(Library.About.IDENTIFIER, "")));
        LibraryFiles files = NewLibrary.files(answers, name);
        Path target = folder == null ? Path.of(name) : folder;
        if (Files.exists(target) && !(Files.isDirectory(target) && PathUtils.isEmptyDirectory(target))) {
            throw new CommandException(target + " exists, and is no empty folder. Name another.");
        }
        PrintWriter out = command.commandLine().getOut();
        files.paths().forEach(path -> out.println(target.resolve(path)));
        out.flush();
        if (preview || (asks && !ask("Create these files? [Y/n]").matches("(?i)|y|yes"))) {
            command.commandLine().getErr().println("Nothing was written.");
            return 0;
        }
        try {
            files.writeTo(target);
        } catch (IOException unwritable) {
            throw new CommandException(
                    "Cannot write in " + target + ". Check that it is a folder that you may change.", unwritable);
        }
        command.commandLine().getErr().println("Created. Try it with: drivetree tests --library " + target);
        return 0;
    }

    private String answerTo(NewLibrary.Question question) throws IOException {
        while (true) {
            String answer = ask(question.label()
                    + (question.example().isEmpty() ? "" : " (such as " + question.example() + ")") + ":");
            try {
                NewLibrary.check(question.field(), answer);
                return answer;
            } catch (ModelException refusal) {
                command.commandLine().getErr().println(refusal.getMessage());
            }
        }
    }

    private String ask(String prompt) throws IOException {
        PrintWriter err = command.commandLine().getErr();
        err.print(prompt + " ");
        err.flush();
        String line = keyboard.readLine();
        if (line == null) {
            throw new CommandException("There was no answer, so nothing was written. Give --name and --identifier.");
        }
        return line.strip();
    }
}
