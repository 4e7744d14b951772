package dev.drivetree.data.write;

import static dev.drivetree.data.read.ReadSettings.DETECT;
import static dev.drivetree.data.read.Samples.read;
import static dev.drivetree.data.read.Samples.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FileFormatTest {
    private static final DataTable FORMULA_LIKE = new DataTable(List.of(
            DataColumn.ofTexts("=name", "=1+1", "+a", "-b", "@c", "x;=d"),
            DataColumn.ofReals("n", -1.5, 2, Double.NaN, Double.POSITIVE_INFINITY, 0)));

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void everyTypeReadsBackTheSame(FileFormat format) throws IOException {
        DataTable table = read("""
                n,x,name,ok,day,at,span,z
                -9007199254740993,0.1,"Köln, ""Süd""¶_x0041_ <&>",true,1850-02-03,2027-01-31 08:30:00.25,-1:30:00,1+2j
                ,,0010,,,,,
                3,-1.5e-9,NA,false,1900-02-28,2027-02-01,50:00:44,2-1j
                """, DETECT).require();

        assertThat(summary(read(written(format, table), DETECT).require())).isEqualTo(summary(table));
        assertThat(table.columns()).extracting(DataColumn::type).containsOnly(ColumnType.values());
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void aLongTableKeepsEveryRowOnce(FileFormat format) throws IOException {
        long[] numbers = LongStream.range(0, 45_000).toArray();
        DataTable table = new DataTable(List.of(DataColumn.ofWholes("n", ColumnType.INTEGER, numbers)));

        assertThat(summary(read(written(format, table), DETECT).require())).isEqualTo(summary(table));
    }

    @Test
    void csvGuardsTextButNotNumbers() throws IOException {
        assertThat(new String(written(FileFormat.CSV, FORMULA_LIKE), UTF_8))
                .isEqualTo("\uFEFF'=name,n\r\n'=1+1,-1.5\r\n'+a,2\r\n'-b,\r\n'@c,\r\n\"x;=d\",0\r\n");
    }

    @Test
    void xlsxHoldsSuchTextUnchanged() throws IOException {
        assertThat(summary(read(written(FileFormat.XLSX, FORMULA_LIKE), DETECT).require()))
                .isEqualTo("=name:text[=1+1~+a~-b~@c~x;=d] n:float[-1.5~2~~~0]");
    }

    @Test
    void xlsxRefusesWhatExcelCannotHold() {
        Rows tall = Rows.of(new DataTable(List.of(DataColumn.ofReals("x", new double[1_048_576]))));
        Rows wordy = Rows.of(new DataTable(List.of(DataColumn.ofTexts("x", "a".repeat(40_000)))));

        assertThatThrownBy(() -> FileFormat.XLSX.require(tall))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("1,048,575 rows", "CSV");
        assertThatThrownBy(() -> FileFormat.XLSX.require(wordy)).hasMessageContaining("32,767 characters");
    }

    private static byte[] written(FileFormat format, DataTable table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("The stream belongs to the caller.");
            }
        };
        format.write(Rows.of(table), "'Costs & <plans>: 2027/28 [draft], all of the sites", bytes);
        return bytes.toByteArray();
    }
}
