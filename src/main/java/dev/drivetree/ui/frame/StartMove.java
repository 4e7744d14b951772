package dev.drivetree.ui.frame;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.time.Duration;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What keeps typed values on their dates when a timeline starts elsewhere. They are stored by period, so each list of
 * them is shifted: series, values typed over formulas, their typed cells, and all of those in scenarios.
 *
 * @param model as the person sees it, before the move
 */
record StartMove(Model model, Timeline wanted) {
    private static final double DAYS_IN_A_WEEK = 7;

    /** How many periods later it starts, to the nearest. With another step no period keeps its date, so it is 0. */
    long periods() {
        Timeline now = model.timeline();
        if (now.step() != wanted.step()) {
            return 0;
        }
        long months = ChronoUnit.MONTHS.between(YearMonth.from(now.start()), YearMonth.from(wanted.start()));
        Duration time = Duration.between(now.start(), wanted.start());
        return switch (now.step()) {
            case HOUR -> time.toHours();
            case DAY -> time.toDays();
            case WEEK -> Math.round(time.toDays() / DAYS_IN_A_WEEK);
            case MONTH -> months;
            case QUARTER -> Math.round(months / 3.0);
            case YEAR -> Math.round(months / 12.0);
        };
    }

    /** Each shifts what is stored by the time it is made, so that a teammate's newest values are kept too. */
    List<Edit> edits() {
        return Stream.<Edit>concat(
                        model.nodes().stream()
                                .flatMap(node -> holders(node)
                                        .map(holder -> new Edit.Deferred(now -> new Edit.SetField<>(
                                                holder.id(),
                                                Field.VALUES,
                                                shifted(now.require(holder.id()).get(Field.VALUES), fillOf((Node)
                                                        now.require(node.id()))))))),
                        overrides()
                                .map(override -> new Edit.Deferred(now -> new Edit.SetField<>(
                                        override.id(),
                                        Field.OVERRIDE,
                                        shifted(
                                                ((NodeOverride) now.require(override.id())).replacement(),
                                                nodeOf(override))))))
                .toList();
    }

    /** Such as "2 values of [Units] in Dear". */
    List<String> losses() {
        return Stream.concat(
                        model.nodes().stream()
                                .flatMap(node ->
                                        loss(holders(node).map(holder -> holder.get(Field.VALUES)), node.label())),
                        overrides()
                                .flatMap(override -> loss(
                                        typedIn(override.replacement()),
                                        nodeOf(override).label() + " in "
                                                + model.layers().nameOf(override.layer()))))
                .toList();
    }

    /** Their own values count from a start that does not move. */
    List<String> layersWithOwnStart() {
        return model.layers().all().stream()
                .filter(this::hasOwnStart)
                .map(layer -> model.layers().nameOf(layer.id()))
                .toList();
    }

    /** The node and its typed cells, where they have values. */
    private static Stream<Part> holders(Node node) {
        return Stream.<Part>concat(Stream.of(node), node.typedCells().all().stream())
                .filter(part -> part.get(Field.VALUES).length() > 0);
    }

    private Stream<NodeOverride> overrides() {
        return model.layers().all().stream()
                .filter(layer -> !hasOwnStart(layer))
                .flatMap(layer -> model.overridesIn(layer.id()).stream())
                .filter(override -> typedIn(override.replacement()).anyMatch(values -> values.length() > 0));
    }

    private boolean hasOwnStart(Layer layer) {
        return model.layers().chain(layer.id()).stream()
                .anyMatch(member -> member.start().isPresent());
    }

    private Node nodeOf(NodeOverride override) {
        return model.node(override.node()).orElseThrow();
    }

    private Stream<String> loss(Stream<Series> typed, String owner) {
        long lost = typed.mapToLong(values -> IntStream.range(
                                0, (int) Math.max(0, Math.min(periods(), values.length())))
                        .filter(period -> !values.isBlank(period))
                        .count())
                .sum();
        return lost == 0 ? Stream.empty() : Stream.of(Wording.count(lost, "value") + " of " + owner);
    }

    private static Stream<Series> typedIn(Replacement replacement) {
        if (replacement instanceof Replacement.ByFormula by) {
            return Stream.concat(Stream.of(by.typedOver()), by.of().stream().flatMap(StartMove::typedIn));
        }
        if (replacement instanceof Replacement.TypedOver typed) {
            return Stream.of(typed.values());
        }
        return replacement instanceof Replacement.BySeries series ? Stream.of(series.values()) : Stream.empty();
    }

    private Replacement shifted(Replacement replacement, Node node) {
        if (replacement instanceof Replacement.ByFormula by) {
            return new Replacement.ByFormula(
                    by.formula(), shifted(by.typedOver(), Fill.ZERO), by.of().map(inner -> shifted(inner, node)));
        }
        if (replacement instanceof Replacement.TypedOver typed) {
            return new Replacement.TypedOver(shifted(typed.values(), Fill.ZERO));
        }
        return replacement instanceof Replacement.BySeries series
                ? new Replacement.BySeries(shifted(series.values(), node.get(Field.FILL)))
                : replacement;
    }

    /** Where the new first period was filled from a value that is lost, it is typed in, so that no period changes. */
    private Series shifted(Series values, Fill fill) {
        if (values.length() == 0) {
            return values;
        }
        Limits.require(values.length() - periods(), Limits.PERIODS, "periods");
        int by = (int) Math.min(periods(), values.length());
        Series moved =
                Series.mapped(values.length() - by, period -> period + by < 0 ? Series.BLANK : values.at(period + by));
        boolean carries = fill != Fill.ZERO && IntStream.range(0, by).anyMatch(period -> !values.isBlank(period));
        return carries ? moved.with(0, values.filled(fill, by + 1)[by]) : moved;
    }

    /** A blank over a formula leaves the period to that formula. */
    private static Fill fillOf(Node node) {
        return node.kind() == NodeKind.SERIES ? node.get(Field.FILL) : Fill.ZERO;
    }
}
