package dev.drivetree.model.layout;

import static dev.drivetree.testing.Models.FIRST_PAGE;
import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.months;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.prior;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Position;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoLayoutTest {
    @Test
    void putsDriversLeftOfWhatTheyDriveWithoutOverlap() {
        Model model = AutoLayout.complete(model(
                1,
                formula("Cash", "[Opening] + [Revenue]"),
                prior("Opening", "Cash"),
                formula("Revenue", "[Price] * [Units]"),
                number("Price", 1),
                number("Units", 1)));

        assertThat(List.of(
                        place(model, "Price").x(),
                        place(model, "Revenue").x(),
                        place(model, "Cash").x()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(place(model, "Opening").x()).isLessThan(place(model, "Cash").x());
        assertNoOverlap(model);
    }

    @Test
    void keepsTheOrderOfLinkedInputsAcrossColumns() {
        Model model = model(
                1,
                at(0, 300, number("Last", 1)),
                at(50, 0, number("Second", 1)),
                at(0, 200, formula("Third", "[Last] + [Second]")),
                at(0, 0, formula("First", "[Third]")),
                at(0, 900, formula("Sum", "sum()", "Last", "Second", "Third", "First")));

        Model tidied = EditTranslator.translate(model, List.of(AutoLayout.tidy(model, FIRST_PAGE)))
                .model();

        assertThat(tidied.nodes().stream().sorted(Node.CANVAS_ORDER).map(Node::name))
                .containsSubsequence("First", "Second", "Third", "Last");
        assertNoOverlap(tidied);
    }

    @Test
    void leavesPlacedNodesWhereTheyAre() {
        Model model = AutoLayout.complete(model(1, formula("New", "[Placed]"), at(5, 70, number("Placed", 1))));

        assertThat(place(model, "Placed")).isEqualTo(new Position(5, 70));
        assertThat(place(model, "New").y()).isGreaterThan(70.0 + CardSize.HEIGHT);
    }

    @Test
    void laysOutAChainThatIsTooLongForElk() {
        List<Node> chain = IntStream.range(0, 9_000)
                .mapToObj(index -> formula("N" + index, "[N" + (index + 1) % 9_000 + "]"))
                .toList();

        assertThat(AutoLayout.complete(model(months(1), chain)).nodes().stream()
                        .map(node -> node.position().orElseThrow())
                        .distinct()
                        .count())
                .isEqualTo(9_000);
    }

    private static Position place(Model model, String name) {
        return named(model, name).position().orElseThrow();
    }

    private static void assertNoOverlap(Model model) {
        for (Node node : model.nodes()) {
            Position here = node.position().orElseThrow();
            assertThat(model.nodes())
                    .filteredOn(other -> Math.abs(place(model, other.name()).x() - here.x()) < CardSize.WIDTH
                            && Math.abs(place(model, other.name()).y() - here.y()) < CardSize.HEIGHT)
                    .containsExactly(node);
        }
    }
}
