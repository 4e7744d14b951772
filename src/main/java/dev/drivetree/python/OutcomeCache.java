package dev.drivetree.python;

import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.Script;
import dev.drivetree.engine.value.MemorySize;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.time.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The outcomes of recent calls, up to a weight. A table that is an argument is known by its serial alone. */
final class OutcomeCache {
    static final long USUAL_WEIGHT = 30_000_000;

    private static final int WEIGHT_OF_AN_ENTRY = 100;
    /** A timeout may have been the machine's fault, so it is worth another try before long. */
    private static final Duration ENDINGS_KEPT_FOR = Duration.ofSeconds(60);

    private final long mostWeight;
    private final Map<Key, Kept> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long weight;

    private record Key(Script script, Timeline timeline, int period, long seed, List<Object> arguments) {
        static Key of(Invocation call) {
            List<Object> arguments = new ArrayList<>(call.arguments().size());
            for (Value value : call.arguments()) {
                arguments.add(
                        value instanceof TableValue table
                                ? (Object) table.table().serial()
                                : value);
            }
            return new Key(call.script(), call.timeline(), call.period(), call.seed(), arguments);
        }
    }

    private record Kept(Outcome outcome, long weight, long since) {}

    OutcomeCache(long mostWeight) {
        this.mostWeight = mostWeight;
    }

    synchronized Optional<Outcome> find(Invocation call) {
        Kept kept = entries.get(Key.of(call));
        boolean usable = kept != null
                && !(kept.outcome().endedTheWorker() && System.nanoTime() - kept.since() > ENDINGS_KEPT_FOR.toNanos());
        return kept != null && usable ? Optional.of(kept.outcome()) : Optional.empty();
    }

    /** What several calls share takes its memory once. */
    synchronized void remember(List<Invocation> calls, List<Outcome> outcomes) {
        Set<Value> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int index = 0; index < outcomes.size() && mostWeight > 0; index++) {
            Outcome outcome = outcomes.get(index);
            long own = WEIGHT_OF_AN_ENTRY
                    + outcome.printed().length()
                    + Stream.concat(
                                    calls.get(index).arguments().stream()
                                            .filter(value -> !(value instanceof TableValue)),
                                    Stream.ofNullable(outcome.value()))
                            .filter(counted::add)
                            .mapToLong(MemorySize::of)
                            .sum();
            Kept replaced = entries.put(Key.of(calls.get(index)), new Kept(outcome, own, System.nanoTime()));
            weight += own - (replaced == null ? 0 : replaced.weight());
        }
        for (Iterator<Kept> oldest = entries.values().iterator(); weight > mostWeight; oldest.remove()) {
            weight -= oldest.next().weight();
        }
    }
}
