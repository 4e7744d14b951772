package dev.drivetree.ui.workbench;

import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.Problem;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Total;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results of one scenario or draft at one moment. It never changes, so a download may keep one, and two can be
 * compared at the same address. Values go by address; what is said of a formula goes by its node.
 */
public final class Results {
    private final Supplier<String> name;
    private final Evaluation evaluation;
    private final Set<Long> editedSince;
    private final NumberDisplay display;
    private final Supplier<RollUps> rollUps;
    private final Map<ResultAddress, Function<PeriodRange, Value>> rolledUp = new ConcurrentHashMap<>();

    private final Map<Long, List<Warning>> warnings = new ConcurrentHashMap<>();
    private final Map<ResultAddress, Node> rowFormats = new ConcurrentHashMap<>();

    private final Map<ResultAddress, CellRange> cellRanges = new ConcurrentHashMap<>();

    private record CellRange(int period, DoubleSummaryStatistics numbers) {}

    /** @param editedSince the parts that stored edits have changed since this evaluation */
    Results(
            Supplier<String> name,
            Evaluation evaluation,
            Set<Long> editedSince,
            NumberDisplay display,
            Supplier<RollUps> rollUps) {
        this.rollUps = rollUps;
        this.name = name;
        this.evaluation = evaluation;
        this.editedSince = editedSince;
        this.display = display;
    }

    /** As a heading or a legend gives it. */
    public String name() {
        return name.get();
    }

    /** The model that these results belong to, with the scenario's overrides put in. */
    public Model model() {
        return evaluation.model();
    }

    public NumberDisplay display() {
        return display;
    }

    /** The node as these results have it, whose format and unit its values take. */
    public Node node(ResultAddress address) {
        return model().node(address.node()).orElseThrow();
    }

    /** The node with one number of decimals for all its periods. */
    public Node rowFormat(ResultAddress address) {
        return rowFormats.computeIfAbsent(
                address,
                first -> RowDecimals.fixedFor(node(address), values(address).cells()));
    }

    /** The dimensions that a node is by. */
    public Shape shape(long node) {
        return evaluation.shapes().of(node);
    }

    /** The node's cell or subtotal for those of the items that concern it. Its total where none does. */
    public ResultAddress narrowed(Node node, ItemSet picked) {
        return new ResultAddress(node.id(), shape(node.id()).narrowedBy(picked));
    }

    /** Whether the address stands for a total or a subtotal, and not for one cell or a node without dimensions. */
    public boolean isTotal(ResultAddress address) {
        Shape shape = shape(address.node());
        return !shape.isSingle() && shape.cellOf(address.items()) == Axis.NONE;
    }

    /** As in "Leeds", "by Shop" or "North, by Shop": the address's items, and what it adds up. Empty without dimensions. */
    public String itemsText(ResultAddress address) {
        Shape open = openShape(address);
        return Stream.of(model().dimensions().words(address.items()), open.isSingle() ? "" : "by " + open.words())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** To follow a heading, as in " · North · sum over Shop". Empty without dimensions. */
    public String headingSuffix(ResultAddress address) {
        String items = model().dimensions().words(address.items());
        return (items.isEmpty() ? "" : " · " + items)
                + (isTotal(address)
                        ? " · " + totalRule(address).label() + " over "
                                + openShape(address).words()
                        : "");
    }

    /** Those of its node's dimensions of which an address covers more than one item. */
    public Shape openShape(ResultAddress address) {
        List<Item> fixed = model().dimensions().itemsIn(address.items());
        return shape(address.node())
                .without(axis -> fixed.stream()
                        .anyMatch(item -> model().dimensions().axisOf(item).decides(axis)));
    }

    public TotalRule totalRule(ResultAddress address) {
        return rollUps.get().total(address);
    }

    public Vector values(ResultAddress address) {
        return evaluation.values(address);
    }

    public Value value(ResultAddress address, int period) {
        return values(address).get(period);
    }

    /** That of the first cell for these items. Tables that differ have no total, but one of them tells their columns. */
    public Value sample(Node node, ItemSet picked, int period) {
        return evaluation
                .cells(narrowed(node, picked))
                .findFirst()
                .orElseGet(() -> values(node.address()))
                .get(period);
    }

    /** For a quarter, a year or any other range. */
    public Value value(ResultAddress address, PeriodRange range) {
        return range.length() == 1
                ? value(address, range.first())
                : rolledUp.computeIfAbsent(address, first -> rollUps.get().values(address, evaluation))
                        .apply(range);
    }

    public RollUpRule rollUpRule(ResultAddress address) {
        return rollUps.get().rule(address, values(address));
    }

    /** Looked for once, however many panels show them. */
    public List<Warning> warnings(Node node) {
        return warnings.computeIfAbsent(node.id(), id -> Warnings.of(node, evaluation));
    }

    /** As a card shows it, with its unit. */
    public String valueText(ResultAddress address, int period) {
        return rangeText(address, period)
                .map(range -> (range + " " + NumberDisplay.unitAfter(node(address))).strip())
                .orElseGet(() -> valueText(address, value(address, period)));
    }

    /** As in "3 – 4.5", for a rate whose cells differ. Their plain average would pass for a figure that nobody typed. */
    public Optional<String> rangeText(ResultAddress address, int period) {
        if (!isTotal(address)
                || totalRule(address).method() != Total.AVERAGE
                || !(value(address, period) instanceof NumberValue)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics numbers = cellRanges
                .compute(
                        address,
                        (same, known) -> known != null && known.period() == period
                                ? known
                                : new CellRange(
                                        period,
                                        evaluation
                                                .cells(address)
                                                .mapToDouble(cell -> cell.number(period))
                                                .summaryStatistics()))
                .numbers();
        return numbers.getMin() < numbers.getMax()
                ? Optional.of(display.brief(new NumberValue(numbers.getMin()), node(address)) + " – "
                        + display.brief(new NumberValue(numbers.getMax()), node(address)))
                : Optional.empty();
    }

    /** The same for any value that belongs to the address, such as a year's. */
    public String valueText(ResultAddress address, Value value) {
        Node node = node(address);
        String unit = value instanceof NumberValue ? NumberDisplay.unitAfter(node) : "";
        return (display.brief(value, node) + " " + unit).strip();
    }

    /** Whether its values are earlier ones, or none, because Python has not answered yet. */
    public boolean isPending(ResultAddress address) {
        return evaluation.isPending(node(address));
    }

    /** Whether newer values are on their way, from Python or from an edit to its node. */
    public boolean isOutOfDate(ResultAddress address) {
        return editedSince.contains(address.node()) || isPending(address);
    }

    /** What goes wrong in the node itself, as opposed to errors that it is handed. */
    public List<Problem> problems(Node node) {
        return evaluation.problems(node);
    }

    /** Whether it is a matter of certain items, and leaves the node's other cells alone. */
    public boolean failsSomeCells(Problem problem) {
        return problem.cells() > 0
                && problem.cells() < shape(problem.error().origin().id()).cells();
    }

    /** Empty for a node that runs no Python. */
    public Optional<Transcript> transcript(Node node) {
        return evaluation.transcript(node);
    }

    public boolean usesLinkedInput(Node node, long input) {
        return evaluation.usesLinkedInput(node, input);
    }

    /** Empty where the model cannot read a datasource of that name. */
    public Optional<Loads> loads(String datasource) {
        return evaluation.context().loads(datasource);
    }

    public Libraries libraries() {
        return evaluation.context().libraries();
    }

    /** To hand to code outside the screens, such as an export. */
    public Evaluation evaluation() {
        return evaluation;
    }
}
