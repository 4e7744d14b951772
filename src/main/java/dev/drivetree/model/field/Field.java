package dev.drivetree.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.link.Renames;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.model.script.LibraryParameters;
import dev.drivetree.model.script.OnFailure;
import dev.drivetree.model.time.LastActualDay;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One property of a part of a model. Each is declared here once; edits, the log, storage and the model file all
 * work from the declaration. Names and defaults are stored, so they never change.
 */
public final class Field<V> {
    private static final Map<String, Field<?>> BY_NAME = new HashMap<>();
    private static final List<Field<?>> MENTIONING = new ArrayList<>();

    public static final Field<String> NAME = declare("name", Codecs.NAME, "");
    public static final Field<String> DESCRIPTION = declare("description", Codecs.text(Limits.PROSE_LENGTH), "");
    public static final Field<Timeline> TIMELINE = declare("timeline", Codecs.TIMELINE, Timeline.DEFAULT);
    public static final Field<Optional<Long>> PARENT = optional("parent", Codecs.ID);
    public static final Field<String> TEXT = declare("text", Codecs.text(Limits.PROSE_LENGTH), "");

    public static final Field<Long> PAGE = declare("page", Codecs.ID, 0L);
    public static final Field<Optional<Position>> POSITION = optional("position", Codecs.POSITION);
    /** A node's place among its page's rows in the Grid. Those without one come last, oldest first. */
    public static final Field<Optional<Long>> ROW = optional("row", Codecs.ID);

    public static final Field<String> UNIT = declare("unit", Codecs.LABEL, "");
    public static final Field<NumberStyle> FORMAT =
            declare("format", Codecs.choice(NumberStyle.class), NumberStyle.AUTO);
    public static final Field<Optional<Long>> DECIMALS = optional("decimals", Codecs.DECIMALS);
    public static final Field<RollUp> ROLL_UP = declare("rollUp", Codecs.choice(RollUp.class), RollUp.AUTO);
    public static final Field<Boolean> PUBLISH = declare("publish", Codecs.FLAG, false);

    public static final Field<Double> VALUE = declare("value", Codecs.NUMBER, 0.0);
    public static final Field<Optional<Slider>> SLIDER = optional("slider", Codecs.SLIDER);
    public static final Field<Series> VALUES = declare("values", Codecs.SERIES, Series.EMPTY);
    public static final Field<Fill> FILL = declare("fill", Codecs.choice(Fill.class), Fill.ZERO);
    public static final Field<String> FORMULA =
            declare("formula", Codecs.text(Limits.FORMULA_LENGTH), "", NodeNames.IN_FORMULA);
    /** A formula that gives the node's value in actual periods. */
    public static final Field<String> ACTUALS =
            declare("actuals", Codecs.text(Limits.FORMULA_LENGTH), "", NodeNames.IN_FORMULA);

    /** What a relative override adjusts: the node as it would be without it. Only a resolved model has it. */
    public static final Field<Optional<Node>> INHERITED =
            declare("inherited", Codecs.optional(Codecs.DEFINITION), Optional.empty(), NodeNames.IN_DEFINITION);

    public static final Field<List<String>> INPUTS = declare("inputs", Codecs.NAMES, List.of(), NodeNames.DRAWN);
    public static final Field<String> OF = declare("of", Codecs.LABEL, "", NodeNames.ONE);
    public static final Field<InitialValue> INITIAL =
            declare("initial", Codecs.INITIAL, new InitialValue.Constant(0), NodeNames.IN_INITIAL);

    /** The names of the dimensions that an input is broken down by, or that a formula is by at least. */
    public static final Field<List<String>> BY = declare("by", Codecs.NAMES, List.of(), NodeNames.DIMENSIONS);

    public static final Field<Total> TOTAL = declare("total", Codecs.choice(Total.class), Total.AUTO);
    public static final Field<Long> DIMENSION = declare("dimension", Codecs.ID, 0L);
    public static final Field<List<Long>> PARENT_DIMENSIONS = declare("parentDimensions", Codecs.IDS, List.of());
    /** An item's parents. */
    public static final Field<ItemSet> IN = declare("in", Codecs.ITEMS, ItemSet.NONE);
    /** The items of a typed cell, or of what an override sets. */
    public static final Field<ItemSet> AT = declare("at", Codecs.ITEMS, ItemSet.NONE);
    /** The model keeps this up to date from its parts. It is not stored with the node. */
    public static final Field<TypedCells> CELLS = declare("typedCells", Codecs.TYPED_CELLS, TypedCells.NONE);
    /** Only a resolved model has it. */
    public static final Field<List<SliceOverride>> SLICES =
            declare("sliceOverrides", Codecs.SLICES, List.of(), NodeNames.IN_SLICES);
    /** The node as Baseline has it, whose dimensions it keeps under any override. Only a resolved model has it. */
    public static final Field<Optional<Node>> ORIGINAL = optional("original", Codecs.DEFINITION);

    public static final Field<List<DatasourceLink>> DATASOURCES = declare(
            "datasources",
            Codecs.list(DatasourceLink::read, DatasourceLink::toJson, DatasourceLink::checked),
            List.of());
    public static final Field<String> DATASOURCE = declare("datasource", Codecs.LABEL, "");
    public static final Field<String> DATE_COLUMN = declare("dateColumn", Codecs.LABEL, "");
    public static final Field<List<String>> LOADS = declare("loads", Codecs.LOAD_IDS, List.of());
    public static final Field<List<RowFilter>> FILTERS = declare("filters", Codecs.FILTERS, List.of());

    public static final Field<List<Calculation>> CALCULATIONS = declare(
            "calculations", Codecs.list(Calculation::read, Calculation::toJson, Calculation::checked), List.of());
    public static final Field<Boolean> COPY_INPUT = declare("copyInput", Codecs.FLAG, false);
    public static final Field<Boolean> EACH_INPUT = declare("eachInput", Codecs.FLAG, false);
    public static final Field<OnFailure> ON_FAILURE =
            declare("onFailure", Codecs.choice(OnFailure.class), OnFailure.ERROR);

    public static final Field<String> NODE_ID = declare("nodeId", Codecs.LABEL, "");
    public static final Field<Map<String, JsonNode>> PARAMETERS =
            declare("parameters", LibraryParameters.CODEC, Map.of());

    public static final Field<Optional<Long>> STUDY = optional("study", Codecs.ID);
    public static final Field<Optional<LocalDateTime>> START = optional("start", Codecs.START);
    public static final Field<Optional<LastActualDay>> ACTUALS_UNTIL = optional("actualsUntil", Codecs.LAST_ACTUAL_DAY);
    public static final Field<Long> LAYER = declare("layer", Codecs.ID, 0L);
    public static final Field<Long> NODE = declare("node", Codecs.ID, 0L);
    public static final Field<Replacement> OVERRIDE =
            declare("override", Codecs.REPLACEMENT, new Replacement.ByNumber(0), NodeNames.IN_OVERRIDE);

    private final String name;
    private final Codec<V> codec;
    private final V fallback;
    private final @Nullable NodeNames<V> nodeNames;

    private Field(String name, Codec<V> codec, V fallback, @Nullable NodeNames<V> nodeNames) {
        this.nodeNames = nodeNames;
        this.name = name;
        this.codec = codec;
        this.fallback = fallback;
    }

    public static Optional<Field<?>> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Those whose values can name nodes. */
    public static List<Field<?>> mentioningNodes() {
        return Collections.unmodifiableList(MENTIONING);
    }

    private static <V> Field<V> declare(String name, Codec<V> codec, V fallback) {
        return declare(name, codec, fallback, null);
    }

    private static <V> Field<V> declare(String name, Codec<V> codec, V fallback, @Nullable NodeNames<V> nodeNames) {
        Field<V> field = new Field<>(name, codec, fallback, nodeNames);
        BY_NAME.put(name, field);
        if (nodeNames != null) {
            MENTIONING.add(field);
        }
        return field;
    }

    private static <V> Field<Optional<V>> optional(String name, Codec<V> codec) {
        return declare(name, Codecs.optional(codec), Optional.empty());
    }

    public String name() {
        return name;
    }

    public V fallback() {
        return fallback;
    }

    /** The value as it would be kept. */
    public V check(V value) {
        return codec.check().apply(value);
    }

    public V read(JsonNode json) {
        return check(codec.read().apply(json));
    }

    public JsonNode write(V value) {
        return codec.write().apply(value);
    }

    /** For a person to read: without the punctuation of JSON. */
    public String show(V value) {
        return codec.show().apply(value);
    }

    public boolean mentionsNodes() {
        return nodeNames != null;
    }

    /** The names in its value that a result is worked out from, with repeats. Links drawn by hand are not among them. */
    public List<String> typedNames(Fields fields) {
        return nodeNames == null || nodeNames.drawn() || !fields.has(this)
                ? List.of()
                : nodeNames.in().apply(fields.get(this));
    }

    /** The value with its mentions of nodes brought up to date. */
    public V renamed(V value, Renames renames) {
        V renamed = nodeNames == null ? value : nodeNames.renamed().apply(value, renames);
        return renamed.equals(value) ? value : check(renamed);
    }

    @Override
    public String toString() {
        return name;
    }
}
