package dev.drivetree.engine.function;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.model.time.Timeline.Step;
import dev.drivetree.python.PythonMode;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** What the lines of src/test/resources/language cannot show: other timelines, and loops through several nodes. */
class PlanningFunctionsTest {
    private static final Offset<Double> CLOSELY = within(1e-9);

    @Test
    void fiscalYearsAreNamedForTheirEnd() {
        Timeline july = from(2026, 5, 1, Step.MONTH, 6).withYearStart(7);

        assertThat(results(july, "fiscalyear()")).containsExactly(2026, 2026, 2027, 2027, 2027, 2027);
        assertThat(results(july, "fiscalquarter()")).containsExactly(4, 4, 1, 1, 1, 2);
        assertThat(results(july, "year() + quarter() / 10"))
                .containsExactly(2026.2, 2026.2, 2026.3, 2026.3, 2026.3, 2026.4);
    }

    @Test
    void aPeriodIsActualWhereItStartsByTheLastActualDay() {
        Timeline closed = from(2027, 1, 1, Step.MONTH, 4).withActualsUntil(Optional.of(LocalDate.of(2027, 2, 1)));

        assertThat(results(closed, "isactual()")).containsExactly(1, 1, 0, 0);
    }

    @Test
    void pythonSeesItsPeriodsAndItsFiscalInputsUnderAJulyYear() {
        Timeline july = from(2026, 6, 1, Step.MONTH, 3)
                .withYearStart(7)
                .withActualsUntil(Optional.of(LocalDate.of(2026, 6, 30)));
        Model model = Models.model(
                july,
                List.of(
                        formula("Year", "fiscalyear()"),
                        formula(
                                "Stamp",
                                "def akumen(year): return year * 100 + ph.get_date_from_period(ph.get_current_period()).month",
                                "Year")));

        Evaluation evaluation = Evaluation.of(
                model,
                new EvaluationContext(
                        Map.of(), Pythons.runtime(PythonMode.CPYTHON).session(), WaitLimit.FULL));

        assertThat(numbers(evaluation, "Stamp")).containsExactly(202_606, 202_707, 202_708);
    }

    @Test
    void activeShareCountsWholeDaysOnEveryStep() {
        String hire = "activeshare(date(2027, 1, 6), date(2027, 1, 12))";
        Timeline hours = new Timeline(LocalDateTime.of(2027, 1, 12, 22, 0), Step.HOUR, 4);

        assertThat(results(from(2027, 1, 4, Step.WEEK, 3), hire)).containsExactly(5 / 7.0, 2 / 7.0, 0);
        assertThat(results(from(2026, 10, 1, Step.QUARTER, 3), hire)).containsExactly(0, 7 / 90.0, 0);
        assertThat(results(from(2027, 1, 1, Step.YEAR, 2), hire)).containsExactly(7 / 365.0, 0);
        assertThat(results(hours, hire)).containsExactly(1, 1, 0, 0);
    }

    @Test
    void ofSeveralYearlyRatesTheOneNearestTenPerCentIsTaken() {
        // 2% and 12% both fit, and no leap day falls between the flows.
        String flows = "switch(period(), 0, -100, 1, 214, -114.24)";
        Timeline years = from(2025, 1, 1, Step.YEAR, 3);

        assertThat(results(years, "xirrall(" + flows + ")")[0]).isCloseTo(0.12, CLOSELY);
        assertThat(results(years, "irrall(" + flows + ")")[0]).isCloseTo(0.02, CLOSELY);
    }

    @Test
    void aLoopThroughAtFollowsEditsThatCloseAndOpenIt() {
        Model open = Models.model(
                3,
                formula("Opening", "at([Cash], 0)"),
                formula("Fee", "prior([Opening]) * 10%"),
                formula("Cash", "prior([Cash], 100) - [Fee]"));
        Evaluation before = Evaluation.of(open);
        Node fee = named(open, "Fee");
        Model closed = open.apply(new Change.SetField<>(
                fee.id(), Field.FORMULA, fee.get(Field.FORMULA), "if(period() > 0, [Opening] * 10%, 0)"));

        Evaluation after = before.after(closed);

        assertThat(numbers(before, "Opening")).containsExactly(100, 100, 100);
        assertThat(numbers(before, "Cash")).containsExactly(100, 90, 80);
        assertThat(numbers(after, "Cash")).containsExactly(100, 90, 80);
        assertThat(Models.values(after, "Opening").get(0))
                .isInstanceOfSatisfying(
                        ErrorValue.class, error -> assertThat(error.kind()).isEqualTo(ErrorKind.CYCLE));
        assertThat(Models.results(after.after(open))).isEqualTo(Models.results(before));
    }

    private static Timeline from(int year, int month, int day, Step step, int periods) {
        return new Timeline(LocalDate.of(year, month, day).atStartOfDay(), step, periods);
    }

    private static double[] results(Timeline timeline, String formula) {
        return numbers(Evaluation.of(Models.model(timeline, List.of(formula("Result", formula)))), "Result");
    }
}
