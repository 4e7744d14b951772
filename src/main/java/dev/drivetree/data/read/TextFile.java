package dev.drivetree.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file and the encoding that it is in. */
record TextFile(Path path, Charset charset, int markLength) {
    private static final int BUFFER = 1 << 16;
    private static final int CONTEXT = 40;
    private static final Charset UTF_32 = Charset.forName("UTF-32");
    /** UTF-32LE's mark starts with UTF-16LE's. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    static TextFile of(Path path, byte[] head, @Nullable String chosen, ReadNotes findings) throws IOException {
        Optional<Charset> marked =
                MARKED.stream().filter(charset -> hasMark(head, charset)).findFirst();
        Optional<Charset> evident = marked.or(() -> unmarkedUtf16(head));
        Charset charset = evident.orElse(UTF_8);
        if (chosen != null) {
            charset = Encodings.charset(chosen);
            if (charset.equals(UTF_16) || charset.equals(UTF_32)) {
                String family = charset.name();
                charset = evident.filter(known -> known.name().startsWith(family))
                        .orElseGet(() -> Charset.forName(family + "LE"));
            }
            if (marked.isPresent() && !marked.get().equals(charset)) {
                findings.note("The file is marked as " + marked.get() + ", but was read as " + charset + ".");
            }
        }
        TextFile file = new TextFile(
                path, charset, marked.map(known -> mark(known).length).orElse(0));
        long faultyLine = file.firstFaultyLine();
        if (faultyLine > 0 && chosen == null && evident.isEmpty()) {
            byte[] sample = aroundHighBytes(path);
            if (!isMostlyUtf8(sample)) {
                file = new TextFile(path, CodePages.guess(sample), 0);
                faultyLine = file.firstFaultyLine();
                findings.note("The file is not in UTF-8, and was read as " + file.charset()
                        + ". If some letters look wrong, choose another encoding.");
            }
        }
        if (faultyLine > 0) {
            findings.obstruct(
                    Obstacle.Kind.ENCODING,
                    "Line " + faultyLine + " has bytes that are not " + file.charset()
                            + ". Choose the encoding that the file was saved in, or save it again as UTF-8.");
        }
        return file;
    }

    /** Faulty bytes read as U+FFFD. */
    Reader decode(InputStream bytes) throws IOException {
        bytes.skipNBytes(markLength);
        return new InputStreamReader(bytes, charset);
    }

    /** From 1, or 0 where all of the file can be decoded. */
    private long firstFaultyLine() throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(4 * BUFFER);
        long decoded = 0;
        try (FileChannel channel = FileChannel.open(path)) {
            channel.position(markLength);
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = channel.read(bytes) < 0;
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                decoded += chars.position();
                if (result.isError()) {
                    return lineAt(decoded);
                }
            }
        }
        return 0;
    }

    private long lineAt(long place) throws IOException {
        long line = 1;
        try (InputStream bytes = Files.newInputStream(path);
                Reader text = decode(bytes)) {
            char[] chars = new char[BUFFER];
            char previous = 0;
            long left = place;
            for (int count = text.read(chars); left > 0 && count > 0; count = text.read(chars)) {
                for (int at = 0; at < Math.min(count, left); at++) {
                    line += chars[at] == '\r' || (chars[at] == '\n' && previous != '\r') ? 1 : 0;
                    previous = chars[at];
                }
                left -= count;
            }
        }
        return line;
    }

    private static byte[] mark(Charset charset) {
        return "\uFEFF".getBytes(charset);
    }

    private static boolean hasMark(byte[] head, Charset charset) {
        byte[] mark = mark(charset);
        return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
    }

    /** In any script, separators, digits and line ends have a zero byte, and always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] head) {
        int first = 0;
        int second = 0;
        for (int at = 0; at + 1 < head.length; at += 2) {
            first += head[at] == 0 && head[at + 1] != 0 ? 1 : 0;
            second += head[at] != 0 && head[at + 1] == 0 ? 1 : 0;
        }
        int most = Math.max(first, second);
        boolean lopsided = most > 1 && most > 4 * Math.min(first, second) && most > head.length / 40;
        return lopsided ? Optional.of(first > second ? UTF_16BE : UTF_16LE) : Optional.empty();
    }

    /** The parts that tell encodings apart, which may all be near the end of a long file. */
    private static byte[] aroundHighBytes(Path path) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (InputStream bytes = Files.newInputStream(path)) {
            int sinceHigh = CONTEXT;
            for (byte[] part = bytes.readNBytes(BUFFER);
                    sample.size() < BUFFER && part.length > 0;
                    part = bytes.readNBytes(BUFFER)) {
                for (int at = 0; at < part.length; at++) {
                    if (part[at] < 0 && sinceHigh >= CONTEXT && at > 0) {
                        sample.write(part[at - 1]);
                    }
                    sinceHigh = part[at] < 0 ? 0 : sinceHigh + 1;
                    if (sinceHigh < CONTEXT) {
                        sample.write(part[at]);
                    }
                }
            }
        }
        return sample.toByteArray();
    }

    /** Then it is damaged, or put together from two files, and any code page would garble the sound part. */
    private static boolean isMostlyUtf8(byte[] sample) {
        long high =
                new String(sample, ISO_8859_1).chars().filter(c -> c >= 0x80).count();
        long faults =
                new String(sample, UTF_8).chars().filter(c -> c == '\uFFFD').count();
        return faults * 3 <= high;
    }
}
