package dev.drivetree.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that only this user can read. Each is named after its process, so those that a killed one left can be told. */
public final class TemporaryFiles {
    private static final String PREFIX =
            "drivetree-of-" + ProcessHandle.current().pid() + "-";
    private static final Pattern NAME = Pattern.compile("drivetree-of-(\\d{1,18})-.*");

    private TemporaryFiles() {}

    public static Path file(String suffix) throws IOException {
        return Files.createTempFile(PREFIX, suffix);
    }

    public static Path folder() throws IOException {
        return Files.createTempDirectory(PREFIX);
    }

    public static List<Path> ofEndedProcesses() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return all.filter(TemporaryFiles::isLeftOver).toList();
        }
    }

    private static boolean isLeftOver(Path path) {
        Matcher name = NAME.matcher(path.getFileName().toString());
        return name.matches()
                && !Files.isSymbolicLink(path)
                && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }
}
