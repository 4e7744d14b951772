package dev.drivetree.engine.plan;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps that are sound by themselves but cannot run in this model, each with the error that replaces it. */
final class BlockedSteps {
    private static final int MOST_NAMED = 20;
    private static final long MOST_IN_PARTS = 50_000_000;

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
        Set<Integer> withResult = Arrays.stream(members)
                .filter(this::isResult)
                .mapToObj(slots::nodeOf)
                .collect(Collectors.toSet());
        List<String> names = Arrays.stream(members)
                .filter(slot -> isResult(slot) || !withResult.contains(slots.nodeOf(slot)))
                .mapToObj(slot -> programs[slots.nodeOf(slot)].node().label() + cellAt(slot))
                .distinct()
                .toList();
        String listed = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
        String cause = listed + (names.size() == 1 ? " depends on itself" : " depend on each other")
                + " within one period. Use prior() to take a value from the period before.";
        for (int slot : members) {
            Span span = slots.step(programs, slot).sources().stream()
                    .filter(source ->
                            !source.earlierOnly() && Arrays.binarySearch(members, slots.readBy(slot, source)) >= 0)
                    .findFirst()
                    .orElseThrow()
                    .span();
            block(slot, ErrorKind.CYCLE, cause, span);
        }
    }

    /** Across-time functions keep results of their own, which the limit on nodes times periods does not count. Those with dimensions are counted with their shapes. */
    void blockExcessSteps(int periods, Shapes shapes) {
        int[] plain = IntStream.range(0, programs.length)
                .filter(node -> programs[node].steps().size() > 1
                        && shapes.of(programs[node].node().id()).isSingle())
                .toArray();
        if (IntStream.of(plain)
                                .mapToLong(node -> programs[node].steps().size() - 1)
                                .sum()
                        * periods
                <= MOST_IN_PARTS) {
            return;
        }
        String cause = "the model's across-time functions times its periods are past the limit of 50,000,000.";
        for (int node : plain) {
            for (int slot = slots.first(node); slot < slots.result(node); slot++) {
                block(slot, ErrorKind.LIMIT, cause, Span.NONE);
            }
        }
    }

    private void block(int slot, ErrorKind kind, String cause, Span span) {
        Node node = programs[slots.nodeOf(slot)].node();
        ErrorValue error = new ErrorValue(kind, cause, new Origin(node.id(), node.name()).inCell(cellAt(slot)), span);
        errors.put(slot, new Step.Given(Vector.constant(error)));
    }

    private boolean isResult(int slot) {
        return slot >= slots.result(slots.nodeOf(slot));
    }

    private String cellAt(int slot) {
        return slots.wholeStep(programs, slot).shape().writtenAt(slots.cellOf(slot));
    }
}
