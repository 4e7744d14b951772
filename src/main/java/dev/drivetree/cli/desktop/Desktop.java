package dev.drivetree.cli.desktop;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.model.file.ModelFile;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The files that put Drivetree on one user's path, in their menu, and behind their model files. */
public final class Desktop {
    /** In each file, so that nothing of anyone else's is replaced or removed. */
    private static final String MARK = "Written by drivetree install.";

    private static final String MEDIA_TYPE = "application/x-drivetree-model";

    private final Path launcher;
    private final Path dataHome;
    private final boolean followsXdg;

    public Desktop(Path home, Path dataHome, boolean followsXdg) {
        this.launcher = home.resolve(".local/bin/drivetree");
        this.dataHome = dataHome;
        this.followsXdg = followsXdg;
    }

    public Path launcher() {
        return launcher;
    }

    /**
     * Returns what it wrote.
     *
     * @param program the words that run Drivetree
     */
    public List<Path> install(List<String> program, String completion) throws IOException {
        Map<Path, String> files = files(program, completion);
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs(file)) {
                throw new CommandException(
                        file + " is there already, and was not made by drivetree install. Move it away first.");
            }
        }
        for (Map.Entry<Path, String> file : files.entrySet()) {
            Files.createDirectories(file.getKey().resolveSibling(""));
            Files.writeString(file.getKey(), file.getValue());
        }
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
        refreshDatabases();
        return List.copyOf(files.keySet());
    }

    /** Returns what it removed. */
    public List<Path> uninstall() throws IOException {
        List<Path> removed = new ArrayList<>();
        for (Path file : files(List.of(), "").keySet()) {
            if (isOurs(file)) {
                Files.delete(file);
                removed.add(file);
            }
        }
        if (!removed.isEmpty()) {
            refreshDatabases();
        }
        return removed;
    }

    private Map<Path, String> files(List<String> program, String completion) {
        Map<Path, String> files = new LinkedHashMap<>();
        String words = program.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        files.put(launcher, "#!/bin/sh\n# " + MARK + "\nexec " + words + " \"$@\"\n");
        files.put(dataHome.resolve("bash-completion/completions/drivetree"), completion + "\n# " + MARK + "\n");
        if (followsXdg) {
            files.put(dataHome.resolve("applications/drivetree.desktop"), entry());
            files.put(dataHome.resolve("mime/packages/drivetree.xml"), """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <!-- %s -->
                    <mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
                      <mime-type type="%s">
                        <comment>Drivetree model</comment>
                        <sub-class-of type="application/json"/>
                        <glob pattern="*%s" weight="80"/>
                      </mime-type>
                    </mime-info>
                    """.formatted(
                            MARK, MEDIA_TYPE, ModelFile.EXTENSION));
            files.put(dataHome.resolve("icons/hicolor/scalable/apps/drivetree.svg"), """
                    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><!-- %s -->
                      <rect width="32" height="32" rx="7" fill="#2456d6"/>
                      <path d="M9 9h7v14H9M16 16h7" fill="none" stroke="#fff" stroke-width="2"/>
                      <g fill="#fff"><circle cx="9" cy="9" r="3"/><circle cx="9" cy="23" r="3"/><circle cx="23" cy="16" r="3"/></g>
                    </svg>
                    """.formatted(MARK));
        }
        return files;
    }

    /** In a terminal, which shows the first build and is how the server is stopped. */
    private String entry() {
        // Escaped once as an argument, and again as a value of the file.
        String quoted = launcher.toString()
                .replaceAll("[\"`$\\\\]", "\\\\$0")
                .replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("%", "%%");
        return String.join(
                "\n",
                "# " + MARK,
                "[Desktop Entry]",
                "Type=Application",
                "Name=Drivetree",
                "Comment=Build driver models together",
                "Exec=\"" + quoted + "\" gui %f",
                "Icon=drivetree",
                "Terminal=true",
                "Categories=Office;",
                "MimeType=" + MEDIA_TYPE + ";",
                "");
    }

    private static boolean isOurs(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(MARK);
    }

    private void refreshDatabases() {
        if (followsXdg) {
            runIfThere("update-mime-database", dataHome.resolve("mime"));
            runIfThere("update-desktop-database", dataHome.resolve("applications"));
        }
    }

    private static void runIfThere(String tool, Path folder) {
        try {
            new ProcessBuilder(tool, folder.toString())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException noDesktop) {
            // A machine without the tool has no desktop to tell.
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
