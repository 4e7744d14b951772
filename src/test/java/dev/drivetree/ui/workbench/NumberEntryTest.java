package dev.drivetree.ui.workbench;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.scenario;
import static dev.drivetree.testing.Models.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NumberEntryTest {
    private static final double FIRST_OF_OCTOBER_2026 = 46_296;

    private Model model = EditTranslator.translate(
                    model(
                            3,
                            number("Price", 4),
                            number("Growth", 0.05).with(Field.FORMAT, NumberStyle.PERCENT),
                            series("Units", 10, 20, 30),
                            formula("Stock", "prior([Stock], 0) + [Units]")),
                    List.of(scenario("Low")))
            .model();
    private final long low = model.layers().scenarioNamed("Low");

    @Test
    void aDateSetsTheFormatOfAPlainNumberWhichThenTakesOnlyDates() {
        type(Layer.BASELINE, "Price", 0, "1 Oct 2026");

        assertThat(named(model, "Price").get(Field.FORMAT)).isEqualTo(NumberStyle.DATE);
        assertThat(values(Layer.BASELINE, "Price")).containsOnly(FIRST_OF_OCTOBER_2026);
        assertThatThrownBy(() -> type(Layer.BASELINE, "Price", 0, "2027")).hasMessageContaining("is not a date");
        assertThatThrownBy(() -> type(low, "Price", 0, "+10%")).hasMessageContaining("is not a date");
        type(low, "Price", 0, "2/10/26");
        assertThat(values(low, "Price")).containsOnly(FIRST_OF_OCTOBER_2026 + 1);
    }

    @Test
    void aDateIsRefusedWhereItWouldShowAsANumber() {
        assertThatThrownBy(() -> type(low, "Price", 0, "2026-10-01")).hasMessageContaining("is not a number");
        assertThatThrownBy(() -> type(Layer.BASELINE, "Growth", 0, "2026-10-01"))
                .hasMessageContaining("is not a number");
    }

    @Test
    void oneDateAmongASeriesOfAmountsDoesNotTurnThemIntoDates() {
        assertThatThrownBy(() -> type(Layer.BASELINE, "Units", 1, "1 Oct 2026"))
                .hasMessageContaining("is not a number");

        type(Layer.BASELINE, "Units", 0, "1 Oct 2026", "2 Oct 2026", "3 Oct 2026");
        assertThat(named(model, "Units").get(Field.FORMAT)).isEqualTo(NumberStyle.DATE);
    }

    @Test
    void aSignedPerCentInAScenarioFollowsBaselineAndTheNextReplacesIt() {
        type(low, "Price", 0, "-10%");
        type(Layer.BASELINE, "Price", 0, "5");
        assertThat(values(low, "Price")).containsOnly(4.5);
        assertThat(Adjustments.describe(inLow("Price"), "Baseline", new NumberDisplay(Locale.UK)))
                .contains("10% below Baseline");
        assertThat(Adjustments.number(inLow("Price"))).isEqualTo(4.5);

        type(low, "Price", 0, "+20%");
        assertThat(values(low, "Price")).containsOnly(6);
        type(low, "Price", 1, "7");
        assertThat(values(low, "Price")).containsOnly(7);
        type(low, "Price", 0, "+0%");
        assertThat(model.overridesIn(low)).isEmpty();
    }

    @Test
    void aSignedPerCentIsAPlainNumberOnBaselineAndForAPerCent() {
        type(low, "Growth", 0, "-10%");
        type(Layer.BASELINE, "Price", 0, "-10%");

        assertThat(values(low, "Growth")).containsOnly(-0.1);
        assertThat(values(Layer.BASELINE, "Price")).containsOnly(-0.1);
    }

    @Test
    void onePeriodOfAnAdjustedSeriesCanBeTypedOver() {
        type(low, "Units", 2, "+50%");
        type(low, "Units", 1, "1");

        assertThat(values(low, "Units")).containsExactly(15, 1, 45);
        assertThatThrownBy(() -> type(low, "Units", 0, "+5%", "+6%")).hasMessageContaining("one cell");
    }

    @Test
    void aNumberStandsInForAFormulaUntilItIsBlanked() {
        type(Layer.BASELINE, "Stock", 1, "$100");
        assertThat(values(Layer.BASELINE, "Stock")).containsExactly(10, 100, 130);
        assertThat(named(model, "Stock").get(Field.UNIT)).isEmpty();

        type(Layer.BASELINE, "Stock", 1, "");
        assertThat(values(Layer.BASELINE, "Stock")).containsExactly(10, 30, 60);
    }

    private void type(long layer, String name, int period, String... cells) {
        EditContext context = new EditContext(model.resolved(layer), layer);
        Node node = named(context.model(), name);
        List<Edit> edits = NumberEntry.in(layer, node, period, List.of(cells), node.get(Field.FORMAT), Locale.UK);
        model = EditTranslator.translate(
                        model,
                        edits.stream().map(edit -> context.address(edit, false)).toList())
                .model();
    }

    private Node inLow(String name) {
        return named(model.resolved(low), name);
    }

    private double[] values(long layer, String name) {
        return numbers(Evaluation.of(model.resolved(layer)), name);
    }
}
