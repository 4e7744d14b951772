package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadSettings.DETECT;
import static dev.drivetree.data.read.Samples.read;
import static dev.drivetree.data.read.Samples.summary;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.read.ReadSettings.Misfits;
import dev.drivetree.model.ModelException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
    private static final String CLEAN = "day:datetime[2027-01-31~2027-02-01] site:text[Köln~Ulm] cost:float[1355.9~-2]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "day,site,cost¶2027-01-31,Köln,1355.9¶2027-02-01,Ulm,-2",
                "day,site,cost\r2027-01-31,Köln,1355.9\r2027-02-01,Ulm,-2\r\u001A",
                "day;site;cost\r¶31.01.2027;Köln;1.355,90 €\r¶01.02.2027;Ulm;-2,00 €\r¶",
                "day→site→cost¶31/01/2027→Köln→1\u00A0355,9¶01/02/2027→Ulm→−2",
                "sep=:¶day:site:cost¶1/31/27:Köln:$1,355.90¶2/1/27:Ulm:(2)",
                "Costs, by site¶¶day,site,cost¶¶31 Jan 2027,Köln,\"1,355.9\"¶,,¶1 Feb 2027,Ulm,2-¶¶",
                "Costs, by site, 1st half, draft¶day,site,cost¶2027-01-31,Köln,1355.9¶2027-02-01,Ulm,-2",
                "Costs, north, draft¶¶day,site,cost¶2027-01-31,Köln,1355.9¶2027-02-01,Ulm,-2",
                "Costs;;;;¶Printed:;2027-03-01;;;¶;;;;¶day;site;cost;;¶2027-01-31;Köln;1355,9;;¶2027-02-01;Ulm;-2;;",
                "Author,Ann¶day,site,cost¶2027-01-31,Köln,1355.9¶2027-02-01,Ulm,-2¶¶Source: the ledger",
                " day , \"site\" ,cost ¶ 2027-01-31 , \"Köln\" , 1355.9¶2027-02-01,Ulm\u00A0,-2 ",
                ",day,site,cost¶,2027-01-31,Köln,1355.9¶,day,site,cost¶,2027-02-01,Ulm,-2",
                "day,site,cost¶,,[EUR]¶2027-01-31,Köln,1355.9¶2027-02-01,Ulm,-2¶Total,,1353.9"
            })
    void anUntidyFileGivesTheCleanTable(String file) {
        ReadResult reading = read(file, DETECT);

        assertThat(summary(reading.require())).isEqualTo(CLEAN);
        assertThat(summary(read(file, reading.detected()).require())).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            n¶1¶NA¶-¶#N/A¶null¶2           => n:integer[1~~~~~2]
            land¶NA¶SE¶-                   => land:text[NA~SE~-]
            code¶0010¶20                   => code:text[0010~20]
            code,n¶="0010",1               => code:text[0010] n:integer[1]
            id¶12345678901234567890¶1      => id:text[12345678901234567890~1]
            a,b¶0,TRUE¶1,false             => a:integer[0~1] b:bool[true~false]
            p¶12.3%¶100%                   => p:float[0.123~1]
            x¶1,5¶2,25                     => x:float[1.5~2.25]
            name¶Ann¶Lee, Bo¶Cy            => name:text[Ann~Lee, Bo~Cy]
            Costs¶¶x¶1¶2                   => x:integer[1~2]
            a,b¶"1,234",x                  => a:integer[1234] b:text[x]
            a;b¶1,234;x                    => a:float[1.234] b:text[x]
            a;b¶1.234;x                    => a:float[1.234] b:text[x]
            a;b¶1.234;2,5                  => a:integer[1234] b:float[2.5]
            a;b¶1,234;2.5                  => a:integer[1234] b:float[2.5]
            a;b¶1.5;x¶2,5;y                => a:text[1.5~2,5] b:text[x~y]
            a,b¶1,x;y¶2,z;w                => a:integer[1~2] b:text[x;y~z;w]
            d¶03/04/2027¶13/04/2027        => d:datetime[2027-04-03~2027-04-13]
            d¶03/04/2027¶04/13/2027        => d:datetime[2027-03-04~2027-04-13]
            d¶03.04.2027                   => d:datetime[2027-04-03]
            d¶01/01/2027¶02/02/2027        => d:datetime[2027-01-01~2027-02-02]
            t,z¶2 d,1+2j¶1:30:00,3         => t:timedelta[48:00:00~1:30:00] z:complex[1+2j~3+0j]
            a,b¶5 m,2j¶3D,4j               => a:text[5 m~3D] b:text[2j~4j]
            a,b¶"x¶""y"" z",1              => a:text[x¶"y" z] b:integer[1]
            a,b¶5" nail,"Big" Joe          => a:text[5" nail] b:text["Big" Joe]
            a,b¶"say "hi" now",1           => a:text[say "hi" now] b:integer[1]
            a,a,,b¶1,2,3                   => a:integer[1] a (2):integer[2] Column 3:integer[3] b:text[]
            ,n¶x,1¶y,2                     => Column 1:text[x~y] n:integer[1~2]
            x,5¶y,6                        => Column 1:text[x~y] Column 2:integer[5~6]
            Plan¶site,2027¶x,6             => site:text[x] 2027:integer[6]
            a,b,c¶x,some,few¶y,1,2         => a:text[x~y] b:text[some~1] c:text[few~2]
            a,b,c¶x,y,z¶u,v,w              => a:text[x~u] b:text[y~v] c:text[z~w]
            a,b                            => a:text[] b:text[]
            firm,n¶BP,1¶Eni,2¶Total,7      => firm:text[BP~Eni~Total] n:integer[1~2~7]
            firm,n¶BP,1¶Eni,2¶Total,3      => firm:text[BP~Eni] n:integer[1~2]
            """)
    void typesAndLayoutComeFromAllCells(String file, String table) {
        assertThat(summary(read(file, DETECT).require())).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {"locale": "en-AU"}             => d¶03/04/2027      => d:datetime[2027-04-03]
            {"locale": "sv_SE"}             => d¶03/04/2027      => d:datetime[2027-04-03]
            {"locale": "en-US"}             => d¶03/04/2027      => d:datetime[2027-03-04]
            {"locale": "en-US"}             => d¶13/04/2027      => d:datetime[2027-04-13]
            {"locale": "en-US"}             => d¶03.04.2027      => d:datetime[2027-04-03]
            {"dateOrder": "month-first"}    => d¶03.04.2027      => d:datetime[2027-03-04]
            {"locale": "de-DE"}             => n¶1.234           => n:integer[1234]
            {"locale": "de-DE"}             => n¶1.234¶1.5       => n:float[1.234~1.5]
            {"decimalMark": ","}            => n¶"1,234"         => n:float[1.234]
            {"headerRow": 0}                => a¶b               => Column 1:text[a~b]
            {"headerRow": 3}                => a,b¶¶c,d¶e,f      => c:text[e] d:text[f]
            {"separator": " "}              => a b¶1 2           => a:integer[1] b:integer[2]
            {"types": {"N": "integer"}}     => n¶0010            => n:integer[10]
            {"types": {"other": "bool"}}    => n¶1               => n:integer[1]
            """)
    void settingsSettleWhatTheyShould(String json, String file, String table) throws IOException {
        ReadSettings settings = ReadSettings.fromJson(new ObjectMapper().readTree(json));

        assertThat(summary(read(file, settings).require())).isEqualTo(table);
        assertThat(ReadSettings.fromJson(settings.toJson())).isEqualTo(settings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"locale\": \"xx\"}",
                "{\"seperator\": \",\"}",
                "{\"headerRow\": -1}",
                "{\"separator\": \"ab\"}"
            })
    void unusableSettingsAreRefused(String json) {
        assertThatThrownBy(() -> ReadSettings.fromJson(new ObjectMapper().readTree(json)))
                .isInstanceOf(ModelException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            d,n¶03/04/2027,1         => DATE_ORDER => column “d”, “03/04/2027” in row 2
            d¶13/04/2027¶04/13/2027  => DATE_ORDER => “04/13/2027” in row 3 has its month first
            a,b¶1,2¶¶3,4,5¶6,7       => SHAPE      => Row 4 has 3 cells
            a,b¶x,1,2¶y,3,4          => SHAPE      => Row 2 has 3 cells
            a,b¶1,"x¶2,y             => QUOTE      => row 2
            a,b¶1,"x¶2,"y"¶3,z       => QUOTE      => row 2
            """)
    void aDoubtIsAnObstacleThatStillHasAPreview(String file, Obstacle.Kind kind, String words) {
        ReadResult reading = read(file, DETECT);

        assertThat(reading.obstacle().orElseThrow().kind()).isEqualTo(kind);
        assertThat(reading.table().rowCount()).isPositive();
        assertThatThrownBy(reading::require).isInstanceOf(DataException.class).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            REFUSE => n:text[1~many~NA~4]
            EMPTY  => n:integer[1~~~4]
            FLAG   => n:integer[1~~~4] Misfits:text[~n: “many” is no integer~~“5” has no column]
            SKIP   => n:integer[1~]
            """)
    void misfitsFollowTheChoice(Misfits choice, String table) {
        ReadSettings settings =
                DETECT.withTypes(Map.of("n", ColumnType.INTEGER)).withSeparator(',');

        ReadResult reading = read("n¶1¶many¶NA¶4,5", settings.withMisfits(choice));

        assertThat(summary(reading.table())).isEqualTo(table);
        assertThat(reading.obstacle().isPresent()).isEqualTo(choice == Misfits.REFUSE);
    }

    @Test
    void aRefusedMisfitIsNamedByRowColumnAndValue() {
        assertThatThrownBy(read("Title¶a,n¶x,1¶y,1.5", DETECT.withTypes(Map.of("n", ColumnType.INTEGER)))::require)
                .hasMessageStartingWith("In column “n”, “1.5” in row 4 is not an integer");
    }

    @Test
    void theLastOfManyRowsCanChangeATypeAndTheEncoding() {
        StringBuilder file = new StringBuilder("a,b,id\n");
        for (int row = 0; row < 70_000; row++) {
            file.append("1,2,").append(row % 1_000 == 0 ? "" : "r" + row).append('\n');
        }

        ReadResult reading = read((file + "0.5,zwölf,end\n").getBytes(ISO_8859_1), DETECT);

        DataTable ends = reading.require().rows(new int[] {0, 300, 69_000, 69_999, 70_000});
        assertThat(summary(ends)).isEqualTo("a:float[1~1~1~1~0.5] b:text[2~2~2~2~zwölf] id:text[~r300~~r69999~end]");
        assertThat(reading.notes()).contains("The column “b” is text, because “zwölf” in row 70002 is not a number.");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            UTF-8,        true,  Björk €
            UTF-16LE,     true,  Björk €
            UTF-16BE,     true,  Björk €
            UTF-32LE,     true,  Björk €
            UTF-16LE,     false, Björk €
            UTF-16BE,     false, 東京
            windows-1252, false, Björk’s café – 5 €
            ISO-8859-15,  false, Björk €
            windows-1250, false, Wrocław
            x-MacRoman,   false, Zürich Köln Genève
            windows-1251, false, Москва является столицей и самым большим городом страны
            """)
    void detectsTheEncoding(String encoding, boolean marked, String text) {
        String file = (marked ? "\uFEFF" : "") + "name,n\n" + text + ",1\n";

        ReadResult reading = read(file.getBytes(Charset.forName(encoding)), DETECT);

        assertThat(summary(reading.require())).isEqualTo("name:text[" + text + "] n:integer[1]");
        assertThat(reading.detected().encoding()).isEqualTo(encoding);
    }

    @ParameterizedTest
    @CsvSource({
        "latin_1, ISO-8859-1", "iso8859_15, ISO-8859-15", "latin9, ISO-8859-15", "cp1252, windows-1252",
        "utf_16_le, UTF-16LE", "utf-8-sig, UTF-8", "mac_roman, x-MacRoman", "cp932, windows-31j"
    })
    void knowsPythonsNames(String name, String javaName) {
        assertThat(Encodings.charset(name).name()).isEqualTo(javaName);
    }

    @Test
    void bytesOutsideTheEncodingAreAnObstacle() {
        byte[] damaged = "a\nKöln Zürich\nM?nster".getBytes(UTF_8);
        damaged[damaged.length - 6] = (byte) 0xFC;

        assertThatThrownBy(read(damaged, DETECT)::require)
                .hasMessageStartingWith("Line 3 has bytes that are not UTF-8");
        assertThatThrownBy(read("a\né".getBytes(ISO_8859_1), DETECT.withEncoding("ascii"))::require)
                .hasMessageStartingWith("Line 2");
        assertThatThrownBy(() -> read("a", DETECT.withEncoding("klingon"))).hasMessageContaining("“klingon”");
    }

    @Test
    void whatIsNoTableIsRefusedByItsCause() {
        assertThatThrownBy(() -> read(" ¶,,¶", DETECT)).hasMessage("sample is empty.");
        assertThatThrownBy(() -> read("<html><table>", DETECT)).hasMessageContaining("HTML");
        assertThatThrownBy(() -> read("GIF\0\0\1\2\3x", DETECT)).hasMessageContaining("binary");
        assertThatThrownBy(() -> read("ÐÏ\u0011à".getBytes(ISO_8859_1), DETECT)).hasMessageContaining(".xls");
        assertThatThrownBy(() -> read("a,".repeat(DataLimits.COLUMNS + 1), DETECT))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("1,000 columns");
        assertThatThrownBy(() -> read("a".repeat(100_001), DETECT)).hasMessageContaining("100,000 characters");
    }

    @Test
    void progressRisesToOneAndCanCancel(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("long.csv"), "n\n" + "1\n".repeat(50_000));
        List<Double> shares = new ArrayList<>();

        TableReader.read(file, "long.csv", DETECT, shares::add);

        assertThat(shares).isSorted().endsWith(1.0).hasSizeGreaterThan(5);
        assertThatThrownBy(() -> TableReader.read(file, "long.csv", DETECT, share -> {
                    if (share > 0) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Property(seed = "4", tries = 1_500)
    void anyBytesGiveATableOrARefusal(@ForAll long seed, @ForAll Misfits misfits) {
        Random random = new Random(seed);
        String[] pieces = "\n|\n|\r|,|,|;|\t|\"|a|Total|kg|1|0|2027|1.5|1/2/27|NA| |é|\0|sep=|%|-".split("\\|", -1);
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(30), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
        byte[] bytes = text.toString().getBytes(ISO_8859_1);
        if (random.nextInt(5) == 0) {
            random.nextBytes(bytes);
        }
        try {
            ReadResult reading = read(bytes, DETECT.withMisfits(misfits));
            assertThat(reading.table().names()).isNotEmpty().doesNotContain("");
        } catch (DataException refusal) {
            assertThat(refusal).hasMessageEndingWith(".");
        }
    }

    @Test
    void aCommaInAPerCentMayGroupThousands() {
        ReadResult reading = read("name,growth\na,\"1,250%\"\nb,300%\n".getBytes(ISO_8859_1), DETECT);
        assertThat(reading.table().require("growth").number(0)).isEqualTo(12.5);
        assertThat(reading.notes()).singleElement().asString().contains("to group thousands");
    }

    @Test
    void aRareLeadingZeroThatMakesAColumnTextIsPointedOut() {
        ReadResult reading = read(("cups\n" + "12\n".repeat(20) + "05\n").getBytes(ISO_8859_1), DETECT);
        assertThat(reading.notes()).singleElement().asString().contains("05", "starts with a zero");
    }
}
