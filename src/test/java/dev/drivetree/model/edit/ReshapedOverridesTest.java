package dev.drivetree.model.edit;

import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReshapedOverridesTest {
    private final Model model = Models.quoted("""
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2},
         'dimensions': [{'name': 'Shop', 'items': ['Leeds', 'York']}, {'name': 'Product', 'items': ['Tea', 'Cake', 'Bun']}],
         'nodes': [{'name': 'Units', 'kind': 'number', 'value': 30, 'total': 'sum', 'by': ['Shop']}],
         'scenarios': [{'name': 'High', 'overrides': {'Units': 45}}, {'name': 'Rising', 'overrides': {'Units': [30, 60]}},
           {'name': 'Leeds', 'overrides': {'Units{Shop: Leeds}': 90}}, {'name': 'More', 'overrides': {'Units': '[Units] * 1.5'}},
           {'name': 'Odd', 'overrides': {'Units': '7 + 2'}}]}
        """);
    private final ReshapedOverrides overrides = new ReshapedOverrides(model, named(model, "Units"));

    @Test
    void aSplitKeepsTheTotalsOfScenarios() {
        Model split = brokenDown(List.of("Shop", "Product"), true);

        for (String name : List.of("Baseline", "High", "Rising", "Leeds", "More")) {
            assertThat(numbers(scenario(split, name), "Units"))
                    .as(name)
                    .containsExactly(numbers(scenario(model, name), "Units"));
        }
        assertThat(overrides.formulas())
                .map(override -> model.layers().nameOf(override.layer()))
                .containsExactly("Odd");
    }

    @Test
    void aRateKeepsItsOverridesAsTheyAre() {
        assertThat(numbers(
                        scenario(brokenDown(List.of("Shop", "Product"), false), "High"),
                        "Units{Shop: York}{Product: Bun}"))
                .containsOnly(45);
    }

    @Test
    void stoppingAddsUpWhatItCanAndNamesWhatIsLost() {
        Model whole = brokenDown(List.of(), true);

        assertThat(numbers(scenario(whole, "High"), "Units")).containsOnly(90);
        assertThat(overrides.lostBy(List.of()))
                .map(override -> model.layers().nameOf(override.layer()))
                .containsExactly("Leeds");
        assertThat(Models.firstError(scenario(whole, "Leeds"), "Units").message())
                .contains("Reset that override");
    }

    private Model brokenDown(List<String> by, boolean keepTotal) {
        return edited(model, new Edit.BreakDown(overrides.node().id(), by, keepTotal));
    }
}
