package dev.drivetree.workspace.home;

import dev.drivetree.data.UploadedFile;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.model.file.ModelFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The models in examples/, simplest first, with their data. */
public final class Examples {
    public static final List<Bundle> ALL = Stream.of(
                    "coffee-shop",
                    "subscription",
                    "bakery-budget",
                    "product-launch",
                    "copper-mine",
                    "ore-blend",
                    "loan",
                    "truck-fuel")
            .map(Examples::read)
            .toList();

    private Examples() {}

    private static Bundle read(String name) {
        String file = name + ModelFile.EXTENSION;
        try (InputStream content = open(file)) {
            return new DataFiles(null, ReadResult::require).read(ModelFile.read(content, file), (path, read) -> {
                try (InputStream data = open(path);
                        UploadedFile copy = UploadedFile.of(data)) {
                    return read.apply(copy.path());
                }
            });
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }

    private static InputStream open(String file) {
        return Objects.requireNonNull(Examples.class.getResourceAsStream("/examples/" + file), file);
    }
}
