package dev.drivetree.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreakDownDialogTest {
    @ParameterizedTest
    @ValueSource(strings = {"Tea\r\n\r\n Cake \r\ntea\r\n", "Tea, Cake,", "Tea\tCake\n"})
    void readsAColumnARowOrAList(String text) {
        assertThat(BreakDownDialog.itemNames(text)).containsExactly("Tea", "Cake");
    }

    @Test
    void keepsTheCommasOfAColumn() {
        assertThat(BreakDownDialog.itemNames("Smith, Jo\nJones, Al")).containsExactly("Smith, Jo", "Jones, Al");
    }

    @Test
    void refusesABlock() {
        assertThatThrownBy(() -> BreakDownDialog.itemNames("Leeds\tNorth\nBath\tSouth"))
                .hasMessageContaining("several columns");
    }
}
