package dev.drivetree.data.bundle;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.TableJson;
import dev.drivetree.model.Model;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.file.ModelFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a model and its data as a zip that opens on any server, and on the command line. */
public final class ZipWriter {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private ZipWriter() {}

    /** The stream stays open. */
    public static void write(Bundle bundle, OutputStream out) throws IOException {
        Map<String, DataTable> tables = new LinkedHashMap<>();
        Model model = DatasourceLink.replaced(
                bundle.model(),
                link -> bundle.dataOf(link)
                        .map(loads -> DatasourceLink.toFiles(link.name(), files(loads, tables)))
                        .orElse(link));
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry("model" + ModelFile.EXTENSION));
        zip.write(ModelFile.write(model).getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, DataTable> table : tables.entrySet()) {
            zip.putNextEntry(new ZipEntry(table.getKey()));
            try (JsonGenerator json = JSON.createGenerator(zip)) {
                TableJson.write(table.getValue(), json);
            }
        }
        zip.finish();
    }

    /** Numbered, so that no user's text is in a path. */
    private static List<DatasourceLink.LoadFile> files(Loads loads, Map<String, DataTable> tables) {
        List<DatasourceLink.LoadFile> files = new ArrayList<>();
        for (Loads.Load load : loads.separately()) {
            String path = "data/" + (tables.size() + 1) + DataFiles.TABLE_EXTENSION;
            tables.put(path, load.table());
            files.add(new DatasourceLink.LoadFile(load.id(), path));
        }
        return files;
    }
}
