package dev.drivetree.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.Vector;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PeriodSamplingTest {
    @Property(seed = "4", tries = 500)
    void aSpikeIsAlwaysDrawnAndMarkedAtItsOwnPoint(
            @ForAll @IntRange(min = 1, max = 500) int periods, @ForAll @IntRange(max = 499) int place) {
        int spike = place % periods;
        double[] values = new double[periods];
        values[spike] = 1000;

        int[] chosen = PeriodSampling.periods(List.of(new Vector(values)), periods, 60);

        assertThat(chosen).hasSize(Math.min(periods, 60)).isSorted().doesNotHaveDuplicates();
        assertThat(chosen[PeriodSampling.pointOf(spike, periods, 60)]).isEqualTo(spike);
    }
}
