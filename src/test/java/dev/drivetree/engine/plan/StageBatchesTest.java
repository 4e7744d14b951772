package dev.drivetree.engine.plan;

import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Enough sites for several threads, with work before them, across them and after them. */
class StageBatchesTest {
    private static final int SITES = 5000;

    @Test
    void manyCellsGiveWhatALoopGivesWhenOpenedAndAfterEdits() {
        Evaluation evaluation = Evaluation.of(Models.quoted("""
        {'format': 1, 'timeline': {'periods': 3}, 'dimensions': [{'name': 'Site', 'items': [%s]}], 'nodes': [
         {'name': 'Price', 'kind': 'number', 'value': 2}, {'name': 'Extra', 'kind': 'number', 'value': 1, 'by': ['Site']},
         {'name': 'Sales', 'kind': 'formula', 'formula': '([Price] + 1) * itemindex({Site}) + [Extra]'},
         {'name': 'Stock', 'kind': 'formula', 'formula': 'prior([Stock]) + round([Sales])'},
         {'name': 'Queue', 'kind': 'formula', 'formula': 'previousitem([Queue], {Site}) + [Stock]'},
         {'name': 'Check', 'kind': 'formula', 'formula': 'sumover([Queue] - maxover([Stock]))'}]}""".formatted(
                IntStream.range(0, SITES).mapToObj(site -> "'s" + site + "'").collect(Collectors.joining(",")))));
        assertThat(evaluation.plan().batches()).isNotNull();
        assertThat(numbers(evaluation, "Check")[2]).isEqualTo(check(2, 1));

        evaluation = after(evaluation, Models.set(evaluation.model(), "Price", Field.VALUE, 5.0));
        assertThat(numbers(evaluation, "Check")[2]).isEqualTo(check(5, 1));

        evaluation = after(
                evaluation,
                new Edit.SetCell(Models.address(evaluation.model(), "Extra{Site: s7}"), OptionalDouble.of(9)));
        assertThat(numbers(evaluation, "Check")[2]).isEqualTo(check(5, 9));
    }

    private static Evaluation after(Evaluation before, Edit edit) {
        TranslatedEdit translated = EditTranslator.translate(before.model(), List.of(edit));
        return before.after(translated.model(), translated.changes());
    }

    private static double check(double price, double extraAtSeven) {
        double queue = 0;
        double sum = 0;
        for (int site = 0; site < SITES; site++) {
            queue += 3 * ((price + 1) * site + (site == 7 ? extraAtSeven : 1));
            sum += queue - 3 * ((price + 1) * (SITES - 1) + 1);
        }
        return sum;
    }
}
