package dev.drivetree.ui.canvas;

import static dev.drivetree.testing.Models.FIRST_PAGE;
import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreeSpotsTest {
    private final Model model =
            model(1, at(0, 0, number("A", 1)), at(240, 0, number("B", 1)), at(480, 110, number("C", 1)));
    private final List<Part> block = List.copyOf(model.nodes());

    @Test
    void aBlockStaysWhereThereIsRoom() {
        assertThat(new FreeSpots(model, FIRST_PAGE).roomFor(block, new Position(0, 500)))
                .isEqualTo(new Position(0, 500));
    }

    @Test
    void aBlockWhoseFirstCardHasRoomStillMovesClearOfTheOthers() {
        assertThat(new FreeSpots(model, FIRST_PAGE).roomFor(block, new Position(-240, 0)))
                .isEqualTo(new Position(-240, 110));
        assertThat(new FreeSpots(model, FIRST_PAGE).roomFor(block, new Position(0, 110)))
                .isEqualTo(new Position(0, 220));
    }
}
