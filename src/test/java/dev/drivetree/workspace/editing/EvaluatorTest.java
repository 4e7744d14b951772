package dev.drivetree.workspace.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.workspace.data.DataView;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void givesNoCurrentResultsUntilTheNewestEditIsEvaluated() {
        Model model = Models.model(1, Models.number("Price", 2));
        List<Runnable> heldBack = new ArrayList<>();
        Evaluator evaluator = new Evaluator(
                model,
                0,
                DataView.NONE,
                Libraries.NONE,
                (data, libraries) -> EvaluationContext.NONE,
                heldBack::add,
                () -> {});
        TranslatedEdit edited = EditTranslator.translate(
                model, List.of(new Edit.SetField<>(model.requireNode("Price").id(), Field.VALUE, 3.0)));

        evaluator.submit(edited.model(), 1, DataView.NONE, Libraries.NONE, edited.changes());
        assertThat(evaluator.await(Duration.ZERO).revision()).isZero();
        assertThat(evaluator.awaitCurrent(Duration.ZERO)).isEmpty();

        heldBack.get(0).run();
        assertThat(Models.numbers(
                        evaluator.awaitCurrent(Duration.ZERO).orElseThrow().evaluation(), "Price"))
                .containsExactly(3);
    }
}
