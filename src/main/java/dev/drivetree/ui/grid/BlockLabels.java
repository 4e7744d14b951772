package dev.drivetree.ui.grid;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.TypedDate;
import dev.drivetree.ui.form.TypedNumber;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what the labels of a pasted block mean for one node. Each column of labels, and the heading, is read as a whole. */
final class BlockLabels implements BlockLayout.Words {
    private static final Pattern TOTAL = Pattern.compile("(?is)(grand |sub-?)?totals?\\b.*|.*\\b(sub)?totals?|sum|all");
    /** The columns of the Grid's own download that name no item. */
    private static final Set<String> OTHER_TITLES = Set.of("node", "unit");

    private static final Set<String> CAPTIONS = Set.of("value", "values", "amount");

    /**
     * With none of these, it says nothing.
     *
     * @param axis that of the item that it names, or would name once that is added
     * @param total whether it heads a total of other rows or columns
     */
    record Label(String text, @Nullable Axis axis, @Nullable Item item, OptionalInt period, boolean total) {
        static Label plain(String text, boolean total) {
            return new Label(text, null, null, OptionalInt.empty(), total);
        }
    }

    private final Model model;
    private final Node node;
    private final Shape shape;
    private final Locale locale;
    private final PeriodNames periods;
    /** The node's own dimensions, and then their parents. */
    private final List<Axis> axes;

    BlockLabels(Model model, Node node, Shape shape, int period, Locale locale) {
        this.model = model;
        this.node = node;
        this.shape = shape;
        this.locale = locale;
        this.periods = new PeriodNames(model.timeline(), locale, period);
        Stream<Axis> parents = shape.axes().stream()
                .flatMap(axis -> model.dimensions().ancestorsOf(axis.dimension()).stream())
                .map(parent -> model.dimensions().axis(parent.id()));
        this.axes = Stream.concat(shape.axes().stream(), parents).distinct().toList();
    }

    @Override
    public boolean isNumber(String text) {
        return TypedNumber.isOne(text, locale);
    }

    @Override
    public boolean isDate(String text) {
        NumberStyle style = node.get(Field.FORMAT);
        return style == NumberStyle.DATE
                ? !isNumber(text) && periods.periodOf(text).isPresent()
                : style == NumberStyle.AUTO && TypedDate.looksLikeOne(text, locale);
    }

    @Override
    public boolean isKnown(String text) {
        return axes.stream().anyMatch(axis -> item(axis, text).isPresent())
                || isPeriod(text)
                || periods.isRolledUp(text);
    }

    @Override
    public boolean isTitle(String text) {
        return titled(text).isPresent() || OTHER_TITLES.contains(Names.key(text));
    }

    /**
     * The labels of each column of labels, and last those of the heading.
     *
     * @param fixed the items of the row that is pasted into. Unknown labels go to another dimension first
     */
    List<List<Label>> read(BlockLayout block, ItemSet fixed) {
        int count = block.labelColumns();
        List<List<String>> lines = new ArrayList<>(
                IntStream.range(0, count).mapToObj(block::column).toList());
        lines.add(block.across());
        Map<Integer, Axis> chosen = new HashMap<>();
        IntStream.range(0, count)
                .forEach(line -> titled(block.heading().get(line)).ifPresent(axis -> chosen.put(line, axis)));
        int ofPeriods = -1;
        List<Integer> unknown = new ArrayList<>();
        for (int line = 0; line <= count; line++) {
            List<String> texts = lines.get(line);
            if (line < count && Names.key(block.heading().get(line)).equals("unit") && !chosen.containsKey(line)) {
                lines.set(line, Collections.nCopies(texts.size(), ""));
            } else if (!chosen.containsKey(line)) {
                Optional<Axis> best = bestFor(texts, chosen.values());
                long items = best.map(axis -> matches(axis, texts)).orElse(0L);
                // Cohorts are named like periods, and then it is the heading that has the periods.
                long dates = ofPeriods >= 0 || (line < count && items > 0)
                        ? 0
                        : texts.stream().filter(this::isPeriod).count();
                if (dates > 0 && dates >= items) {
                    ofPeriods = line;
                } else if (best.isPresent()) {
                    chosen.put(line, best.get());
                } else if (texts.stream()
                        .anyMatch(text -> !saysNothing(text) && !isTotal(text) && !periods.isRolledUp(text))) {
                    unknown.add(line);
                }
            }
        }
        for (int line : unknown) {
            free(chosen.values(), fixed, line < count || block.across().size() > 1)
                    .ifPresent(axis -> chosen.put(line, axis));
        }
        List<List<Label>> labels = new ArrayList<>();
        for (int line = 0; line <= count; line++) {
            Axis axis = chosen.get(line);
            // A lone column of values may have any caption.
            boolean caption = line == count
                    && line != ofPeriods
                    && block.across().size() == 1
                    && !periods.isRolledUp(block.across().get(0));
            labels.add(lines.get(line).stream()
                    .map(text -> axis != null
                            ? itemLabel(text, axis, chosen.values())
                            : caption ? Label.plain(text, false) : periodLabel(text))
                    .toList());
        }
        return labels;
    }

    /** One of the node's own dimensions goes before a parent, whose rows are then its subtotals. */
    private Optional<Axis> bestFor(List<String> texts, Collection<Axis> taken) {
        return axes.stream()
                .filter(axis -> !taken.contains(axis) && matches(axis, texts) > 0)
                .max(Comparator.<Axis, Boolean>comparing(shape.axes()::contains)
                        .thenComparingLong(axis -> matches(axis, texts)));
    }

    /** @param evenIfFixed whether a dimension will do that the row already has an item of */
    private Optional<Axis> free(Collection<Axis> taken, ItemSet fixed, boolean evenIfFixed) {
        Predicate<Axis> isFixed = axis -> fixed.ids().anyMatch(id -> axis.placeOf(id) != Axis.NONE);
        return shape.axes().stream()
                .filter(axis -> !taken.contains(axis) && (evenIfFixed || !isFixed.test(axis)))
                .min(Comparator.comparing(isFixed::test));
    }

    private Label itemLabel(String text, Axis own, Collection<Axis> taken) {
        Optional<Item> found = Stream.concat(Stream.of(own), axes.stream().filter(axis -> !taken.contains(axis)))
                .flatMap(axis -> item(axis, text).stream())
                .findFirst();
        if (found.isPresent()) {
            return new Label(text, model.dimensions().axisOf(found.get()), found.get(), OptionalInt.empty(), false);
        }
        if (saysNothing(text) || isTotal(text)) {
            return Label.plain(text, isTotal(text));
        }
        refuseOtherNode(text);
        return new Label(text, own, null, OptionalInt.empty(), false);
    }

    private Label periodLabel(String text) {
        Timeline timeline = model.timeline();
        OptionalLong period = periods.periodOf(text);
        if (period.isEmpty() && (saysNothing(text) || isTotal(text) || periods.isRolledUp(text))) {
            return Label.plain(text, !saysNothing(text));
        }
        if (period.isEmpty() || period.getAsLong() < 0 || period.getAsLong() >= timeline.periods()) {
            refuseOtherNode(text);
            throw new ModelException("Nothing was pasted, because “" + Json.shortened(text) + "” is no period from "
                    + PeriodLabels.of(timeline, 0) + " to " + PeriodLabels.of(timeline, timeline.periods() - 1)
                    + (period.isPresent()
                            ? ". Leave it out, or lengthen the timeline."
                            : ", and " + node.label() + " is only by " + shape.words()
                                    + ". Leave it out, or mend it."));
        }
        return new Label(text, null, null, OptionalInt.of((int) period.getAsLong()), false);
    }

    private void refuseOtherNode(String text) {
        model.node(text).ifPresent(other -> {
            throw new ModelException("Nothing was pasted, because the block also has " + other.label()
                    + ". Paste the items of one node at a time.");
        });
    }

    private boolean isPeriod(String text) {
        return periods.periodOf(text).isPresent();
    }

    private boolean saysNothing(String text) {
        return text.isEmpty() || Names.key(text).equals(Names.key(node.name())) || CAPTIONS.contains(Names.key(text));
    }

    private boolean isTotal(String text) {
        return !saysNothing(text) && TOTAL.matcher(text).matches();
    }

    private long matches(Axis axis, List<String> texts) {
        return texts.stream().filter(text -> item(axis, text).isPresent()).count();
    }

    private Optional<Item> item(Axis axis, String text) {
        return text.isEmpty() ? Optional.empty() : model.dimensions().item(axis.id(), text);
    }

    private Optional<Axis> titled(String text) {
        return axes.stream()
                .filter(axis -> Names.key(axis.name()).equals(Names.key(text)))
                .findFirst();
    }
}
