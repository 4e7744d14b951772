package dev.drivetree.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ClipboardTextTest {
    @Test
    void textStaysTextInOneCell() {
        assertThat(ClipboardText.asText("Cash")).isEqualTo("Cash");
        assertThat(ClipboardText.asText("=1+1")).isEqualTo("'=1+1");
        assertThat(ClipboardText.asText(" @SUM(A1)")).isEqualTo("' @SUM(A1)");
        assertThat(ClipboardText.asText("a\t=\"b\"")).isEqualTo("\"a\t=\"\"b\"\"\"");
    }

    @Test
    void aCopyOfMoreThanAMillionCellsIsRefusedBeforeAnyIsRead() {
        assertThatThrownBy(() -> ClipboardText.of(null, new SheetWidget.Range(0, 0, 1_000_000, 0), false))
                .hasMessageContaining("this would be 1,000,001");
    }
}
