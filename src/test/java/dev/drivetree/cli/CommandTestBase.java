package dev.drivetree.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM, on files in a temporary folder. */
abstract class CommandTestBase {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    /** An @ stands for the test's folder. What earlier commands printed is forgotten. */
    int run(String arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        String[] words = Stream.of(arguments.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        return Main.run(words, new PrintWriter(out), new PrintWriter(err));
    }

    void write(String name, String content) throws IOException {
        FileUtils.write(folder.resolve(name).toFile(), content, StandardCharsets.UTF_8);
    }
}
