package dev.drivetree.cli.option;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.bundle.ZipReader;
import dev.drivetree.data.read.Obstacle;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.python.PythonRuntime;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model that a command works on, with the data that it names. */
public final class ModelArgument {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, or a zip of one with its data.")
    private Path path;

    @Mixin
    private LocaleOption locale;

    @Mixin
    private PythonOption python;

    @Mixin
    private LibraryOption libraryFolders;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private List<DatasourceLink> links = List.of();

    public record Opened(Model model, EvaluationContext context, PythonRuntime python) implements AutoCloseable {
        @Override
        public void close() {
            python.close();
        }
    }

    public Opened open() {
        Bundle bundle = read(path, locale);
        Map<String, EvaluationContext.Supply> supplies = new HashMap<>();
        links = bundle.model().settings().get(Field.DATASOURCES);
        for (DatasourceLink link : links) {
            String cause = "the datasource “" + link.name()
                    + "” has no file. Give it one, or export the model from its server with its data.";
            supplies.put(
                    Names.key(link.name()),
                    bundle.dataOf(link)
                            .<EvaluationContext.Supply>map(EvaluationContext.Available::new)
                            .orElse(new EvaluationContext.Unavailable(cause)));
        }
        Map<Path, LibraryFiles> files = libraryFolders.read();
        PythonRuntime runtime = new PythonRuntime(python.mode());
        Libraries libraries = LibraryOption.loadFor(
                bundle.model(), files, runtime, command.commandLine().getErr());
        return new Opened(
                bundle.model(), new EvaluationContext(supplies, runtime.session(), WaitLimit.FULL, libraries), runtime);
    }

    public interface Content {
        void write(OutputStream out) throws IOException;
    }

    /** Saves something made from the model. A failure leaves any earlier file whole. */
    public void save(Path target, Content content) {
        try {
            if (Files.isDirectory(target) || (Files.exists(target) && isReadFrom(target))) {
                throw new CommandException(target + " is a folder, the model or its data. Name another file.");
            }
            Path unfinished = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(unfinished))) {
                    content.write(out);
                }
                Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (NoSuchFileException missing) {
            throw new CommandException("There is no folder for " + target + ".", missing);
        } catch (AccessDeniedException denied) {
            throw new CommandException("You have no permission to write " + target + ".", denied);
        } catch (IOException unwritable) {
            throw new CommandException("Cannot write " + target + ": " + unwritable.getMessage() + ".", unwritable);
        }
    }

    /** Whether an existing file is the model's own, or one that holds its data. */
    private boolean isReadFrom(Path file) throws IOException {
        if (Files.isSameFile(file, path)) {
            return true;
        }
        if (Files.isRegularFile(path) && ZipReader.isZip(path)) {
            return false;
        }
        for (DatasourceLink link : links) {
            for (DatasourceLink.LoadFile load : link.files()) {
                if (Files.isSameFile(file, beside(path, load.path()))) {
                    return true;
                }
            }
        }
        return false;
    }

    public static Bundle read(Path path, LocaleOption locale) {
        String name = String.valueOf(path.getFileName());
        DataFiles files = new DataFiles(locale.chosen(), ModelArgument::accept);
        try (InputStream content = Files.newInputStream(path)) {
            if (Files.isRegularFile(path) && ZipReader.isZip(path)) {
                return ZipReader.read(path, name, files);
            }
            return files.read(ModelFile.read(content, name), (relative, read) -> read.apply(beside(path, relative)));
        } catch (IOException unreadable) {
            throw CommandException.unreadable(path, unreadable);
        }
    }

    private static DataTable accept(ReadResult reading) {
        reading.obstacle().ifPresent(obstacle -> {
            String option = obstacle.kind() == Obstacle.Kind.DATE_ORDER ? "Use --locale, or say" : "Say";
            throw new DataException(
                    obstacle.message() + " " + option + " how to read it under the datasource's \"read\".");
        });
        return reading.table();
    }

    /** A model that was written on Windows has its backslashes. */
    private static Path beside(Path model, String relative) throws IOException {
        return model.resolveSibling(relative.replace('\\', '/')).toRealPath();
    }
}
