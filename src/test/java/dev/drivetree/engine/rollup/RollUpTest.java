package dev.drivetree.engine.rollup;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.prior;
import static dev.drivetree.testing.Models.series;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.link.Links;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RollUpTest {
    @Test
    void groupsByCalendarAndMarksAPartQuarter() {
        Timeline timeline = new Timeline(LocalDateTime.of(2027, 11, 1, 0, 0), Timeline.Step.MONTH, 6);
        PeriodGroups quarters = new PeriodGroups(timeline, Timeline.Step.QUARTER);
        Vector values = new Vector(1, 2, 4, 8, 18, 32);

        assertThat(IntStream.range(0, quarters.count()).mapToObj(quarters::label))
                .containsExactly("Q4 2027 (part)", "Q1 2028", "Q2 2028 (part)");
        assertThat(Stream.of(RollUp.SUM, RollUp.AVERAGE, RollUp.FIRST, RollUp.LAST)
                        .map(method -> quarters.rollUp(values, 1, method)))
                .containsExactly(new NumberValue(30), new NumberValue(10), new NumberValue(4), new NumberValue(18));
    }

    @Test
    void addsUpFlowsButNotBalancesOrRates() {
        Model model = model(
                1,
                series("Flow"),
                series("Price").with(Field.UNIT, "$/t"),
                prior("Opening", "Closing"),
                formula("Closing", "[Opening] + [Flow]"),
                formula("Debt", "prior([Debt]) + 1"),
                formula("So far", "cumulative([Flow])"),
                number("Rent", 1).with(Field.ROLL_UP, RollUp.SUM),
                formula("Power", "[Solar PV (MWh)] - [Total (net)]"));

        assertThat(model.nodes().stream().map(node -> RollUps.of(node, Evaluation.of(model), Links.of(model))))
                .containsExactly(
                        RollUp.SUM,
                        RollUp.AVERAGE,
                        RollUp.FIRST,
                        RollUp.LAST,
                        RollUp.LAST,
                        RollUp.LAST,
                        RollUp.SUM,
                        RollUp.SUM);
    }
}
