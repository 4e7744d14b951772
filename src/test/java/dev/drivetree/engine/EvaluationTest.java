package dev.drivetree.engine;

import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.firstError;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.prior;
import static dev.drivetree.testing.Models.series;
import static dev.drivetree.testing.Models.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final double BLANK = Series.BLANK;

    @Test
    void stepsALoopThroughAPriorNode() {
        Evaluation evaluation = Evaluation.of(model(
                3,
                formula("Closing", "[Opening] + [Interest]"),
                formula("Interest", "[Opening] * 50%"),
                prior("Opening", "Closing").with(Field.INITIAL, new InitialValue.FromNode("Deposit")),
                series("Deposit", 8, 99)));

        assertThat(numbers(evaluation, "Opening")).containsExactly(8, 12, 18);
        assertThat(numbers(evaluation, "Closing")).containsExactly(12, 18, 27);
    }

    @Test
    void fillsTheBlanksOfASeries() {
        double[] typed = {BLANK, 2, BLANK, BLANK, 8};
        Evaluation evaluation = Evaluation.of(model(
                6,
                series("Zero", typed),
                series("Forward", typed).with(Field.FILL, Fill.FORWARD),
                series("Linear", typed).with(Field.FILL, Fill.LINEAR),
                series("Past the end", 0, BLANK, BLANK, BLANK, BLANK, BLANK, BLANK, BLANK, 16)
                        .with(Field.FILL, Fill.LINEAR),
                series("Empty").with(Field.FILL, Fill.LINEAR)));

        assertThat(numbers(evaluation, "Zero")).containsExactly(0, 2, 0, 0, 8, 0);
        assertThat(numbers(evaluation, "Forward")).containsExactly(0, 2, 2, 2, 8, 8);
        assertThat(numbers(evaluation, "Linear")).containsExactly(2, 2, 4, 6, 8, 8);
        assertThat(numbers(evaluation, "Past the end")).containsExactly(0, 2, 4, 6, 8, 10);
        assertThat(numbers(evaluation, "Empty")).containsOnly(0);
    }

    @Test
    void countsPeriodsFromTheStartAndNotFromEachOther() {
        Timeline timeline = new Timeline(LocalDateTime.of(2028, 1, 31, 0, 0), Timeline.Step.MONTH, 3);
        Evaluation evaluation =
                Evaluation.of(model(timeline, List.of(formula("Day", "day()"), formula("Days", "daysinperiod()"))));

        assertThat(numbers(evaluation, "Day")).containsExactly(31, 29, 31);
        assertThat(numbers(evaluation, "Days")).containsExactly(29, 31, 30);
    }

    @Test
    void knowsTheHoursOfAnHourlyTimeline() {
        Timeline timeline = new Timeline(LocalDateTime.of(2027, 12, 31, 23, 0), Timeline.Step.HOUR, 2);
        Evaluation evaluation = Evaluation.of(
                model(timeline, List.of(formula("When", "year() * 100 + hour()"), formula("Days", "daysinperiod()"))));

        assertThat(numbers(evaluation, "When")).containsExactly(202723, 202800);
        assertThat(numbers(evaluation, "Days")).containsOnly(1.0 / 24);
        assertThat(timeline.isoStartOf(1)).isEqualTo("2028-01-01T00:00:00");
    }

    @Test
    void aBrokenFormulaMarksOnlyWhatItReaches() {
        Evaluation evaluation = Evaluation.of(model(
                1,
                number("A", 2),
                formula("Broken", "[A] *"),
                formula("After", "[Broken] + 1"),
                formula("Beside", "[A] + 1")));

        assertThat(firstError(evaluation, "After")).isEqualTo(firstError(evaluation, "Broken"));
        assertThat(firstError(evaluation, "After").origin().name()).isEqualTo("Broken");
        assertThat(numbers(evaluation, "Beside")).containsExactly(3);
        assertThat(evaluation.problems(named(evaluation.model(), "After"))).isEmpty();
    }

    @Test
    void namesTheMembersOfACycleAndNoOthers() {
        Evaluation evaluation = Evaluation.of(model(
                2,
                formula("X", "[Y] + [Input]"),
                formula("Y", "cumulative([Z])"),
                formula("Z", "[X]"),
                number("Input", 1),
                formula("After", "[Z]")));

        assertThat(firstError(evaluation, "Y").kind()).isEqualTo(ErrorKind.CYCLE);
        assertThat(firstError(evaluation, "Y").message()).startsWith("Y: [X], [Y], [Z] depend on each other");
        assertThat(firstError(evaluation, "After").origin().name()).isEqualTo("Z");
    }

    @Test
    void aLinkThatIsNotUsedMakesNoCycle() {
        Evaluation evaluation = Evaluation.of(model(1, formula("A", "1", "B"), formula("B", "[A] + 1")));

        assertThat(numbers(evaluation, "B")).containsExactly(2);
    }

    @Test
    void reportsAnUnknownNameThatAnIfHides() {
        Model model = model(3, number("Price", 1), formula("Hidden", "if(true, 1, [Prise])"));

        assertThat(Evaluation.of(model).problems(named(model, "Hidden")))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.periods()).isZero();
                    assertThat(problem.missingNode()).isEqualTo("Prise");
                    assertThat(problem.replacement()).isEqualTo("[Price]");
                });
    }

    @Test
    void aMissingNodeIsANameErrorWhereverItIsNamed() {
        Evaluation evaluation = Evaluation.of(model(2, prior("Before", "Gone"), formula("Sum", "sum()", "Gone")));

        assertThat(firstError(evaluation, "Before").message()).contains("no node [Gone]");
        assertThat(firstError(evaluation, "Sum").message()).contains("no node [Gone]");
    }

    @Test
    void takesLinkedInputsTopToBottomThenLeftToRight() {
        Model model = model(
                1,
                at(0, 50, formula("Low", "1 / 0")),
                at(90, 0, formula("Right", "1 / 0")),
                at(0, 0, formula("Left", "1 / 0")),
                formula("Sum", "sum()", "Low", "Right", "Left"));
        Evaluation evaluation = Evaluation.of(model);
        assertThat(firstError(evaluation, "Sum").origin().name()).isEqualTo("Left");

        Evaluation moved =
                after(evaluation, new Edit.Move(Map.of(named(model, "Left").id(), new Position(0, 1))));

        assertThat(firstError(moved, "Sum").origin().name()).isEqualTo("Right");
    }

    @Test
    void recomputesOnlyWhatAnEditReachesAndStopsWhereNothingChanged() {
        Model model = model(
                12,
                number("A", 5),
                formula("Capped", "min([A], 3)"),
                formula("After", "[Capped] * period()"),
                formula("Apart", "period()"));
        Evaluation first = Evaluation.of(model);

        Evaluation stillCapped = after(first, set(model, "A", Field.VALUE, 9.0));
        Evaluation belowCap = after(first, set(model, "A", Field.VALUE, 2.0));

        assertThat(first.stepsComputed()).isEqualTo(4);
        assertThat(stillCapped.stepsComputed()).isEqualTo(2);
        assertThat(stillCapped.values(named(model, "Capped").address()))
                .isSameAs(first.values(named(model, "Capped").address()));
        assertThat(belowCap.stepsComputed()).isEqualTo(3);
        assertThat(after(first, set(model, "A", Field.UNIT, "t")).stepsComputed())
                .isZero();
        assertThat(after(first, new Edit.Add(formula("New", "[After]"))).stepsComputed())
                .isEqualTo(1);
        assertThat(numbers(first, "After")[1])
                .as("the earlier evaluation is untouched")
                .isEqualTo(3);
    }

    @Test
    void keepsOneValueForANodeThatCannotVary() {
        Model model = model(100, number("A", 5), formula("Twice", "[A] * 2"));

        assertThat(Evaluation.of(model).values(named(model, "Twice").address()).cells())
                .containsExactly(10);
    }

    @Test
    void aTotalRecoversWhenTheLoopAroundItIsBroken() {
        Model model = model(2, formula("A", "iferror([C] * 0, 0) + 1"), formula("B", "total([A])"), prior("C", "B"));
        Evaluation looped = Evaluation.of(model);
        assertThat(firstError(looped, "B").kind()).isEqualTo(ErrorKind.CYCLE);

        assertThat(numbers(after(looped, set(model, "A", Field.FORMULA, "1")), "B"))
                .containsExactly(2, 2);
    }

    private static Evaluation after(Evaluation evaluation, Edit edit) {
        TranslatedEdit translated = EditTranslator.translate(evaluation.model(), List.of(edit));
        return evaluation.after(translated.model(), translated.changes());
    }
}
