package dev.drivetree.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** An upload on the disk, where only this user can read it, for as long as it is being looked at. */
public final class UploadedFile implements AutoCloseable {
    public static final String TOO_LARGE = "The limit for a file is " + (DataLimits.FILE_BYTES >> 20) + " MB.";

    private final Path path;

    /** Past the limit on its size. */
    public static final class TooLargeException extends DataException {
        private static final long serialVersionUID = 1L;

        public TooLargeException(String message) {
            super(message);
        }
    }

    private UploadedFile(Path path) {
        this.path = path;
    }

    public static UploadedFile of(InputStream upload) throws IOException {
        return of(upload, DataLimits.FILE_BYTES, TOO_LARGE);
    }

    public static UploadedFile of(InputStream content, long mostBytes, String refusal) throws IOException {
        UploadedFile scratch = new UploadedFile(TemporaryFiles.file(".upload"));
        try (OutputStream out = Files.newOutputStream(scratch.path)) {
            if (IOUtils.copyLarge(content, out, 0, mostBytes + 1, new byte[1 << 16]) > mostBytes) {
                throw new TooLargeException(refusal);
            }
            return scratch;
        } catch (IOException | RuntimeException failure) {
            scratch.close();
            throw failure;
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(path.toFile());
    }
}
