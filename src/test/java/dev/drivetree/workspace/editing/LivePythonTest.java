package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Settings;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LivePythonTest extends SharedModelTestBase {
    /** Nearly a second in each of many periods. */
    private static final String SLOW = "def akumen(x):\n    __import__('time').sleep(0.7)\n    return x";

    @Test
    void whileOneNodeGrindsOnOtherEditsAndOtherPythonGetThrough() {
        edit(
                owner,
                new Edit.SetField<>(Settings.ID, Field.TIMELINE, Models.months(5_000)),
                new Edit.Add(formula("Slow", SLOW, "Units")));

        edit(editor, price(7), new Edit.Add(formula("Quick", "def runonce(x): return x + 1", "Price")));

        Evaluation atOnce = editor.view(LONG_ENOUGH).evaluation(Layer.BASELINE);
        assertThat(numbers(atOnce, "Sales")[0]).isEqualTo(7);
        assertThat(atOnce.isPending(named(atOnce.model(), "Slow"))).isTrue();
        await().atMost(LONG_ENOUGH)
                .until(() -> numbers(editor.view(Duration.ZERO).evaluation(Layer.BASELINE), "Quick")[0] == 8);
        assertThatThrownBy(() -> editor.currentView(Duration.ZERO)).hasMessageContaining("not ready");

        edit(owner, Models.set(owner.model(), "Slow", Field.FORMULA, "def akumen(x): return -x"));
        assertThat(numbers(owner.currentView(LONG_ENOUGH).evaluation(Layer.BASELINE), "Slow")[1])
                .isEqualTo(-2);
    }

    @Test
    void aScenarioRunsPythonOnItsOwnValuesAndNoOtherWorkerSeesThem() {
        String remembering =
                "def runonce(x):\n    math.seen = getattr(math, 'seen', []) + [x]\n    return max(math.seen)";
        edit(owner, new Edit.Add(formula("Highest", remembering, "Price")));
        edit(editor, Models.scenario("Secret"), Models.override("Secret", "Price", 999));
        ModelView view = editor.currentView(LONG_ENOUGH);

        assertThat(numbers(
                        view.finishedEvaluation(view.model().layers().scenarioNamed("Secret"), LONG_ENOUGH), "Highest")[
                        0])
                .isEqualTo(999);

        edit(owner, price(3));
        assertThat(numbers(owner.currentView(LONG_ENOUGH).evaluation(Layer.BASELINE), "Highest")[0])
                .isEqualTo(3);
    }
}
