package dev.drivetree.ui.workbench;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.ui.form.Toasts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The edits that typing at an address comes to, in Baseline or a scenario. A cell takes what is typed. A flow's total or
 * subtotal spreads it over its cells in proportion, and a rate's sets every cell.
 */
public final class CellEntry {
    private static final int MOST_CELLS = 100_000;
    /** Each becomes an override of its own. */
    public static final int MOST_CELLS_IN_SCENARIO = 2_000;

    /**
     * @param edits for {@link Workbench#enter}
     * @param note tells the person how far the entry reached. Empty where that is plain
     */
    public record Entered(List<Edit> edits, String note) {
        /** Several entries as one step. */
        public static Entered together(List<Entered> entries) {
            List<String> notes = entries.stream().flatMap(Entered::notes).toList();
            return new Entered(
                    entries.stream()
                            .flatMap(entry -> entry.edits().stream())
                            .distinct()
                            .toList(),
                    notes.isEmpty()
                            ? ""
                            : notes.get(0)
                                    + (notes.size() == 1
                                            ? ""
                                            : " The same goes for " + Wording.count(notes.size() - 1, "more total")
                                                    + "."));
        }

        /** The note, where there is one. */
        public Stream<String> notes() {
            return Stream.of(note).filter(text -> !text.isEmpty());
        }

        public void enter(Workbench workbench, EditContext context) {
            workbench.enter(context, edits, () -> Toasts.info(notes()));
        }
    }

    private final EditContext context;
    private final Results results;
    private final ResultAddress address;
    private final Locale locale;
    private final Node node;
    private final Dimensions dimensions;
    private final Shape shape;

    /** @param results of the context's layer. They give a formula's dimensions, and the proportions of its cells */
    public CellEntry(EditContext context, Results results, ResultAddress address, Locale locale) {
        this.context = context;
        this.results = results;
        this.address = address;
        this.locale = locale;
        this.dimensions = context.model().dimensions();
        this.node = context.model()
                .node(address.node())
                .filter(found -> dimensions.hasAll(address.items()))
                .orElseThrow(() -> new ModelException("That has been deleted in the meantime."));
        this.shape = shapeOf(node, context.model(), results);
        if (!shape.fits(address.items())) {
            throw new ModelException("There is no " + label() + ", because " + node.label()
                    + (shape.isSingle() ? " has no dimensions." : " is by " + shape.words() + "."));
        }
    }

    /** In the scenario that is shown. */
    public static CellEntry at(Workbench workbench, ResultAddress address) {
        return new CellEntry(
                workbench.editContext(), workbench.results().of(workbench.layer()), address, workbench.locale());
    }

    /** What a node is by, with the items of a model that may be ahead of the results. */
    public static Shape shapeOf(Node node, Model model, Results results) {
        Shapes known = results.evaluation().shapes();
        if (model.dimensions().isEmpty() || known.refusals().containsKey(node.id())) {
            return Shape.SINGLE;
        }
        if (node.isInput()
                && node.get(Field.SLICES).isEmpty()
                && node.get(Field.ORIGINAL).isEmpty()) {
            return model.dimensions().shapeOf(node.get(Field.BY));
        }
        return Shape.of(known.of(node.id()).axes().stream()
                .filter(axis -> model.dimensions().find(axis.id()).isPresent())
                .map(axis -> model.dimensions().axis(axis.id()))
                .toList());
    }

    /** As in a form: what is one number for every period stays so, whichever period is shown. */
    public Entered typed(int period, String text) {
        return typed(period, text, node.get(Field.FORMAT));
    }

    /** @param readAs automatic for a paste, whose numbers mean what they say */
    public Entered typed(int period, String text, NumberStyle readAs) {
        if (shape.isSingle()) {
            return new Entered(NumberEntry.in(context.layer(), node, period, List.of(text), readAs, locale), "");
        }
        return texts(
                Adjustments.typedAs(node) == NodeKind.NUMBER
                                && IntStream.of(shape.cellsIn(address.items()))
                                        .mapToObj(this::cell)
                                        .allMatch(Cell::isOneNumber)
                        ? 0
                        : period,
                List.of(text),
                readAs);
    }

    /** One text for each period from the first, for a node with dimensions. In a scenario, +10% adjusts every period. */
    public Entered texts(int first, List<String> texts, NumberStyle readAs) {
        return texts(first, texts, readAs, period -> false);
    }

    /** Pasted texts for some periods. Those between them stay as they are. */
    public Entered texts(SortedMap<Integer, String> byPeriod) {
        int first = byPeriod.firstKey();
        List<String> texts = IntStream.rangeClosed(first, byPeriod.lastKey())
                .mapToObj(period -> byPeriod.getOrDefault(period, ""))
                .toList();
        return texts(first, texts, NumberStyle.AUTO, period -> !byPeriod.containsKey(period));
    }

    private Entered texts(int first, List<String> texts, NumberStyle readAs, IntPredicate kept) {
        if (!isOnBaseline() && NumberEntry.isAdjustment(node, texts)) {
            Edit.SetOverride whole =
                    (Edit.SetOverride) NumberEntry.in(context.layer(), node, first, texts, readAs, locale)
                            .get(0);
            return overridden(whole.replacement());
        }
        Node read = node.restsOnInput() ? node.as(NodeKind.SERIES).with(Field.CELLS, node.typedCells()) : node;
        List<Edit> edits = new ArrayList<>();
        String note = "";
        for (Edit edit : NumberEntry.in(context.layer(), read, first, texts, readAs, locale)) {
            if (edit instanceof Edit.EnterValues typed) {
                Entered entered = values(first, typed.values(), kept);
                edits.addAll(entered.edits());
                note = entered.note();
            } else {
                edits.add(edit);
            }
        }
        return new Entered(edits, note);
    }

    /**
     * Where a cell is one number, a number in the first period replaces it, and one in a later period holds from there on.
     *
     * @param values one for each period from the first. NaN blanks a period
     */
    public Entered values(int first, List<Double> values) {
        return values(first, values, period -> false);
    }

    private Entered values(int first, List<Double> values, IntPredicate kept) {
        int[] covered = shape.cellsIn(address.items());
        if (covered.length == 0) {
            throw new ModelException(
                    label() + " has no cells to hold a number. Add items to " + shape.words() + " first.");
        }
        boolean blank = values.stream().allMatch(value -> value.isNaN());
        boolean spreads = covered.length > 1
                && !blank
                && results.evaluation().rollUps().total(address).adds();
        String everyCell = covered.length == 1 || blank
                ? ""
                : String.format(locale, "All %,d cells of %s now have that number.", covered.length, label());
        if (!spreads
                && !blank
                && covered.length > 1
                && node.kind() == NodeKind.NUMBER
                && isOneNumber(first, values)
                && canSetAtOnce()) {
            return new Entered(setAtOnce(values.get(0)), everyCell);
        }
        requireFew(covered.length);
        List<Cell> cells = IntStream.of(covered).mapToObj(this::cell).toList();
        Spread spread = spreads
                ? Spread.of(label(), values, cells.size(), index -> numbers(cells.get(index), first, values.size()))
                : null;
        IntFunction<List<Double>> share = index -> cells.get(index)
                .keeping(kept, first, spread == null ? values : spread.shares().get(index));
        boolean converts = isOnBaseline()
                && node.kind() == NodeKind.NUMBER
                && !blank
                && IntStream.range(0, cells.size())
                        .anyMatch(index -> !isOneNumber(first, share.apply(index))
                                && !repeats(cells.get(index), share.apply(index)));
        List<Edit> edits = new ArrayList<>();
        if (converts) {
            edits.add(new Edit.ChangeKind(node.id(), NodeKind.SERIES));
        }
        for (int index = 0; index < cells.size(); index++) {
            inCell(cells.get(index), first, share.apply(index), converts).ifPresent(edits::add);
        }
        return new Entered(
                edits,
                spread == null
                        ? everyCell
                        : String.format(
                                locale,
                                "%s was spread %s over its %,d cells.",
                                label(),
                                spread.even() ? "evenly" : "in proportion",
                                cells.size()));
    }

    /** @param definition the node as this cell has it */
    private record Cell(ResultAddress address, Node definition) {
        boolean isOneNumber() {
            return Adjustments.typedAs(definition) == NodeKind.NUMBER
                    && definition.typedOver().length() == 0;
        }

        /** The values, with what it has now in the periods that are kept. */
        List<Double> keeping(IntPredicate kept, int first, List<Double> values) {
            return IntStream.range(first, first + values.size())
                    .mapToObj(period -> kept.test(period)
                            ? typedIn(period)
                            : values.get(period - first).doubleValue())
                    .toList();
        }

        private double typedIn(int period) {
            return isOneNumber()
                    ? Adjustments.number(definition)
                    : definition.get(Field.VALUES).at(period);
        }
    }

    private Cell cell(int index) {
        ItemSet items = shape.itemSetAt(index);
        return new Cell(new ResultAddress(node.id(), items), node.inCell(items, dimensions));
    }

    /** @param converts whether the node is becoming a series, whose blanks carry its numbers forward */
    private Optional<Edit> inCell(Cell cell, int first, List<Double> values, boolean converts) {
        if (!cell.isOneNumber()) {
            boolean nothingToClear = values.stream().allMatch(value -> value.isNaN())
                    && IntStream.range(first, first + values.size())
                            .allMatch(cell.definition().get(Field.VALUES)::isBlank);
            return nothingToClear
                    ? Optional.empty()
                    : Optional.of(new Edit.EnterCellValues(cell.address(), first, values));
        }
        if (values.stream().allMatch(value -> value.isNaN())) {
            return Optional.of(new Edit.SetCell(cell.address(), OptionalDouble.empty()));
        }
        if (isOneNumber(first, values)) {
            return Optional.of(new Edit.SetCell(cell.address(), OptionalDouble.of(values.get(0))));
        }
        if (repeats(cell, values)) {
            return Optional.empty();
        }
        double old = Adjustments.number(cell.definition());
        // A blank among several is nothing, and several change only their own periods.
        List<Double> entered = new ArrayList<>(
                values.stream().map(value -> value.isNaN() ? 0 : value).toList());
        if (values.size() > 1 && first + values.size() < periods()) {
            entered.add(old);
        }
        if (converts) {
            return Optional.of(new Edit.EnterCellValues(cell.address(), first, entered));
        }
        Series series = Series.of(old)
                .with(first, entered.stream().mapToDouble(Double::doubleValue).toArray());
        // Every period is filled in, because a scenario cannot have a rule of its own for blanks.
        Series filled = Series.of(series.filled(Fill.FORWARD, Math.max(periods(), series.length())));
        return Optional.of(
                new Edit.SetOverride(context.layer(), cell.address(), Optional.of(new Replacement.BySeries(filled))));
    }

    private boolean isOneNumber(int first, List<Double> values) {
        return first == 0
                && (values.size() == 1 || values.size() >= periods())
                && values.stream().distinct().count() == 1;
    }

    private static boolean repeats(Cell cell, List<Double> values) {
        double old = Adjustments.number(cell.definition());
        return values.stream().allMatch(value -> value == old);
    }

    /** Whether one number can stand for all the cells, so that items added later have it too. */
    private boolean canSetAtOnce() {
        return isOnBaseline()
                ? address.items().isEmpty()
                : ownOverrides()
                        .allMatch(other ->
                                other.items().isEmpty() || dimensions.isWithin(other.items(), address.items()));
    }

    private List<Edit> setAtOnce(double value) {
        if (!isOnBaseline()) {
            return overridden(Optional.of(new Replacement.ByNumber(value))).edits();
        }
        return Stream.<Edit>concat(
                        Stream.of(new Edit.SetField<>(node.id(), Field.VALUE, value)),
                        node.typedCells().all().stream()
                                .map(cell -> new Edit.SetCell(cell.address(), OptionalDouble.empty())))
                .toList();
    }

    /** The scenario's narrower overrides go, because they would win. */
    private Entered overridden(Optional<Replacement> replacement) {
        List<Edit> edits = new ArrayList<>();
        ownOverrides()
                .filter(other -> !other.equals(address) && dimensions.isWithin(other.items(), address.items()))
                .forEach(other -> edits.add(new Edit.SetOverride(context.layer(), other, Optional.empty())));
        String note = edits.isEmpty()
                ? ""
                : "That replaced " + Wording.count(edits.size(), "change") + " to parts of " + label()
                        + " in this scenario.";
        edits.add(0, new Edit.SetOverride(context.layer(), address, replacement));
        return new Entered(edits, note);
    }

    private Stream<ResultAddress> ownOverrides() {
        return context.model().layers().ownOfNode(context.layer(), node.id()).stream()
                .map(NodeOverride::address)
                .filter(other -> dimensions.hasAll(other.items()));
    }

    /** Typed numbers are read from the model, which the results may lag. */
    private double[] numbers(Cell cell, int first, int count) {
        Node definition = cell.definition();
        IntStream periods = IntStream.range(first, first + count);
        if (cell.isOneNumber()) {
            return periods.mapToDouble(period -> Adjustments.number(definition)).toArray();
        }
        if (definition.kind() == NodeKind.SERIES) {
            double[] filled = definition.get(Field.VALUES).filled(definition.get(Field.FILL), first + count);
            return periods.mapToDouble(period -> filled[period]).toArray();
        }
        if (!results.model().node(node.id()).equals(Optional.of(node))
                || !results.shape(node.id()).fits(cell.address().items())
                || results.isOutOfDate(address)) {
            throw new ModelException(node.label() + " is still being calculated. Try again in a moment.");
        }
        Vector shown = results.values(cell.address());
        return periods.mapToDouble(period -> shown.number(Math.min(period, periods() - 1)))
                .toArray();
    }

    private void requireFew(int cells) {
        int most = isOnBaseline() ? MOST_CELLS : MOST_CELLS_IN_SCENARIO;
        if (cells > most) {
            throw new ModelException(String.format(
                    locale,
                    "%s has %,d cells, and one entry can change %,d. Type in a part of it%s.",
                    label(),
                    cells,
                    most,
                    isOnBaseline() ? "" : ", or type a change such as +10%"));
        }
    }

    private String label() {
        return node.label() + dimensions.written(address.items());
    }

    private boolean isOnBaseline() {
        return context.layer() == Layer.BASELINE;
    }

    private int periods() {
        return context.model().timeline().periods();
    }
}
