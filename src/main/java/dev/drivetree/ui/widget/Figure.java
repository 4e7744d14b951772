package dev.drivetree.ui.widget;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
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
    public record Axis(String name, @Nullable List<String> labels, String prefix, boolean percent) {
        public static Axis of(String name, Node node) {
            return new Axis(name, null, NumberDisplay.currency(node), node.get(Field.FORMAT) == NumberStyle.PERCENT);
        }

        public static Axis of(String name, List<String> labels) {
            return new Axis(name, labels, "", false);
        }
    }

    public record Key(String name, String tone) {}

    public record Tip(String title, List<List<String>> lines) {
        public static Tip of(String title, String name, String value) {
            return new Tip(title, List.of(List.of(name, value)));
        }
    }

    public record Bar(double x0, double x1, double y0, double y1, String tone, String text, Tip tip) {}

    public record Stop(double x, Tip tip) {}

    public record Curve(String tone, List<@Nullable Double> values) {}

    public record Band(List<@Nullable Double> low, List<@Nullable Double> high) {}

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
