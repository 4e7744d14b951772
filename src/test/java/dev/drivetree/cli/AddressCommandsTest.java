package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.testing.TeaShops;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressCommandsTest extends CommandTestBase {
    @BeforeEach
    void writeTheModel() throws IOException {
        write("shops.json", TeaShops.file("'scenarios': [{'name': 'Dear', 'overrides': {'Price{Product: Tea}': 4}}]"));
    }

    private JsonNode json(String arguments) throws IOException {
        assertThat(run(arguments + " --format json")).as(err.toString()).isZero();
        return new ObjectMapper().readTree(out.toString());
    }

    @Test
    void evalPutsEachItemBesideItsTotalInATableAndInJson() throws IOException {
        assertThat(json("eval @shops.json --node Profit --by Region --per year")
                        .get("nodes")
                        .toString())
                .isEqualTo("{\"Profit\":[5130],\"Profit{Region: North}\":[4650],\"Profit{Region: South}\":[480]}");
        assertThat(run("eval @shops.json --node Profit{Region:North} --by Shop --per year"))
                .isZero();
        assertThat(out.toString())
                .containsPattern("Profit\\{Shop: York}.* \\$1,080")
                .doesNotContain("Bath");
    }

    @Test
    void overridesGoToCellsAndOverTheScenariosOwn() throws IOException {
        write("cells.json", "{\"Price{Product: Cake}\": 6, \"Revenue{Shop: Bath}\": \"[Revenue] * 2\"}");
        write("all.json", "{\"Price\": 1}");
        assertThat(json("eval @shops.json --node Revenue -C @cells.json @out.json")
                        .at("/nodes/Revenue/11")
                        .asDouble())
                .isEqualTo(690);
        assertThat(json("eval @out.json --node Revenue").at("/nodes/Revenue/11").asDouble())
                .isEqualTo(690);
        assertThat(json("eval @shops.json --node Revenue --scenario Dear -C @cells.json")
                        .at("/nodes/Revenue/11")
                        .asDouble())
                .isEqualTo(820);
        assertThat(json("eval @shops.json --node Revenue --scenario Dear -C @all.json")
                        .at("/nodes/Revenue/11")
                        .asDouble())
                .isEqualTo(160);
    }

    @Test
    void theAnalysesTakeAddressesAndSplits() throws IOException {
        assertThat(json("sweep @shops.json --node Profit{Shop:Bath} --vary Price{Product:Tea}=1:2:1")
                        .get("values")
                        .toString())
                .isEqualTo("[[1,20],[2,30]]");
        assertThat(json("tornado @shops.json --node Revenue{Shop:Leeds} --split Product")
                        .findValuesAsText("name"))
                .contains("Units{Product: Tea}", "Price{Product: Tea}")
                .hasSize(4);
        assertThat(json("variance @shops.json --node Profit{Region:South} --to Dear --split Product")
                        .get("drivers")
                        .toString())
                .isEqualTo("{\"Price{Product: Tea}\":10}");
    }

    @Test
    void profileEditsEveryCellOfASlice() throws IOException {
        JsonNode last = json("profile @shops.json --edit Rent{Region:North} --node Profit{Shop:York}")
                .get("last");
        assertThat(last.get("result").asDouble())
                .isCloseTo(130 - last.at("/inputs/Rent{Region: North}").asDouble() / 2, within(1e-9))
                .isLessThan(90);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   eval @shops.json --node Profit{Shop:Leds}                | Shop has no item “Leds”
   eval @shops.json --node Profit{Shp:Leeds}                | There is no dimension “Shp”
   eval @shops.json --node Proft{Shop:Leeds}                | Did you mean [Profit]?
   eval @shops.json --node Profit{Leeds}                    | write each item as {Dimension: Item}
   eval @shops.json --node Profit{Shop:Leeds                | write each item as {Dimension: Item}
   eval @shops.json --node Profit{Region:South}{Shop:Leeds} | Leeds is not in South
   eval @shops.json -C @misfit.json                         | [Profit] is by Shop
   simulate @shops.json --node Risky{Product:Tea}           | [Risky] is by Shop
   profile @shops.json --edit Price{Shop:York}              | [Price] is by Product
   sweep @shops.json --node Profit --vary Rent=1:2:1        | Vary one cell, such as Rent{Shop: Leeds}
   tornado @shops.json --node Profit --by Shop              | use --split
   """)
    void aBadAddressIsRefusedWithTheWayOut(String command, String message) throws IOException {
        write("misfit.json", "{\"Profit{Product: Tea}\": 1}");
        assertThat(run(command)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }
}
