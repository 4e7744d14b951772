package dev.drivetree.ui.frame;

import static dev.drivetree.testing.Models.fromFile;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.ShopModel;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartMoveTest {
    private final Model model = fromFile("""
            {"format": 1, "timeline": {"start": "2027-01-01", "periods": 6}, "nodes": [
              {"name": "Units", "kind": "series", "values": [1, 2, 3, null, 5]},
              {"name": "Rent", "kind": "series", "values": [9], "fill": "forward"},
              {"name": "Ramp", "kind": "series", "values": [0, null, null, null, 8], "fill": "linear"},
              {"name": "Sales", "kind": "formula", "formula": "[Units] * 2", "values": [70, null, null, 80]}],
             "scenarios": [
              {"name": "High", "overrides": {"Units": [10, 20, 30, 40], "Sales": {"values": [null, null, 7]}}},
              {"name": "Mixed", "overrides": {"Units": {"formula": "[Units] * 2", "values": [null, null, null, 4], "of": [5, 6, 7]}}},
              {"name": "Late", "start": "2028-01-01", "overrides": {"Units": [100, 200]}}]}
            """);

    @ParameterizedTest
    @ValueSource(ints = {-2, 1, 2, 5})
    void everyMonthThatStaysKeepsItsValues(int months) {
        Model moved = moved(months);

        for (String scenario : List.of("Baseline", "High", "Mixed")) {
            for (Node node : model.nodes()) {
                double[] before = values(model, scenario, node.name());
                double[] after = values(moved, scenario, node.name());
                assertThat(Arrays.copyOfRange(after, Math.max(0, -months), Math.min(6, 6 - months)))
                        .as("%s in %s", node.name(), scenario)
                        .containsExactly(Arrays.copyOfRange(before, Math.max(0, months), Math.min(6, 6 + months)));
            }
        }
    }

    @Test
    void aScenarioWithItsOwnStartKeepsItsValuesWhereTheyAre() {
        assertThat(values(moved(1), "Late", "Units")).startsWith(100, 200);
        assertThat(move(1).layersWithOwnStart()).containsExactly("Late");
    }

    @Test
    void typedCellsKeepTheirDatesToo() {
        Model shops = ShopModel.model();
        StartMove move = new StartMove(
                shops, shops.timeline().startingAt(shops.timeline().startOf(1)));
        Model moved = EditTranslator.translate(shops, move.edits()).model();

        assertThat(values(moved, "Baseline", "Units{Shop: Leeds}{Product: Tea}"))
                .startsWith(60, 70);
        assertThat(move.losses()).containsExactly("2 values of [Units]");
    }

    @Test
    void namesWhatWouldBeLost() {
        assertThat(move(-1).losses()).isEmpty();
        assertThat(move(2).losses())
                .containsExactly(
                        "2 values of [Units]",
                        "1 value of [Rent]",
                        "1 value of [Ramp]",
                        "1 value of [Sales]",
                        "2 values of [Units] in High",
                        "2 values of [Units] in Mixed");
    }

    @Test
    void aLaterDayOfTheSameMonthMovesNothing() {
        Timeline timeline = model.timeline();

        assertThat(new StartMove(model, timeline.startingAt(timeline.start().plusDays(25))).periods())
                .isZero();
    }

    @Test
    void aMoveThatNoSeriesCouldHoldIsRefused() {
        Timeline hours = new Timeline(model.timeline().start(), Timeline.Step.HOUR, 6);
        Model hourly = model.withTimeline(hours);
        StartMove move = new StartMove(hourly, hours.startingAt(hours.start().minusYears(1000)));

        assertThatThrownBy(() -> EditTranslator.translate(hourly, move.edits()))
                .hasMessageContaining("100,000 periods");
    }

    private StartMove move(int months) {
        return new StartMove(model, model.timeline().startingAt(model.timeline().startOf(months)));
    }

    private Model moved(int months) {
        StartMove move = move(months);
        return EditTranslator.translate(model, move.edits()).model().withTimeline(move.wanted());
    }

    private static double[] values(Model from, String scenario, String node) {
        return numbers(Evaluation.of(from.resolved(from.layers().scenarioNamed(scenario))), node);
    }
}
