package dev.drivetree.cli.option;

import dev.drivetree.cli.output.TextTable;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.Model;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.python.library.LibraryInspector;
import dev.drivetree.python.library.ShippedLibrary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The --library option. */
public final class LibraryOption {
    @Option(
            names = "--library",
            paramLabel = "DIR",
            description = "A library of custom nodes: its folder, or a zip of it. May be repeated.")
    private List<Path> folders = new ArrayList<>();

    /** It runs none of their code. */
    public Map<Path, LibraryFiles> read() {
        Map<Path, LibraryFiles> files = new LinkedHashMap<>();
        folders.forEach(folder -> files.put(folder, LibraryFolder.read(folder, "the library " + folder)));
        return files;
    }

    /** Imports each in the sandbox. */
    public static Map<Path, Library> describe(Map<Path, LibraryFiles> files, PythonRuntime python) {
        Map<Path, Library> described = new LinkedHashMap<>();
        files.forEach((folder, each) -> described.put(folder, new LibraryInspector(python).describe(each)));
        return described;
    }

    public static Libraries withShipped(Collection<Library> given) {
        return new Libraries(Stream.concat(given.stream(), Stream.of(ShippedLibrary.TABLES))
                .distinct()
                .toList());
    }

    /** Problems are reported, and whatever did load is used. A model that no library could touch starts no worker. */
    static Libraries loadFor(Model model, Map<Path, LibraryFiles> files, PythonRuntime python, PrintWriter err) {
        if (model.nodes().stream().noneMatch(Libraries::concern)) {
            return Libraries.NONE;
        }
        Map<Path, Library> given = describe(files, python);
        Libraries libraries = withShipped(given.values());
        given.forEach((folder, library) -> libraries
                .problemsOf(library)
                .forEach(problem -> err.println(
                        TextTable.printable("The library " + folder + " did not load in full. " + problem))));
        return libraries;
    }
}
