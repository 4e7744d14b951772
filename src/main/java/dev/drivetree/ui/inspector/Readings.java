package dev.drivetree.ui.inspector;

import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.workbench.Results;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which period's value a node reads of each node that drives it. */
final class Readings {
    private static final int FINAL_VALUE = -1;

    private final Results results;
    private final Node reader;
    private final Map<Long, Set<Reading>> byNode = new HashMap<>();

    /**
     * @param lag how many periods earlier
     * @param definition which of the reader's definitions its own name means, or {@link #FINAL_VALUE}
     * @param through a function such as offset that picks the periods itself
     */
    private record Reading(int lag, int definition, BoundExpression.@Nullable Call through) {}

    private record Visit(BoundExpression part, int lag) {}

    Readings(Results results, Node reader) {
        this.results = results;
        this.reader = reader;
        Deque<Visit> waiting = new ArrayDeque<>();
        results.evaluation().formula(reader).stream()
                .flatMap(BoundFormula::expressions)
                .forEach(root -> waiting.add(new Visit(root, 0)));
        while (!waiting.isEmpty()) {
            visit(waiting.remove(), waiting);
        }
    }

    /** One for each way in which the driver is read. A link that no formula uses gives the period's own value. */
    List<Supplier<ValueList.Figure>> of(Node driver, int period) {
        return byNode.getOrDefault(driver.id(), Set.of(new Reading(0, FINAL_VALUE, null))).stream()
                .sorted(Comparator.comparingInt(Reading::lag))
                .<Supplier<ValueList.Figure>>map(reading -> () -> figure(driver, reading, period - reading.lag()))
                .toList();
    }

    private void visit(Visit visit, Deque<Visit> waiting) {
        List<BoundExpression> operands = visit.part().operands();
        int firstPlain = 0;
        if (visit.part() instanceof BoundExpression.NodeValue value) {
            add(value.node(), new Reading(visit.lag(), FINAL_VALUE, null));
        } else if (visit.part() instanceof BoundExpression.InheritedValue value) {
            add(reader.id(), new Reading(visit.lag(), value.definition(), null));
        } else if (visit.part() instanceof BoundExpression.Call call && !operands.isEmpty()) {
            Meaning meaning = call.function().meaning();
            if (meaning == Meaning.PRIOR) {
                waiting.add(new Visit(operands.get(0), visit.lag() + 1));
                firstPlain = 1;
            } else if (meaning == Meaning.FROM_OTHER_PERIODS
                    && operands.get(0) instanceof BoundExpression.NodeValue value) {
                add(value.node(), new Reading(visit.lag(), FINAL_VALUE, call));
                firstPlain = 1;
            }
        }
        operands.subList(firstPlain, operands.size()).forEach(operand -> waiting.add(new Visit(operand, visit.lag())));
    }

    private void add(long node, Reading reading) {
        byNode.computeIfAbsent(node, first -> new LinkedHashSet<>()).add(reading);
    }

    private ValueList.Figure figure(Node driver, Reading reading, int period) {
        if (period < 0) {
            return new ValueList.Figure("before the first period", "–");
        }
        List<String> notes = new ArrayList<>();
        Vector values = results.values(driver.address());
        if (reading.through() != null) {
            notes.add("through " + reading.through().function().name());
            values = ExpressionValues.in(reader, results.evaluation()).of(reading.through());
        } else if (reading.definition() != FINAL_VALUE) {
            notes.add("unadjusted");
            values = results.evaluation().inheritedValues(reader, reading.definition(), 0);
        }
        if (reading.lag() > 0) {
            notes.add("in " + PeriodLabels.of(results.model().timeline(), period));
        }
        return new ValueList.Figure(String.join(", ", notes), results.valueText(driver.address(), values.get(period)));
    }
}
