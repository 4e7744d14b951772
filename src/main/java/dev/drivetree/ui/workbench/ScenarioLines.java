package dev.drivetree.ui.workbench;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.ui.widget.LineStyle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How each scenario is drawn, on every chart. It goes by the order in which they were made, and not by the chart. */
public final class ScenarioLines {
    private static final LineStyle BASELINE = LineStyle.solid(LineStyle.TONES.get(0));

    /** As many scenarios as have a colour of their own, and Baseline. */
    public static final int MOST_ON_A_CHART = LineStyle.TONES.size();

    private final Layers layers;
    private final List<Long> ids;

    public ScenarioLines(Layers layers) {
        this.layers = layers;
        this.ids = Stream.concat(
                        layers.scenarios().stream().map(Layer::id).sorted(),
                        layers.studies().stream().map(Layer::id).sorted())
                .toList();
    }

    public LineStyle of(long layer) {
        return layer == Layer.BASELINE ? BASELINE : at(ids.indexOf(layer));
    }

    /** Beside others, Baseline is dashed. */
    public LineStyle amongOthers(long layer) {
        return layer == Layer.BASELINE ? BASELINE.asDashed() : of(layer);
    }

    /** For a stored run, which knows a scenario by name. Empty once no scenario has that name. */
    public Optional<Long> named(String name) {
        return Stream.concat(Stream.of(Layer.BASELINE), ids.stream())
                .filter(id -> layers.nameOf(id).equals(name))
                .findFirst();
    }

    /** Once the colours are used up, they come round again with dashes. */
    private static LineStyle at(int place) {
        int colours = LineStyle.TONES.size() - 1;
        return new LineStyle(LineStyle.TONES.get(1 + Math.floorMod(place, colours)), place / colours % 2 == 1);
    }
}
