package dev.drivetree.engine.plan;

import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The steps that are sound by themselves but cannot run in this model, each with the error that replaces it. */
final class BlockedSteps {
    private static final int MOST_NAMED = 20;

    private final CompiledNode[] programs;
    private final Slots slots;
    private final Map<Integer, Step> errors = new HashMap<>();

    BlockedSteps(CompiledNode[] programs, Slots slots) {
        this.programs = programs;
        this.slots = slots;
    }

    @Nullable
    Step errorAt(int slot) {
        return errors.isEmpty() ? null : errors.get(slot);
    }

    /** @param members slots in rising order */
    void blockCycle(int[] members) {
        List<String> names = Arrays.stream(members)
                .map(slots::nodeOf)
                .distinct()
                .mapToObj(node -> programs[node].node().label())
                .toList();
        String listed = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
        String cause = listed + (names.size() == 1 ? " depends on itself" : " depend on each other")
                + " within one period. Use prior() to take a value from the period before.";
        for (int slot : members) {
            Span span = slots.step(programs, slot).sources().stream()
                    .filter(source -> !source.earlierOnly() && Arrays.binarySearch(members, slots.of(source)) >= 0)
                    .findFirst()
                    .orElseThrow()
                    .span();
            block(slot, ErrorKind.CYCLE, cause, span);
        }
    }

    /** Across-time functions keep results of their own, which the limit on nodes times periods does not count. */
    void blockExcessSteps(int periods) {
        if ((long) (slots.count() - programs.length) * periods <= 2 * Limits.NODES_TIMES_PERIODS) {
            return;
        }
        String cause = "the model's across-time functions times its periods are past the limit of 50,000,000.";
        for (int node = 0; node < programs.length; node++) {
            for (int slot = slots.first(node); slot < slots.result(node); slot++) {
                block(slot, ErrorKind.LIMIT, cause, Span.NONE);
            }
        }
    }

    private void block(int slot, ErrorKind kind, String cause, Span span) {
        Node node = programs[slots.nodeOf(slot)].node();
        ErrorValue error = new ErrorValue(kind, cause, new Origin(node.id(), node.name()), span);
        errors.put(slot, new Step.Given(Vector.constant(error)));
    }
}
