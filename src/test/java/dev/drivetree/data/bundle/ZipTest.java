package dev.drivetree.data.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.NullInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.StringColumn;

class ZipTest {
    private static final DataFiles FILES = new DataFiles(null, ReadResult::require);
    private static final String MODEL = "{\"format\": 1, \"datasources\": [{\"name\": \"Till\", \"file\": \"%s\"}]}";

    @TempDir
    Path folder;

    @Test
    void everyCellOfEveryTypeAndEveryLoadComesBack() throws IOException {
        DataTable table = new DataTable(List.of(
                DataColumn.ofWholes("whole", ColumnType.INTEGER, Long.MAX_VALUE, DataColumn.EMPTY, -1),
                DataColumn.ofReals("real", 0.1 + 0.2, Double.NaN, 1e-300),
                DataColumn.ofTexts("=text", "=1+1", "", " NA\n\"é\" "),
                DataColumn.ofWholes("flag", ColumnType.BOOL, 1, DataColumn.EMPTY, 0),
                DataColumn.ofWholes("when", ColumnType.DATETIME, 1_800_000_000_123_456L, DataColumn.EMPTY, -1),
                DataColumn.ofWholes("span", ColumnType.TIMEDELTA, 180_044_333_001L, DataColumn.EMPTY, -1),
                DataColumn.of("z", ColumnType.COMPLEX, StringColumn.create("", "1.5-2j", "", "1+1j"))));
        Loads loads =
                Loads.of(List.of(new Loads.Load("a/../b", table), new Loads.Load("2", table.rows(new int[] {1}))));
        Path zip = folder.resolve("out.zip");
        try (OutputStream out = Files.newOutputStream(zip)) {
            ZipWriter.write(new Bundle(Models.fromFile(MODEL.formatted("x.csv")), Map.of("till", loads)), out);
        }

        Loads read = ZipReader.read(zip, "out.zip", FILES).data().get("till");

        assertThat(read.ids()).containsExactly("a/../b", "2");
        assertThat(Tables.cells(read.table())).isEqualTo(Tables.cells(loads.table()));
    }

    @Test
    void opensAFolderThatAPersonZipped() throws IOException {
        Path zip = zip(Map.of(
                "plan/plan.json", MODEL.formatted("./data\\\\till.csv"),
                "plan/data/till.csv", "cups\n4\n",
                "__MACOSX/plan/._plan.json", "junk"));

        assertThat(Tables.cells(ZipReader.read(zip, "plan.zip", FILES)
                        .data()
                        .get("till")
                        .table()))
                .containsExactly("cups INTEGER [4]");
    }

    @Test
    void neverReadsAFileOutsideTheZip() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.csv"), "cups\n4\n");

        for (String path : List.of("outside.csv", "../outside.csv", outside.toString())) {
            Path zip = zip(Map.of("plan.json", MODEL.formatted(path)));
            assertThatThrownBy(() -> ZipReader.read(zip, "plan.zip", FILES))
                    .hasMessageEndingWith("The zip has no such file.");
        }
    }

    @Test
    void namesWhatIsWrongWithAZip() throws IOException {
        Path none = zip(Map.of("till.csv", "cups\n4\n"));
        Path uneven = zip(Map.of(
                "plan.json",
                MODEL.formatted("a.table.json"),
                "a.table.json",
                "{\"columns\": [{\"name\": \"a\", \"type\": \"integer\", \"values\": [1, [2]]}]}"));
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(none), 40));

        assertThatThrownBy(() -> ZipReader.read(none, "a.zip", FILES)).hasMessageContaining("exactly one model file");
        assertThatThrownBy(() -> ZipReader.read(uneven, "a.zip", FILES))
                .hasMessageContaining("a.table.json")
                .hasMessageContaining("not a table");
        assertThatThrownBy(() -> ZipReader.read(cut, "a.zip", FILES)).hasMessageContaining("damaged");
    }

    @Test
    void aCopyStopsAtItsLimit() {
        assertThatThrownBy(() -> UploadedFile.of(new ByteArrayInputStream(new byte[11]), 10, "Too much."))
                .hasMessage("Too much.");
    }

    @Test
    void aZipThatUnpacksPastAGigabyteIsRefused() throws IOException {
        Path bomb = folder.resolve("bomb.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(bomb))) {
            out.setLevel(Deflater.BEST_SPEED);
            out.putNextEntry(new ZipEntry("a.json"));
            out.write("{\"format\": 1, \"datasources\": [{\"name\": \"A\", \"file\": \"a\"}]}"
                    .getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry("a"));
            new NullInputStream((1L << 30) + 1).transferTo(out);
        }

        assertThatThrownBy(() -> ZipReader.read(bomb, "a.zip", FILES)).hasMessageContaining("1 GB at most");
    }

    private Path zip(Map<String, String> entries) throws IOException {
        Path zip = Files.createTempFile(folder, "made", ".zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return zip;
    }
}
