package dev.drivetree.model.edit;

import static dev.drivetree.testing.Models.FIRST_PAGE;
import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.fromFile;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.file.ModelFile;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RowOrderTest {
    private final Model five = model(1, number("A", 1), number("B", 1), number("C", 1), number("D", 1), number("E", 1));

    @Test
    void anyRunOfMovesGivesTheOrderOfAListAndSurvivesTheModelFile() {
        SplittableRandom random = new SplittableRandom(13);
        Model model = five;
        List<String> expected = new ArrayList<>(names(model));
        for (int step = 0; step < 200; step++) {
            if (step % 25 == 0) {
                model = edited(model, new Edit.Add(number("Row " + step, 1).with(Field.PAGE, FIRST_PAGE)));
                expected.add("Row " + step);
            }
            int from = random.nextInt(expected.size());
            int place = random.nextInt(expected.size() + 1);
            String name = expected.remove(from);
            expected.add(place > from ? place - 1 : place, name);
            model = edited(
                    model,
                    RowOrder.move(model, List.of(named(model, name)), FIRST_PAGE, place)
                            .toArray(Edit[]::new));

            assertThat(names(model)).isEqualTo(expected);
            assertThat(names(fromFile(ModelFile.write(model)))).isEqualTo(expected);
        }
    }

    @Test
    void aMoveNearTheTopLeavesTheRestAlone() {
        assertThat(RowOrder.move(five, List.of(named(five, "B")), FIRST_PAGE, 0))
                .hasSize(1);
        assertThat(RowOrder.move(five, List.of(named(five, "B")), FIRST_PAGE, 2))
                .isEmpty();
    }

    private static List<String> names(Model model) {
        return RowOrder.of(model, model.firstPage().id()).stream()
                .map(Node::name)
                .toList();
    }
}
