package dev.drivetree.data.bundle;

import dev.drivetree.data.DataException;
import dev.drivetree.data.Loads;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.model.Model;
import dev.drivetree.model.file.ModelFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;

/** Reads a zip that holds one model file and its data. No entry's name ever becomes a path on the disk. */
public final class ZipReader {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;
    private static final byte[] SIGNATURE = {'P', 'K'};

    private final ZipFile zip;
    private long unpacked;

    private ZipReader(ZipFile zip) {
        this.zip = zip;
    }

    public static boolean isZip(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return Arrays.equals(content.readNBytes(SIGNATURE.length), SIGNATURE);
        }
    }

    public static Bundle read(Path file, String fileName, DataFiles files) {
        try (ZipFile zip = CheckedEntry.openZip(file)) {
            return new ZipReader(zip).bundle(fileName, files);
        } catch (IOException | IllegalArgumentException damaged) {
            throw new DataException("Cannot open " + fileName + ". The zip is damaged or encrypted.");
        }
    }

    private Bundle bundle(String fileName, DataFiles files) throws IOException {
        List<? extends ZipEntry> models =
                zip.stream().filter(entry -> isModel(entry.getName())).toList();
        if (models.size() != 1) {
            throw new DataException("Cannot open " + fileName + ". A zip needs exactly one model file, and this has "
                    + models.size() + ".");
        }
        String name = models.get(0).getName();
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        try (CheckedEntry content = new CheckedEntry(zip, models.get(0))) {
            Model model = ModelFile.read(content, name.substring(folder.length()));
            if (content.isDamaged()) {
                throw new IOException(name + " is damaged");
            }
            return files.read(model, (path, read) -> unpack(folder + path, read));
        }
    }

    private static boolean isModel(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".json")
                && !name.endsWith(DataFiles.TABLE_EXTENSION)
                && !name.startsWith("__MACOSX/");
    }

    private Loads.Load unpack(String path, Function<Path, Loads.Load> read) throws IOException {
        String name = FilenameUtils.normalize(path, true);
        ZipEntry entry = name == null ? null : zip.getEntry(name);
        if (entry == null) {
            throw new DataException("The zip has no such file.");
        }
        try (CheckedEntry checked = new CheckedEntry(zip, entry);
                UploadedFile file =
                        UploadedFile.of(checked, MOST_UNPACKED_BYTES - unpacked, "A zip may unpack to 1 GB at most.")) {
            if (checked.isDamaged()) {
                throw new DataException("It is damaged in the zip.");
            }
            unpacked += Files.size(file.path());
            return read.apply(file.path());
        }
    }
}
