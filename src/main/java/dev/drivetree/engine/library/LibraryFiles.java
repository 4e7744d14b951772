package dev.drivetree.engine.library;

import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Digests;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of one library, by paths that stay inside its folder. Two with the same contents are equal. */
public final class LibraryFiles {
    public static final int MOST_FILES = 2_000;
    public static final int MOST_BYTES = 20 << 20;
    private static final int LONGEST_PATH = 250;

    private final SortedMap<String, byte[]> byPath;
    private final String digest;

    /** @throws ModelException where a path would lead out of the folder */
    public LibraryFiles(Map<String, byte[]> files) {
        byPath = new TreeMap<>(files);
        MessageDigest hash = Digests.sha256();
        byPath.forEach((path, content) -> {
            requireInside(path);
            if (!byPath.subMap(path + "/", path + "0").isEmpty()) {
                throw new ModelException("“" + Json.shortened(path) + "” is both a file and a folder.");
            }
            hash.update((path + "\0" + content.length + "\0").getBytes(StandardCharsets.UTF_8));
            hash.update(content);
        });
        digest = Digests.hex(hash);
    }

    public static void requireInside(String path) {
        boolean sound = path.getBytes(StandardCharsets.UTF_8).length <= LONGEST_PATH
                && path.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':')
                && Stream.of(path.split("/", -1)).noneMatch(List.of("", ".", "..")::contains);
        if (!sound) {
            throw new ModelException("“" + Json.shortened(path)
                    + "” is no path inside the library's folder. Use relative paths of up to " + LONGEST_PATH
                    + " characters, without “..” or “:”.");
        }
    }

    public String digest() {
        return digest;
    }

    public List<String> paths() {
        return List.copyOf(byPath.keySet());
    }

    public Optional<byte[]> content(String path) {
        return Optional.ofNullable(byPath.get(path)).map(byte[]::clone);
    }

    /** Empty where there is no such file. */
    public String text(String path) {
        return new String(byPath.getOrDefault(path, new byte[0]), StandardCharsets.UTF_8);
    }

    /** Never replaces a file. */
    public void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : byPath.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LibraryFiles files && digest.equals(files.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }
}
