package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** Reads delimited text into a grid. */
final class CsvFile {
    private static final int SAMPLE = 1 << 18;
    private static final int ROWS_PER_REPORT = 10_000;
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("(?i)\"?sep=(\\\\t|[^\\p{L}\\p{Nd}\"\\r\\n])\"?[,;\\t ]*+(?:[\\r\\n]|\\z)");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*+(?:<(?:\\?xml|!doctype|html|table)|(?:\\[\\s*+)?\\{\\s*+\"|\\{\\\\rtf)");

    private CsvFile() {}

    static RawTable read(
            Path path, String name, byte[] head, ReadSettings settings, ReadNotes findings, DoubleConsumer progress)
            throws IOException {
        TextFile file = TextFile.of(path, head, settings.encoding(), findings);
        String sample = sample(file);
        requireDelimitedText(sample, name, file, settings.encoding() != null, findings);
        Matcher declared = SEPARATOR_LINE.matcher(sample);
        boolean declares = declared.lookingAt();
        Character separator = settings.separator();
        if (separator == null) {
            separator = declares ? ReadSettings.characterNamed(declared.group(1)) : Separators.detect(sample);
        }
        CellGrid grid = new CellGrid();
        try (FileChannel channel = FileChannel.open(path);
                Reader text = file.decode(Channels.newInputStream(channel))) {
            CsvTokenizer tokenizer = new CsvTokenizer(text, separator, grid);
            if (declares) {
                tokenizer.skipLine();
            }
            for (int rows = 1; tokenizer.unclosedRow() == 0 && tokenizer.readRow(); rows++) {
                if (rows % ROWS_PER_REPORT == 0) {
                    progress.accept((double) channel.position() / channel.size());
                }
            }
            if (tokenizer.unclosedRow() > 0) {
                findings.obstruct(
                        Obstacle.Kind.QUOTE,
                        "A quote (\") opens in row " + tokenizer.unclosedRow()
                                + " and is not closed at the end of its cell. Close it or remove it in the file.");
            }
        }
        ReadSettings used = settings.withEncoding(file.charset().name())
                .withSeparator(separator)
                .withSheet(null);
        return new RawTable(grid, used, List.of());
    }

    private static String sample(TextFile file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file.path());
                Reader text = file.decode(bytes)) {
            char[] sample = new char[SAMPLE];
            return new String(sample, 0, IOUtils.read(text, sample));
        }
    }

    private static void requireDelimitedText(
            String sample, String name, TextFile file, boolean encodingChosen, ReadNotes findings) {
        String text = sample.trim();
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 1 && controls * 50 > text.length()) {
            if (!encodingChosen) {
                throw new DataException(name + " is a binary file, not CSV or XLSX. Save the table as one of those.");
            }
            findings.obstruct(
                    Obstacle.Kind.ENCODING,
                    "Read as " + file.charset() + ", the file is not text. Choose the encoding that it was saved in.");
        }
        if (MARKUP.matcher(sample).lookingAt()) {
            throw new DataException(name + " is a document such as HTML, XML or JSON, not CSV or XLSX."
                    + " Save the table as one of those.");
        }
    }
}
