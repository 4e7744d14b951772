package dev.drivetree.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowShiftTest {
    @Test
    void everyRowIsFoundAgainAfterAnyChange() {
        Random random = new Random(14);
        for (int round = 0; round < 500; round++) {
            List<Integer> before =
                    IntStream.range(0, random.nextInt(12)).boxed().toList();
            List<Integer> now = new ArrayList<>(before);
            now.removeIf(row -> random.nextInt(6) == 0);
            now.add(random.nextInt(now.size() + 1), 100);
            Collections.swap(now, random.nextInt(now.size()), random.nextInt(now.size()));

            List<RowShift.Run> runs = RowShift.between(before, now);

            assertThat(before)
                    .allSatisfy(row -> assertThat(RowShift.of(row, runs)).isEqualTo(now.indexOf(row)));
        }
    }

    @Test
    void closingManyRowsIsToldInTwoRuns() {
        List<Integer> open = IntStream.range(0, 200_000).boxed().toList();

        assertThat(RowShift.between(open, List.of(0, 199_999)))
                .containsExactly(new RowShift.Run(1, 199_998, -1), new RowShift.Run(199_999, 1, 1));
    }
}
