package dev.drivetree.ui.inspector;

import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.workbench.Results;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which period and which items a cell or a total reads of each node that drives it. */
final class Readings {
    private static final int FINAL_VALUE = -1;

    private final Results results;
    private final ResultAddress address;
    private final Node reader;

    private final CellExpressions cells;
    private final Map<Long, Set<Reading>> byNode = new HashMap<>();

    /**
     * @param lag how many periods earlier
     * @param definition which of the reader's definitions its own name means, or {@link #FINAL_VALUE}
     * @param through a function such as offset that picks the periods itself
     */
    private record Reading(ItemSet items, int lag, int definition, BoundExpression.@Nullable Call through) {}

    /** @param items those that the part is wanted for */
    private record Visit(BoundExpression part, ItemSet items, int lag) {}

    Readings(Results results, ResultAddress address) {
        this.results = results;
        this.address = address;
        this.reader = results.node(address);

        this.cells = new CellExpressions(results.evaluation().shapes(), reader);
        Deque<Visit> waiting = new ArrayDeque<>();
        results.evaluation().formula(reader).stream()
                .flatMap(BoundFormula::expressions)
                .forEach(root -> waiting.add(new Visit(root, address.items(), 0)));
        while (!waiting.isEmpty()) {
            visit(waiting.remove(), waiting);
        }
    }

    /** One for each way in which the driver is read. A link that no formula uses gives the period's own value. */
    List<Supplier<ValueList.Figure>> of(Node driver, int period) {
        Reading plain = new Reading(results.narrowed(driver, address.items()).items(), 0, FINAL_VALUE, null);
        return byNode.getOrDefault(driver.id(), Set.of(plain)).stream()
                .sorted(Comparator.comparingInt(Reading::lag))
                .<Supplier<ValueList.Figure>>map(reading -> () -> figure(driver, reading, period - reading.lag()))
                .toList();
    }

    private void visit(Visit visit, Deque<Visit> waiting) {
        List<BoundExpression> operands = visit.part().operands();
        // An aggregate is not by what it adds away, so its operand is wanted for all of those items.
        ItemSet items = cells.shapes().of(visit.part()).narrowedBy(visit.items());
        int firstPlain = 0;
        if (visit.part() instanceof BoundExpression.NodeValue value) {
            add(value.node(), new Reading(items, visit.lag(), FINAL_VALUE, null));
        } else if (visit.part() instanceof BoundExpression.InheritedValue value) {
            add(reader.id(), new Reading(items, visit.lag(), value.definition(), null));
        } else if (visit.part() instanceof ByItems.Pick pick) {
            items = pick.items().stream().map(Item::id).reduce(items, ItemSet::plus, (one, other) -> one);
        } else if (visit.part() instanceof ByItems.PreviousItem previous) {
            waiting.add(beforeIn(previous, items, visit.lag()));
            firstPlain = 1;
        } else if (visit.part() instanceof BoundExpression.Call call && !operands.isEmpty()) {
            Meaning meaning = call.function().meaning();
            if (meaning == Meaning.PRIOR) {
                waiting.add(new Visit(operands.get(0), items, visit.lag() + 1));
                firstPlain = 1;
            } else if (meaning == Meaning.FROM_OTHER_PERIODS
                    && operands.get(0) instanceof BoundExpression.NodeValue value) {
                add(value.node(), new Reading(items, visit.lag(), FINAL_VALUE, call));
                firstPlain = 1;
            }
        }
        for (BoundExpression operand : operands.subList(firstPlain, operands.size())) {
            waiting.add(new Visit(operand, items, visit.lag()));
        }
    }

    /** The first item has none before it, and reads only what it has otherwise. */
    private static Visit beforeIn(ByItems.PreviousItem previous, ItemSet items, int lag) {
        Axis axis = previous.axis();
        int place = items.ids().mapToInt(axis::placeOf).max().orElse(Axis.NONE);
        if (place == Axis.NONE) {
            return new Visit(previous.operand(), items, lag);
        }
        return place == 0
                ? new Visit(previous.otherwise(), items, lag)
                : new Visit(
                        previous.operand(),
                        items.only(id -> axis.placeOf(id) == Axis.NONE)
                                .plus(axis.items().get(place - 1).id()),
                        lag);
    }

    private void add(long node, Reading reading) {
        byNode.computeIfAbsent(node, first -> new LinkedHashSet<>()).add(reading);
    }

    private ValueList.Figure figure(Node driver, Reading reading, int period) {
        if (period < 0) {
            return new ValueList.Figure("before the first period", "–");
        }
        ResultAddress read = results.narrowed(driver, reading.items());
        List<String> notes = new ArrayList<>(List.of(results.itemsText(read)));
        String text;
        if (reading.through() != null) {
            BoundExpression.Call call = reading.through();
            notes.add("through " + call.function().name());
            int cell = cells.shapes().of(call).cellOf(reading.items());
            // A part of a formula has no total of its own.
            text = cell == Axis.NONE
                    ? "pick an item"
                    : results.valueText(
                            read,
                            ExpressionValues.in(reader, results.evaluation())
                                    .of(cells.at(call, cell))
                                    .get(period));
        } else if (reading.definition() != FINAL_VALUE) {
            notes.add("unadjusted");
            text = unadjusted(read, reading.definition(), period);
        } else {
            text = results.valueText(read, period);
        }
        if (reading.lag() > 0) {
            notes.add("in " + PeriodLabels.of(results.model().timeline(), period));
        }
        notes.remove("");
        return new ValueList.Figure(String.join(", ", notes), text);
    }

    /** A flow's sum, and else the range of its cells. */
    private String unadjusted(ResultAddress read, int definition, int period) {
        List<Value> values = IntStream.of(results.evaluation().shapes().cellsIn(read))
                .mapToObj(cell -> results.evaluation()
                        .inheritedValues(reader, definition, cell)
                        .get(period))
                .toList();
        Optional<Value> other =
                values.stream().filter(value -> !(value instanceof NumberValue)).findFirst();
        if (other.isPresent()) {
            return results.valueText(read, other.get());
        }
        DoubleSummaryStatistics numbers = values.stream()
                .mapToDouble(value -> ((NumberValue) value).number())
                .summaryStatistics();
        DoubleStream shown = values.size() <= 1 || results.totalRule(read).adds()
                ? DoubleStream.of(numbers.getSum())
                : DoubleStream.of(numbers.getMin(), numbers.getMax()).distinct();
        return shown.mapToObj(number -> results.valueText(read, new NumberValue(number)))
                .collect(Collectors.joining(" – "));
    }
}
