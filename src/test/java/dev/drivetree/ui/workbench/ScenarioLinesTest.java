package dev.drivetree.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.testing.Models;
import dev.drivetree.ui.widget.LineStyle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScenarioLinesTest {
    @Test
    void twelveScenariosAndBaselineAllLookDifferent() {
        Model model = Models.fromFile("{\"format\": 1, \"nodes\": [], \"scenarios\": [%s]}"
                .formatted(IntStream.range(0, 12)
                        .mapToObj(index -> "{\"name\": \"S" + index + "\"}")
                        .collect(Collectors.joining(","))));
        ScenarioLines lines = new ScenarioLines(model.layers());

        List<LineStyle> styles = model.layers().scenarios().stream()
                .map(scenario -> lines.of(scenario.id()))
                .toList();

        assertThat(styles).hasSize(12).doesNotHaveDuplicates();
        assertThat(styles)
                .extracting(LineStyle::tone)
                .doesNotContain(lines.of(Layer.BASELINE).tone());
        assertThat(lines.named("S7").map(lines::amongOthers)).contains(styles.get(7));
        assertThat(lines.named("Deleted since")).isEmpty();
    }
}
