package dev.drivetree.python.library;

import dev.drivetree.data.bundle.CheckedEntry;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.ModelException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Reads a library from a folder or a zip, and packs one as a zip. No name in a zip becomes a path unchecked. */
public final class LibraryFolder {
    public static final String LIMITS = "A library may have 2,000 files and 20 MB, unpacked.";

    private static final Pattern SIGN = Pattern.compile("(?i:library\\.ini)|Library/.+\\.py|src/[^/]+/__init__\\.py");
    private static final Set<String> LEFT_OUT = Set.of("__pycache__", "__MACOSX", "node_modules", "venv");

    private final Map<String, byte[]> files = new HashMap<>();
    private int bytes;

    private LibraryFolder() {}

    /** A folder, or a zip of one. Symbolic links inside it are not followed. */
    public static LibraryFiles read(Path path, String name) {
        try {
            LibraryFolder reader = new LibraryFolder();
            if (Files.isDirectory(path)) {
                reader.addFolder(path.toRealPath());
            } else if (Files.isRegularFile(path)) {
                reader.addZip(path);
            } else {
                throw new ModelException("There is no such folder.");
            }
            return reader.library();
        } catch (AccessDeniedException denied) {
            throw new ModelException(
                    "Cannot load " + name + ". There is no permission to read " + denied.getFile() + ".");
        } catch (IOException unreadable) {
            throw new ModelException("Cannot load " + name + ": " + unreadable.getMessage() + ".");
        } catch (ModelException refusal) {
            throw new ModelException("Cannot load " + name + ". " + refusal.getMessage());
        }
    }

    public static byte[] pack(LibraryFiles library) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (String path : library.paths()) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(library.content(path).orElseThrow());
            }
        } catch (IOException notInMemory) {
            throw new UncheckedIOException(notInMemory);
        }
        return packed.toByteArray();
    }

    /** What {@link #pack} gave. */
    public static LibraryFiles unpack(byte[] packed) {
        LibraryFolder reader = new LibraryFolder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                reader.add(entry.getName(), zip);
            }
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return new LibraryFiles(reader.files);
    }

    private void addFolder(Path root) throws IOException {
        if (!looksLikeALibrary(root)) {
            throw notALibrary();
        }
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isLeftOut(folder.getFileName().toString())
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile() && !isLeftOut(file.getFileName().toString())) {
                    try (InputStream content = Files.newInputStream(file)) {
                        add(root.relativize(file).toString().replace('\\', '/'), content);
                    }
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** Before anything is read, so that a slip such as / is refused for what it is. */
    private static boolean looksLikeALibrary(Path root) {
        return Stream.of("src", "Library", "library.ini", "Library.ini")
                .map(root::resolve)
                .anyMatch(Files::exists);
    }

    private void addZip(Path file) {
        try (ZipFile zip = CheckedEntry.openZip(file)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String path = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
                if (path.isEmpty() || path.endsWith("/")) {
                    continue;
                }
                LibraryFiles.requireInside(path);
                if (Stream.of(path.split("/", -1)).noneMatch(LibraryFolder::isLeftOut)) {
                    try (CheckedEntry content = new CheckedEntry(zip, entry)) {
                        add(path, content);
                        if (content.isDamaged()) {
                            throw new ModelException(path + " is damaged in the zip.");
                        }
                    }
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw new ModelException("It is no zip, or is damaged or encrypted.");
        }
    }

    /** Counts the bytes as they come, and not on the zip's word. */
    private void add(String path, InputStream content) throws IOException {
        byte[] read = content.readNBytes(LibraryFiles.MOST_BYTES - bytes + 1);
        bytes += read.length;
        files.put(path, read);
        if (bytes > LibraryFiles.MOST_BYTES || files.size() > LibraryFiles.MOST_FILES) {
            throw new ModelException("It is too large. " + LIMITS);
        }
    }

    /** Zipping a folder often puts everything inside one more. */
    private LibraryFiles library() {
        Map<String, byte[]> inner = files;
        while (inner.keySet().stream().noneMatch(SIGN.asMatchPredicate())) {
            List<String> tops = inner.keySet().stream()
                    .map(path -> path.substring(0, path.indexOf('/') + 1))
                    .distinct()
                    .toList();
            if (tops.size() != 1 || tops.get(0).isEmpty()) {
                throw notALibrary();
            }
            inner = inner.entrySet().stream()
                    .collect(Collectors.toMap(
                            file -> file.getKey().substring(tops.get(0).length()), Map.Entry::getValue));
        }
        return new LibraryFiles(inner);
    }

    private static boolean isLeftOut(String name) {
        return name.startsWith(".") || LEFT_OUT.contains(name);
    }

    private static ModelException notALibrary() {
        return new ModelException(
                "It is not a library, which has src/PACKAGE/__init__.py, or library.ini and a Library folder.");
    }
}
