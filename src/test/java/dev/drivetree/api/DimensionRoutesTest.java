package dev.drivetree.api;

import static dev.drivetree.testing.ApiClient.encoded;
import static dev.drivetree.testing.ApiClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.testing.ApiClient;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionRoutesTest extends ApiTestBase {
    private static final String REGIONS = "{'name': 'Region', 'items': ['North', 'South']}";
    private static final String SHOPS = """
{'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}}, {'name': 'York', 'in': {'Region': 'North'}},
 {'name': 'Bath', 'in': {'Region': 'South'}}]}""";

    /** Revision 1. Sales are 2 and 4 in each shop. */
    @BeforeEach
    void breakUnitsDownByShop() {
        owner.edit(
                        shop,
                        "{'op': 'addDimension', 'dimension': " + REGIONS + "}",
                        "{'op': 'addDimension', 'dimension': " + SHOPS + "}",
                        "{'op': 'set', 'node': 'Units', 'field': 'by', 'value': ['Shop']}")
                .ok();
    }

    @Test
    void listsDimensionsAsTheyWereAddedAndWhatEachNodeIsBy() {
        assertThat(owner.get(shop + "/dimensions").ok())
                .isEqualTo(json("{'dimensions': [" + REGIONS + ", " + SHOPS
                        + "], 'nodes': {'Units': ['Shop'], 'Sales': ['Shop']}}"));
    }

    @Test
    void givesTotalsCellsAndParts() {
        owner.edit(shop, units("York", "[10, 20]")).ok();

        assertThat(results("node=Sales&by=Region"))
                .isEqualTo(
                        json("{'Sales': [24, 48], 'Sales{Region: North}': [22, 44], 'Sales{Region: South}': [2, 4]}"));
        assertThat(results("per=year&by=Shop&node=" + encoded("sales{region: north}")))
                .isEqualTo(
                        json("{'Sales{Region: North}': [66], 'Sales{Shop: Leeds}': [6], 'Sales{Shop: York}': [60]}"));
        assertThat(owner.get(shop + "/results?by=Shops").problem(404)).contains("Did you mean “Shop”");
        assertThat(owner.get(shop + "/results?node=" + encoded("Sales{Shop: Lees}"))
                        .problem(404))
                .contains("Leeds");
        assertThat(owner.get(shop + "/results?node=" + encoded("Price{Shop: Leeds}"))
                        .problem(404))
                .contains("[Price] has no dimensions");
    }

    @Test
    void aDimensionsNameMayHoldAComma() {
        owner.edit(shop, "{'op': 'setDimension', 'dimension': 'Region', 'field': 'name', 'value': 'Area, wide'}")
                .ok();

        assertThat(results("node=Sales&by=" + encoded("Area, wide")).has("Sales{Area, wide: South}"))
                .isTrue();
    }

    @Test
    void refusesMorePartsThanOneAnswerHolds() {
        String items =
                IntStream.range(0, 800).mapToObj(index -> "'T" + index + "'").collect(Collectors.joining(","));
        String fares = owner.addModel("""
{'format': 1, 'timeline': {'periods': 1}, 'dimensions': [{'name': 'From', 'items': [%1$s]}, {'name': 'To', 'items': [%1$s]}],
 'nodes': [{'name': 'Fare', 'kind': 'number', 'value': 1, 'by': ['From', 'To']}]}""".formatted(items));

        assertThat(owner.get(fares + "/results?by=From&by=To").problem(400)).contains("640,000 rows");
        assertThat(owner.get(fares + "/results?by=From&by=To&node=" + encoded("Fare{From: T1}"))
                        .ok()
                        .required("nodes"))
                .hasSize(801);
    }

    @Test
    void anErrorNamesItsCellAndReachesOnlyItsTotals() {
        owner.edit(
                        shop,
                        units("Bath", "[0, 1]"),
                        "{'op': 'set', 'node': 'Sales', 'field': 'formula', 'value': '[Price] / [Units]'}")
                .ok();
        JsonNode nodes = results("node=Sales&by=Shop");

        assertThat(nodes.required("Sales{Shop: Bath}")
                        .required(0)
                        .required("cell")
                        .asText())
                .isEqualTo("{Shop: Bath}");
        assertThat(nodes.required("Sales{Shop: Leeds}")).isEqualTo(json("[2, 1]"));
    }

    @Test
    void setsReplacesAndResetsACell() {
        owner.edit(shop, units("York", "[10, 20]"), units("York", "[7]")).ok();
        assertThat(node("Units").required("cells")).isEqualTo(json("[{'at': ['York'], 'values': [7]}]"));

        owner.edit(
                        shop,
                        units("York", "null"),
                        "{'op': 'set', 'node': 'Sales{Shop: Bath}', 'field': 'values', 'value': [null, 50]}")
                .ok();
        assertThat(node("Units").has("cells")).isFalse();
        assertThat(results("node=Sales")).isEqualTo(json("{'Sales': [6, 58]}"));
    }

    @Test
    void addsANodeWithItsCellsAndATotal() {
        String rent =
                "{'name': 'Rent', 'kind': 'number', 'value': 5, 'by': ['Shop'], 'cells': [{'at': ['Bath'], 'value': 9}], 'total': 'max'}";
        owner.edit(shop, "{'op': 'add', 'node': " + rent + "}").ok();
        assertThat(results("node=Rent")).isEqualTo(json("{'Rent': [9, 9]}"));

        owner.edit(
                        shop,
                        "{'op': 'set', 'node': 'Rent', 'field': 'total', 'value': 'sum'}",
                        "{'op': 'breakDown', 'node': 'Rent', 'by': ['Region'], 'keepTotal': true}")
                .ok();
        assertThat(results("node=Rent&by=Region"))
                .isEqualTo(json("{'Rent': [19, 19], 'Rent{Region: North}': [10, 10], 'Rent{Region: South}': [9, 9]}"));
    }

    @Test
    void changesItemsAndFormulasFollow() {
        owner.edit(
                        shop,
                        "{'op': 'add', 'node': {'name': 'Best', 'kind': 'formula', 'formula': '[Sales]{Shop: York}'}}",
                        "{'op': 'addItem', 'dimension': 'Shop', 'item': {'name': 'Hull', 'in': {'Region': 'North'}}}",
                        "{'op': 'setItem', 'dimension': 'Shop', 'item': 'York', 'field': 'name', 'value': 'Jorvik'}",
                        "{'op': 'setItem', 'dimension': 'Shop', 'item': 'Jorvik', 'field': 'in', 'value': {'Region': 'South'}}",
                        "{'op': 'setItem', 'dimension': 'Shop', 'item': 'Bath', 'field': 'in', 'value': null}",
                        "{'op': 'setItem', 'dimension': 'Shop', 'item': 'Hull', 'field': 'place', 'value': 0}",
                        "{'op': 'deleteItem', 'dimension': 'Shop', 'item': 'Leeds'}")
                .ok();

        assertThat(node("Best").required("formula").asText()).isEqualTo("[Sales]{Shop: Jorvik}");
        assertThat(owner.get(shop).ok().requiredAt("/dimensions/1/items"))
                .isEqualTo(
                        json(
                                "[{'name': 'Hull', 'in': {'Region': 'North'}}, {'name': 'Jorvik', 'in': {'Region': 'South'}}, 'Bath']"));
    }

    @Test
    void takesADimensionOutOfItsParentAndDeletesIt() {
        owner.edit(shop, "{'op': 'setDimension', 'dimension': 'Shop', 'field': 'in', 'value': []}")
                .ok();
        assertThat(owner.get(shop).ok().requiredAt("/dimensions/1"))
                .isEqualTo(json("{'name': 'Shop', 'items': ['Leeds', 'York', 'Bath']}"));

        owner.edit(shop, "{'op': 'deleteDimension', 'dimension': 'Shop'}").ok();
        assertThat(results("node=Sales")).isEqualTo(json("{'Sales': [2, 4]}"));
    }

    @Test
    void overridesCellsAndSlices() {
        owner.post(shop + "/scenarios", "{'name': 'Busy', 'overrides': {'Units{Region: North}': 5}}")
                .expect(201);
        owner.edit(
                        shop,
                        "{'op': 'override', 'scenario': 'Busy', 'node': 'Units{Shop: York}', 'value': [7, 8]}",
                        "{'op': 'set', 'scenario': 'Busy', 'node': 'Units{Shop: Bath}', 'field': 'formula', 'value': '[Units] * 3'}")
                .ok();
        assertThat(results("scenario=Busy&node=Units")).isEqualTo(json("{'Units': [15, 19]}"));

        owner.edit(shop, "{'op': 'reset', 'scenario': 'Busy', 'node': 'Units{Region: North}'}")
                .ok();
        assertThat(owner.get(shop + "/scenarios").ok().requiredAt("/scenarios/0/overrides"))
                .isEqualTo(json("{'Units{Shop: York}': [7, 8], 'Units{Shop: Bath}': '[Units] * 3'}"));
    }

    @Test
    void onlyTheSameCellIsCrossedAndRenamesAreFollowed() {
        ApiClient teammate = join(newAccount(), "editor");
        teammate.edit(
                        shop,
                        units("York", "[3, 3]"),
                        "{'op': 'setItem', 'dimension': 'Shop', 'item': 'Leeds', 'field': 'name', 'value': 'Loidis'}",
                        "{'op': 'setDimension', 'dimension': 'Shop', 'field': 'name', 'value': 'Store'}",
                        "{'op': 'deleteItem', 'dimension': 'Store', 'item': 'Bath'}")
                .ok();

        late(units("Leeds", "[9, 9]")).ok();
        late("{'op': 'addItem', 'dimension': 'Shop', 'item': 'Hull'}").ok();
        assertThat(late(units("York", "[4, 4]")).problem(409)).contains("[Units]{Store: York}");
        assertThat(late(units("Bath", "[4, 4]")).problem(409)).contains("[Units]{Shop: Bath} has been deleted");
        assertThat(late("{'op': 'deleteItem', 'dimension': 'Shop', 'item': 'Bath'}")
                        .problem(409))
                .contains("The item Bath has been deleted");
        assertThat(results("node=Units&by=Store"))
                .isEqualTo(
                        json(
                                "{'Units': [13, 14], 'Units{Store: Loidis}': [9, 9], 'Units{Store: York}': [3, 3], 'Units{Store: Hull}': [1, 2]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
{'op': 'addDimension', 'dimension': {'name': 'shop'}}                                  | already
{'op': 'addDimension', 'dimension': {'name': 'A:B'}}                                   | colon
{'op': 'addDimension', 'dimension': {'name': 'Size', 'items': ['S', 's']}}             | already
{'op': 'addDimension', 'dimension': {'name': 'Size', 'items': ['S', 4]}}               | items, 1
{'op': 'addItem', 'dimension': 'Shops', 'item': 'Hull'}                                | Did you mean “Shop”
{'op': 'addItem', 'dimension': 'Shop', 'item': {'name': 'Hull', 'in': {'Region': 'East'}}} | Region has no item
{'op': 'addItem', 'dimension': 'Region', 'item': {'name': 'East', 'in': {'Shop': 'York'}}} | circle
{'op': 'setDimension', 'dimension': 'Region', 'field': 'in', 'value': ['Shop']}        | circle
{'op': 'setDimension', 'dimension': 'Shop', 'field': 'items', 'value': []}             | name, in
{'op': 'setItem', 'dimension': 'Shop', 'item': 'York', 'field': 'place', 'value': 3}   | from 0 to 2
{'op': 'setItem', 'dimension': 'Shop', 'item': 'York', 'field': 'dimension', 'value': 1} | name, in, place
{'op': 'set', 'node': 'Units{Region: North}', 'field': 'values', 'value': [1]}         | one item for each of Shop
{'op': 'set', 'node': 'Sales{Region: North}', 'field': 'values', 'value': [1]}         | one item for each of Shop
{'op': 'set', 'node': 'Units{Shop: York}', 'field': 'value', 'value': 1}               | Give its values
{'op': 'set', 'node': 'Units{Shop: York}', 'field': 'unit', 'value': 'kg'}             | of [Units] itself
{'op': 'set', 'node': 'Price{Shop: York}', 'field': 'value', 'value': 1}               | Break it down
{'op': 'set', 'node': 'Units', 'field': 'cells', 'value': []}                          | Set each cell
{'op': 'breakDown', 'node': 'Price', 'by': ['Shop', 'Region']}                         | Choose one
""")
    void refusesBadInputAndChangesNothing(String op, String reason) {
        String before = owner.get(shop).text();

        assertThat(owner.edit(shop, units("Leeds", "[5]"), op).problem(400))
                .startsWith("edits[1]: ")
                .contains(reason);
        assertThat(owner.get(shop).text()).isEqualTo(before);
    }

    @Test
    void theFileTheZipAndACopyHoldTheSameCells(@TempDir Path folder) throws Exception {
        owner.edit(
                        shop,
                        units("York", "[10, 20]"),
                        "{'op': 'addScenario', 'scenario': {'name': 'Busy', 'overrides': {'Units{Region: South}': 5}}}")
                .ok();
        JsonNode file = owner.get(shop).ok();
        Path zip = folder.resolve("shop.zip");
        HttpClient.newHttpClient().send(owner.request(shop + "/zip").build(), HttpResponse.BodyHandlers.ofFile(zip));

        for (ApiClient.Reply added : List.of(
                owner.post("/api/v1/models", file.toString()),
                owner.send(owner.request("/api/v1/models").POST(HttpRequest.BodyPublishers.ofFile(zip))),
                owner.post(shop + "/duplicate", ""))) {
            JsonNode again = owner.get(added.expect(201).header("Location")).ok();
            assertThat(List.of("dimensions", "nodes", "scenarios"))
                    .allSatisfy(key -> assertThat(again.required(key)).isEqualTo(file.required(key)));
        }
        owner.get(shop + "/workbook?scenario=Busy").expect(200);
    }

    private ApiClient.Reply late(String op) {
        return owner.post(shop + "/edits", "{'revision': 1, 'edits': [" + op + "]}");
    }

    private JsonNode results(String query) {
        return owner.get(shop + "/results?" + query).ok().required("nodes");
    }

    private static String units(String item, String values) {
        return "{'op': 'set', 'node': 'Units{Shop: %s}', 'field': 'values', 'value': %s}".formatted(item, values);
    }
}
