package dev.drivetree.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.edit.CrossedEditException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.testing.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellEntryTest {
    private Model model = Models.quoted("""
        {'format': 1, 'name': 'Shops', 'timeline': {'start': '2027-01-01', 'step': 'month', 'periods': 3},
         'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
           {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}},
             {'name': 'York', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]}],
         'nodes': [
           {'name': 'Rent', 'kind': 'number', 'value': 10, 'total': 'sum', 'by': ['Shop'],
            'cells': [{'at': ['Leeds'], 'value': 30}]},
           {'name': 'Price', 'kind': 'number', 'value': 3, 'total': 'average', 'by': ['Shop'],
            'cells': [{'at': ['Bath'], 'value': 6}]},
           {'name': 'Units', 'kind': 'series', 'values': [0], 'total': 'sum', 'by': ['Shop'],
            'cells': [{'at': ['Leeds'], 'values': [0, 10, 5]}, {'at': ['York'], 'values': [0, 30, -5]}]},
           {'name': 'Sales', 'kind': 'formula', 'formula': '[Price] * [Units]', 'total': 'sum'}],
         'scenarios': [{'name': 'Low'}]}""");
    private final long low = model.layers().scenarioNamed("Low");
    private long layer = Layer.BASELINE;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFlowsSubtotalIsSpreadInProportionAndEvenlyOverZeros(boolean inScenario) {
        layer = inScenario ? low : Layer.BASELINE;

        assertThat(type("Units{Region: North}", 1, "100"))
                .isEqualTo("[Units]{Region: North} was spread in proportion over its 2 cells.");
        assertThat(type("Units", 0, "9")).contains("evenly");
        type("Rent", 0, "100");

        assertThat(values("Units{Shop: Leeds}")).containsExactly(3, 25, 5);
        assertThat(values("Units{Shop: York}")).containsExactly(3, 75, -5);
        assertThat(values("Rent{Shop: Leeds}")).containsOnly(60);
        assertThat(values("Rent")).containsOnly(100);
        assertThatThrownBy(() -> type("Units{Region: North}", 2, "1")).hasMessageContaining("cancel out");
        layer = Layer.BASELINE;
        assertThat(values("Rent")).containsOnly(inScenario ? 50 : 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRatesTotalSetsEveryCell(boolean inScenario) {
        layer = inScenario ? low : Layer.BASELINE;
        type("Price{Shop: York}", 0, "8");

        assertThat(type("Price{Region: North}", 0, "4")).startsWith("All 2 cells");
        assertThat(values("Price{Shop: York}")).containsOnly(4);
        assertThat(values("Price{Shop: Bath}")).containsOnly(6);

        type("Price", 0, "5");
        assertThat(values("Price{Shop: York}")).containsOnly(5);
        assertThat(values("Price{Shop: Bath}")).containsOnly(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNumberInALaterPeriodHoldsFromThereAndSeveralChangeOnlyTheirOwn(boolean inScenario) {
        layer = inScenario ? low : Layer.BASELINE;

        type("Rent{Shop: York}", 1, "12");
        type("Price{Shop: Bath}", 0, "7", "8");

        assertThat(values("Rent{Shop: York}")).containsExactly(10, 12, 12);
        assertThat(values("Rent{Shop: Leeds}")).containsOnly(30);
        assertThat(values("Price{Shop: Bath}")).containsExactly(7, 8, 6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFormulasCellsAreTypedOverUntilTheyAreBlanked(boolean inScenario) {
        layer = inScenario ? low : Layer.BASELINE;

        type("Sales", 1, "240");
        assertThat(values("Sales{Shop: York}")).containsExactly(0, 180, -15);

        type("Sales", 1, "");
        assertThat(values("Sales{Shop: York}")).containsExactly(0, 90, -15);
        assertThat(model.overridesIn(low)).isEmpty();
    }

    @Test
    void anAdjustmentOfASubtotalReplacesNarrowerChanges() {
        layer = low;
        type("Rent{Shop: York}", 0, "99");

        assertThat(type("Rent{Region: North}", 0, "+50%")).contains("replaced 1 change");

        assertThat(values("Rent{Region: North}")).containsOnly(60);
        assertThat(values("Rent{Shop: Bath}")).containsOnly(10);
    }

    @Test
    void aFormKeepsANumberANumberWhicheverPeriodIsShown() {
        EditContext context = new EditContext(model, layer);
        apply(context, entry(context, "Rent{Shop: York}").typed(2, "12"));

        assertThat(values("Rent{Shop: York}")).containsOnly(12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyEntriesInTheSameCellCross(boolean inScenario) {
        layer = inScenario ? low : Layer.BASELINE;
        EditContext before = new EditContext(model.resolved(layer), layer);
        type("Rent{Shop: York}", 1, "12");
        type("Price{Shop: York}", 0, "4");

        apply(before, entry(before, "Rent{Shop: Leeds}").typed(0, "31"));
        apply(before, entry(before, "Rent{Shop: Bath}").values(2, List.of(1.0)));

        assertThat(values("Rent")).containsExactly(51, 53, 44);
        assertThatThrownBy(
                        () -> apply(before, entry(before, "Price{Shop: York}").typed(0, "5")))
                .isInstanceOf(CrossedEditException.class);
    }

    @Test
    void afterAnyEntriesAnAddressShowsWhatWasTypedAndNoOtherCellChanges() {
        Random random = new Random(14);
        Model start = Models.edited(
                model, new Edit.Add(new Scenario(0, Fields.named("Lower").with(Field.PARENT, Optional.of(low)))));
        long[] layers = {Layer.BASELINE, low, start.layers().scenarioNamed("Lower")};
        List<String> slices =
                List.of("", "{Region: North}", "{Region: South}", "{Shop: Leeds}", "{Shop: York}", "{Shop: Bath}");
        for (int round = 0; round < 200; round++) {
            model = start;
            String node = List.of("Rent", "Price", "Sales").get(round % 3);
            type("Units", 0, "", "", "");
            type("Units{Shop: Leeds}", 0, "1", "2", "3");
            List<String> steps = new ArrayList<>();
            for (int step = 0; step < 8; step++) {
                layer = layers[random.nextInt(layers.length)];
                String address = node + slices.get(random.nextInt(slices.size()));
                int period = random.nextInt(3);
                int number = 1 + random.nextInt(99);
                int kind = random.nextInt(6);
                String text = kind == 0 ? "" : kind == 1 && layer != Layer.BASELINE ? "+10%" : String.valueOf(number);
                steps.add(layer + " " + address + " " + period + " " + text);
                Map<String, double[]> others = slices.subList(3, 6).stream()
                        .map(cell -> node + cell)
                        .filter(cell -> !model.dimensions()
                                .isWithin(
                                        Models.address(model, cell).items(),
                                        Models.address(model, address).items()))
                        .collect(Collectors.toMap(cell -> cell, this::values));
                double[] earlier = values(address);

                type(address, period, text);

                others.forEach((cell, before) ->
                        assertThat(values(cell)).as("%s after %s", cell, steps).containsExactly(before));
                if (text.equals(String.valueOf(number))) {
                    earlier[period] = number;
                    assertThat(Arrays.copyOf(values(address), period + 1))
                            .as("%s", steps)
                            .containsExactly(Arrays.copyOf(earlier, period + 1), within(1e-9));
                }
            }
            layer = Layer.BASELINE;
        }
    }

    private String type(String address, int period, String... texts) {
        EditContext context = new EditContext(model.resolved(layer), layer);
        return apply(context, entry(context, address).texts(period, List.of(texts), NumberStyle.AUTO));
    }

    private CellEntry entry(EditContext context, String address) {
        Evaluation evaluation = Evaluation.of(context.model());
        Results results =
                new Results(() -> "", evaluation, Set.of(), new NumberDisplay(Locale.UK), evaluation::rollUps);
        return new CellEntry(context, results, Models.address(model, address), Locale.UK);
    }

    private String apply(EditContext context, CellEntry.Entered entered) {
        model = EditTranslator.translate(
                        model,
                        entered.edits().stream()
                                .map(edit -> context.address(edit, false))
                                .toList())
                .model();
        return entered.note();
    }

    private double[] values(String address) {
        return Models.numbers(Evaluation.of(model.resolved(layer)), address);
    }
}
