package dev.drivetree.ui.widget;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

@Tag("dt-chart")
@JsModule("context://widgets/chart.js")
public final class ChartWidget extends Widget {
    public record Line(String name, List<@Nullable Double> values, List<String> texts, LineStyle style) {}

    /** @param actuals how many of the points, from the first, are in actual periods */
    public record Plot(
            List<String> labels, List<Line> series, AxisUnit unit, int actuals, int current, boolean stacked) {}

    private record PickedPeriod(int period) {}

    public void plot(Plot plot) {
        set("plot", plot);
    }

    public void markCurrent(int point) {
        set("current", Map.of("period", point));
    }

    public void onPick(IntConsumer handler) {
        on("pick", PickedPeriod.class, pick -> handler.accept(pick.period()));
    }
}
