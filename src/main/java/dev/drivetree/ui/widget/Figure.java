package dev.drivetree.ui.widget;

import dev.drivetree.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A chart to be filled in and then drawn. It mirrors figure/protocol.ts, which explains the parts. */
public record Figure(
        String description,
        Axis x,
        Axis y,
        @Nullable Axis heat,
        List<Key> key,
        List<Bar> bars,
        List<Stop> stops,
        List<Curve> curves,
        List<Band> bands,
        List<Cell> cells,
        List<Mark> marks) {
    public record Axis(String name, @Nullable List<String> labels, AxisUnit unit) {
        public static Axis of(String name, Node node) {
            return new Axis(name, null, AxisUnit.of(node));
        }

        public static Axis of(String name, List<String> labels) {
            return new Axis(name, labels, AxisUnit.PLAIN);
        }
    }

    public record Key(String name, LineStyle style) {
        public Key(String name, String tone) {
            this(name, LineStyle.solid(tone));
        }
    }

    public record Tip(String title, List<List<String>> lines) {
        public static Tip of(String title, String name, String value) {
            return new Tip(title, List.of(List.of(name, value)));
        }
    }

    public record Bar(double x0, double x1, double y0, double y1, String tone, String text, Tip tip) {}

    public record Stop(double x, Tip tip, boolean actual) {
        public Stop(double x, Tip tip) {
            this(x, tip, false);
        }
    }

    public record Curve(LineStyle style, List<@Nullable Double> values) {}

    public record Band(String tone, List<@Nullable Double> low, List<@Nullable Double> high) {}

    public record Cell(int x, int y, double value, Tip tip) {}

    public record Mark(String axis, double value, String text) {}

    public Figure(String description, Axis x, Axis y, @Nullable Axis heat) {
        this(
                description,
                x,
                y,
                heat,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /** With a gap for each NaN, which JSON cannot carry. */
    public static List<@Nullable Double> values(DoubleStream numbers) {
        List<@Nullable Double> values = new ArrayList<>();
        numbers.forEachOrdered(number -> values.add(Double.isFinite(number) ? Double.valueOf(number) : null));
        return values;
    }
}
