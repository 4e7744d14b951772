package dev.drivetree.model.field;

import static dev.drivetree.model.json.Json.NODES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.LastActualDay;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The types of value that a field can hold. */
public final class Codecs {
    private static final int MOST_DECIMALS = 10;
    private static final int MOST_ITEMS = 1_000;

    static final Codec<Boolean> FLAG = new Codec<>(Json::flag, NODES::booleanNode);
    static final Codec<Long> ID = new Codec<>(Json::wholeNumber, NODES::numberNode);
    static final Codec<Double> NUMBER = new Codec<>(Json::number, Json::of, Codecs::finite);
    static final Codec<String> NAME = new Codec<>(Json::text, NODES::textNode, Codecs::name);
    static final Codec<String> LABEL = new Codec<>(Json::text, NODES::textNode, Codecs::label);
    static final Codec<Series> SERIES = new Codec<>(Codecs::readSeries, Codecs::writeSeries);
    static final Codec<Timeline> TIMELINE = new Codec<>(Codecs::readTimeline, Codecs::writeTimeline);

    static final Codec<Replacement> REPLACEMENT = new Codec<>(Replacement::read, Replacement::toJson);

    static final Codec<LocalDateTime> START = new Codec<>(
            Codecs::readStart,
            start -> NODES.textNode(Timeline.DEFAULT.startingAt(start).isoStartOf(0)),
            start -> Timeline.DEFAULT.startingAt(start).start());

    static final Codec<LastActualDay> LAST_ACTUAL_DAY = new Codec<>(LastActualDay::read, LastActualDay::toJson);

    static final Codec<List<Long>> IDS = list(
            Json::wholeNumber, NODES::numberNode, ids -> ids.stream().distinct().toList());
    static final Codec<ItemSet> ITEMS = new Codec<>(
            json -> ItemSet.of(
                    IDS.read().apply(json).stream().mapToLong(Long::longValue).toArray()),
            items -> IDS.write().apply(items.ids().boxed().toList()));

    static final Codec<Node> DEFINITION = unstored(Node::logic);
    static final Codec<TypedCells> TYPED_CELLS = unstored(cells -> cells.all().stream()
            .map(cell -> cell.fields().toJson(TypedCell.SCHEMA).toString())
            .collect(Collectors.joining()));
    static final Codec<List<SliceOverride>> SLICES = unstored(slices -> slices.stream()
            .map(slice -> slice.items() + " " + slice.replacement().toJson() + slice.startsAdjusting())
            .collect(Collectors.joining()));

    static final Codec<Long> DECIMALS = new Codec<>(Json::wholeNumber, NODES::numberNode, decimals -> {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new ModelException("Decimals must be from 0 to " + MOST_DECIMALS + ".");
        }
        return decimals;
    });

    static final Codec<List<String>> NAMES =
            list(item -> name(Json.text(item)), NODES::textNode, Codecs::distinctNames);
    static final Codec<List<String>> LOAD_IDS = list(Json::spelling, NODES::textNode, Codecs::distinctNames);

    static final Codec<List<RowFilter>> FILTERS = Codecs.<RowFilter>list(
                    RowFilter::read, RowFilter::toJson, Codecs::few)
            .shownAs(filters -> filters.stream().map(RowFilter::words).collect(Collectors.joining(" and ")));

    static final Codec<Position> POSITION = new Codec<>(
            json -> new Position(
                    Json.required(Json.object(json, List.of("x", "y")), "x", Json::number),
                    Json.required(json, "y", Json::number)),
            position -> NODES.objectNode()
                    .<ObjectNode>set("x", Json.of(position.x()))
                    .set("y", Json.of(position.y())));

    static final Codec<Slider> SLIDER = new Codec<>(
            Codecs::readSlider,
            slider -> NODES.objectNode()
                    .<ObjectNode>set("min", Json.of(slider.min()))
                    .<ObjectNode>set("max", Json.of(slider.max()))
                    .set("step", Json.of(slider.step())));

    static final Codec<InitialValue> INITIAL = new Codec<>(
            json -> {
                Json.expect(json.isNumber() || json.isTextual(), "a number or a node's name", json);
                return json.isTextual()
                        ? new InitialValue.FromNode(json.textValue())
                        : new InitialValue.Constant(Json.number(json));
            },
            initial -> initial instanceof InitialValue.FromNode node
                    ? NODES.textNode(node.name())
                    : Json.of(((InitialValue.Constant) initial).value()),
            initial -> initial instanceof InitialValue.FromNode node
                    ? new InitialValue.FromNode(name(node.name()))
                    : new InitialValue.Constant(finite(((InitialValue.Constant) initial).value())));

    private Codecs() {}

    /** For a field that is never stored, and is written only to tell two values apart. */
    private static <V> Codec<V> unstored(Function<V, String> text) {
        return new Codec<>(
                json -> {
                    throw new ModelException("That field cannot be set.");
                },
                value -> NODES.textNode(text.apply(value)));
    }

    static Codec<String> text(int longest) {
        return new Codec<>(Json::text, NODES::textNode, text -> storable(text, longest));
    }

    static <E extends Enum<E>> Codec<E> choice(Class<E> type) {
        return new Codec<>(json -> Json.choice(json, type), constant -> NODES.textNode(Json.word(constant)));
    }

    static <V> Codec<Optional<V>> optional(Codec<V> codec) {
        return new Codec<>(
                json -> json.isNull()
                        ? Optional.empty()
                        : Optional.of(codec.read().apply(json)),
                value -> value.map(codec.write()).orElse(NODES.nullNode()),
                value -> value.map(codec.check()));
    }

    static <V> Codec<List<V>> list(
            Function<JsonNode, V> read, Function<V, JsonNode> write, UnaryOperator<List<V>> check) {
        return new Codec<>(
                json -> Json.list(json, read),
                items -> NODES.arrayNode().addAll(items.stream().map(write).toList()),
                check);
    }

    public static <V> List<V> few(List<V> items) {
        Limits.require(items.size(), MOST_ITEMS, "items in this list");
        return List.copyOf(items);
    }

    public static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new ModelException("That number is too large. The largest is about 1.8e308.");
        }
        return number + 0.0;
    }

    private static String name(String typed) {
        String name = label(typed);
        if (name.isEmpty()) {
            throw new ModelException("A name cannot be empty.");
        }
        return name;
    }

    private static String label(String typed) {
        return storable(Names.trim(typed), Limits.NAME_LENGTH);
    }

    /** Neither PostgreSQL nor UTF-8 can hold a NUL or half of a surrogate pair. */
    private static String storable(String text, int longest) {
        Limits.require(text.length(), longest, "characters");
        if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw new ModelException("The text holds a character that cannot be stored (NUL, or a broken emoji).");
        }
        return text;
    }

    private static List<String> distinctNames(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream()
                .map(Codecs::name)
                .filter(name -> seen.add(Names.key(name)))
                .toList();
    }

    private static Series readSeries(JsonNode json) {
        return Series.of(Json.list(json, item -> item.isNull() ? Series.BLANK : Json.number(item)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    private static JsonNode writeSeries(Series series) {
        ArrayNode values = NODES.arrayNode(series.length());
        for (int period = 0; period < series.length(); period++) {
            values.add(series.isBlank(period) ? NODES.nullNode() : Json.of(series.at(period)));
        }
        return values;
    }

    private static Slider readSlider(JsonNode json) {
        Json.object(json, List.of("min", "max", "step"));
        double min = Json.required(json, "min", Json::number);
        double max = Json.required(json, "max", Json::number);
        return json.hasNonNull("step")
                ? new Slider(min, max, Json.required(json, "step", Json::number))
                : Slider.over(min, max);
    }

    private static Timeline readTimeline(JsonNode json) {
        Json.object(json, List.of("start", "step", "periods", "yearStart", "actualsUntil"));
        long periods = Json.optional(json, "periods", Json::wholeNumber, 1L);
        Limits.require(periods, Limits.PERIODS, "periods");
        return new Timeline(
                Json.optional(json, "start", Codecs::readStart, Timeline.DEFAULT.start()),
                Json.optional(json, "step", step -> Json.choice(step, Timeline.Step.class), Timeline.DEFAULT.step()),
                (int) Math.max(0, periods),
                (int) Math.max(0, Math.min(13, Json.optional(json, "yearStart", Json::wholeNumber, 1L))),
                Json.optional(json, "actualsUntil", LastActualDay::read, LastActualDay.NONE)
                        .day());
    }

    private static LocalDateTime readStart(JsonNode json) {
        String text = Json.text(json);
        try {
            return text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
        } catch (DateTimeParseException notADate) {
            throw new ModelException("\"" + text + "\" is not a date. Write one like 2027-01-31 or 2027-01-31T06:00.");
        }
    }

    private static JsonNode writeTimeline(Timeline timeline) {
        ObjectNode json = NODES.objectNode()
                .put("start", timeline.isoStartOf(0))
                .put("step", Json.word(timeline.step()))
                .put("periods", timeline.periods());
        if (timeline.yearStart() != 1) {
            json.put("yearStart", timeline.yearStart());
        }
        timeline.actualsUntil().ifPresent(day -> json.put("actualsUntil", day.toString()));
        return json;
    }
}
