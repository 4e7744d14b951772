package dev.drivetree.data.bundle;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The content of a file in a zip. Java's own stream never looks at the checksum. */
public final class CheckedEntry extends CheckedInputStream {

    private final long expected;

    public CheckedEntry(ZipFile zip, ZipEntry entry) throws IOException {
        super(zip.getInputStream(entry), new CRC32());
        expected = entry.getCrc();
    }

    /** Names that are not marked as UTF-8 are in the code page of Windows' own zip. */
    public static ZipFile openZip(Path file) throws IOException {
        return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }

    /** Once all of it has been read. */
    public boolean isDamaged() {
        return getChecksum().getValue() != expected;
    }
}
