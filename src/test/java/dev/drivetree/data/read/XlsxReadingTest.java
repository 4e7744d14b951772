package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadSettings.DETECT;
import static dev.drivetree.data.read.Samples.read;
import static dev.drivetree.data.read.Samples.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.data.DataException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReadingTest {
    private static final String DATE = "<c s='1'><v>46418</v></c>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><v>1.234</v></c>                                   | float[1.234]
            <c><v>3.0</v></c>                                     | integer[3]
            <c><f>1/4</f><v>0.25</v></c>                          | float[0.25]
            <c t='str'><f>A1</f><v>a_x000D_b</v></c>              | text[a¶b]
            <c t='b'><v>1</v></c>                                 | bool[true]
            <c t='s'><v>0</v></c>                                 | text[rich text]
            <c t='inlineStr'><is><t>1,5</t></is></c>              | float[1.5]
            <c t='d'><v>2027-01-31T08:30:00</v></c>               | datetime[2027-01-31T08:30:00]
            <c s='1'><v>46418</v></c>                             | datetime[2027-01-31]
            <c s='2'><v>46418.354166666664</v></c>                | datetime[2027-01-31T08:30:00]
            <c s='1'><v>59</v></c>                                | datetime[1900-02-28]
            <c s='1'><v>60</v></c>                                | text[1900-02-29]
            <c s='1'><v>61</v></c>                                | datetime[1900-03-01]
            <c s='3'><v>1.5</v></c>                               | timedelta[36:00:00]
            <c s='4'><v>10</v></c>                                | text[0010]
            <c s='5'><v>2.5</v></c>                               | float[2.5]
            <c><v>1</v></c></row><row><c t='e'><v>#DIV/0!</v></c> | integer[1~]
            """)
    void readsEveryKindOfCell(String cell, String column) throws IOException {
        assertThat(summary(read(zip(parts("", cell)), DETECT).require())).isEqualTo("x:" + column);
    }

    @Test
    void aStoredNumberKeepsItsPointAmongDecimalCommas() throws IOException {
        byte[] book = zip(parts("", "<c><v>1.234</v></c></row><row>" + text("2,5")));

        assertThat(summary(read(book, DETECT).require())).isEqualTo("x:float[1.234~2.5]");
    }

    @Test
    void datesFrom1904AreTheSameInAnyTimeZone() throws IOException {
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        try {
            assertThat(summary(read(zip(parts("date1904='1'", DATE)), DETECT).require()))
                    .isEqualTo("x:datetime[2031-02-01]");
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void takesTheFirstVisibleSheetWithATableUnlessOneIsNamed() throws IOException {
        byte[] book = zip(parts("", DATE));

        ReadResult reading = read(book, DETECT);

        assertThat(reading.sheets()).containsExactly("Old", "Cover", "Data");
        assertThat(reading.detected().sheet()).isEqualTo("Data");
        assertThat(reading.detected().separator()).isNull();
        assertThat(summary(read(book, DETECT.withSheet("old")).require())).isEqualTo("y:integer[7]");
        assertThatThrownBy(() -> read(book, DETECT.withSheet("Dta"))).hasMessageContaining("“Old”, “Cover”, “Data”");
    }

    @Test
    void aFormulaWithoutAResultIsNoted() throws IOException {
        ReadResult reading = read(zip(parts("", "<c><v>1</v></c></row><row><c><f>A2</f><v/></c>")), DETECT);

        assertThat(reading.notes()).anyMatch(note -> note.contains("no saved result for 1 formula, starting in row 3"));
    }

    @Test
    void unusableZipsAreRefusedByTheirCause() throws IOException {
        byte[] sound = zip(parts("", DATE));
        byte[] bomb = zip(parts("", "<c/>".repeat(9_000_000)));

        assertThatThrownBy(() -> read(Arrays.copyOf(sound, sound.length / 2), DETECT))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(zip(parts("", "<c t='s'><v>9</v></c>")), DETECT))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(zip(Map.of("a.txt", "a")), DETECT)).hasMessageContaining("not an XLSX");
        assertThatThrownBy(() -> read(bomb, DETECT)).hasMessageContaining("unpacks to more than");
    }

    @Property(seed = "4", tries = 300)
    void aDamagedWorkbookIsReadOrRefusedInWords(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, String> parts = parts("", DATE + "<c r='C2' t='s'><v>0</v></c>");
        String name = parts.keySet().stream()
                .skip(random.nextInt(parts.size()))
                .findFirst()
                .orElseThrow();
        StringBuilder xml = new StringBuilder(parts.get(name));
        xml.setCharAt(random.nextInt(xml.length()), "<>&'9-x:% ".charAt(random.nextInt(10)));
        parts.put(name, xml.toString());
        try {
            assertThat(read(zip(parts), DETECT).table().names()).isNotEmpty();
        } catch (DataException refusal) {
            assertThat(refusal).hasMessageStartingWith("sample is ");
        }
    }

    @Test
    void noWorkbookMayUnpackPastOneAndAHalfGigabytes() throws IOException {
        byte[] workbook = zip(parts("", DATE));
        int firstInDirectory = new String(workbook, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(firstInDirectory + 24, 1_500_000_001);
        // A zip may have anything before it, and 20 MB would otherwise be allowed 2 GB.
        byte[] padded = ByteBuffer.allocate(20_000_000)
                .put(workbook, 0, 4)
                .put(20_000_000 - workbook.length, workbook)
                .array();

        assertThatThrownBy(() -> read(padded, DETECT)).hasMessageContaining("more than 1500 MB");
    }

    /** A hidden sheet, a cover, and a sheet with these cells under the heading x. */
    private static Map<String, String> parts(String properties, String cells) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("xl/workbook.xml", "<workbook xmlns:r='urn:r'><workbookPr " + properties + """
                /><sheets><sheet name='Old' state='hidden' r:id='a'/><sheet name='Cover' r:id='b'/>
                <sheet name='Data' r:id='c'/></sheets></workbook>""");
        parts.put("xl/_rels/workbook.xml.rels", """
                <Relationships><Relationship Id='a' Type='x/worksheet' Target='a.xml'/>
                <Relationship Id='b' Type='x/worksheet' Target='b.xml'/>
                <Relationship Id='c' Type='x/worksheet' Target='/xl/c.xml'/>
                <Relationship Id='d' Type='x/styles' Target='styles.xml'/>
                <Relationship Id='e' Type='x/sharedStrings' Target='strings.xml'/></Relationships>""");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]dd/mm/yyyy\\ hh:mm'/>
                <numFmt numFmtId='165' formatCode='[h]:mm'/><numFmt numFmtId='166' formatCode='0000'/>
                <numFmt numFmtId='167' formatCode='0.0 "days";[Red]0.0'/></numFmts>
                <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/>
                <xf numFmtId='167'/></cellXfs></styleSheet>""");
        parts.put("xl/strings.xml", "<sst><si><r><t>rich </t></r><r><t>text</t></r><rPh><t>no</t></rPh></si></sst>");
        parts.put("xl/a.xml", sheet(text("y"), "<c><v>7</v></c>"));
        parts.put("xl/b.xml", sheet(text("Costs of the year"), text("Draft")));
        parts.put("xl/c.xml", sheet(text("x"), cells));
        return parts;
    }

    private static String sheet(String first, String second) {
        return "<worksheet><sheetData><row>" + first + "</row><row>" + second + "</row></sheetData></worksheet>";
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
