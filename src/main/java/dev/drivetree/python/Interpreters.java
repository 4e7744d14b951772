package dev.drivetree.python;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where to look for CPython. */
final class Interpreters {
    private static final String VARIABLE = "DRIVETREE_PYTHON";
    /** Debian's numpy and pandas belong to this one, which need not be the first on the path. */
    private static final String OF_THE_SYSTEM = "/usr/bin";

    private Interpreters() {}

    static List<String> candidates(Map<String, String> environment) {
        String chosen = environment.getOrDefault(VARIABLE, "");
        if (!chosen.isBlank()) {
            return List.of(chosen);
        }
        return Stream.of((environment.getOrDefault("PATH", "") + File.pathSeparator + OF_THE_SYSTEM)
                        .split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "python3"))
                .filter(path -> path.isAbsolute() && Files.isExecutable(path))
                .map(Path::toString)
                .distinct()
                .toList();
    }
}
