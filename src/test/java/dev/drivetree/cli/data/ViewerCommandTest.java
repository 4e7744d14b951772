package dev.drivetree.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewerCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void printsJsonWithNotesApart() throws IOException {
        assertThat(view("Shifts\nok,span,z,x\ntrue,1.5 min,1 + 2j,0.5\n,,3j,\n", "--format", "json"))
                .isZero();

        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(out.toString())).isEqualTo(json.readTree("""
                {"columns": [{"name": "ok", "type": "bool", "values": [true, null], "attributes": {}},
                  {"name": "span", "type": "timedelta", "values": [90, null], "attributes": {}},
                  {"name": "z", "type": "complex", "values": ["1+2j", "0+3j"], "attributes": {}},
                  {"name": "x", "type": "float", "values": [0.5, null], "attributes": {}}]}
                """));
        assertThat(err.toString()).contains("“Shifts”").hasLineCount(1);
    }

    @Test
    void printsATableAsTheOptionsSay() throws IOException {
        assertThat(view(
                        "due\tn\n03/04/2027\t1\n05/06/2027\tx\n",
                        "--locale",
                        "en-GB",
                        "--separator",
                        "tab",
                        "--type",
                        "n=float",
                        "--misfits",
                        "skip"))
                .isZero();

        assertThat(out.toString().lines())
                .containsExactly("due             n", "datetime    float", "2027-04-03      1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format=json  | column “due”, “03/04/2027” in row 2 .* --locale
            --locale=zz    | no locale “zz”
            --type=due     | COLUMN=TYPE
            --type=due=day | no choice "day"
            """)
    void exitsTwoWithTheCause(String option, String words) throws IOException {
        assertThat(view("due\n03/04/2027\n", option)).isEqualTo(2);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).containsPattern(words);
    }

    private int view(String content, String... options) throws IOException {
        String file = Files.writeString(folder.resolve("data.csv"), content).toString();
        String[] arguments =
                Stream.concat(Stream.of("viewer", file), Stream.of(options)).toArray(String[]::new);
        return Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
    }
}
