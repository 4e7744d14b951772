package dev.drivetree.analysis;

import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.RollUpReader;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How an analysis reads its results: in one period as they are, or rolled up to a quarter, a year or the whole timeline. */
public final class Readings {
    private final List<NamedResult> results;

    private final Model scenario;
    private final @Nullable RollUps rollUps;
    private final boolean rolledUp;
    private final PeriodRange range;
    private final List<RollUpReader> readers = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /**
     * @param baseline the model itself, which the roll-ups are inferred from
     * @param scenario as the setting resolves it
     */
    public Readings(List<NamedResult> results, ScenarioAndPeriod setting, Model baseline, Model scenario) {
        this(
                results,
                setting.rangeIn(scenario.timeline()),
                scenario,
                setting.per().against(scenario.timeline()) > 0,
                setting.per().against(scenario.timeline()) > 0
                                || !baseline.dimensions().isEmpty()
                        ? RollUps.of(baseline)
                        : null);
    }

    private Readings(
            List<NamedResult> results, PeriodRange range, Model scenario, boolean rolledUp, @Nullable RollUps rollUps) {
        this.rolledUp = rolledUp;
        this.results = results;
        this.range = range;
        this.scenario = scenario;
        this.rollUps = rollUps;

        if (rollUps != null) {
            for (NamedResult result : results) {
                readers.add(rollUps.reader(result.address(), scenario));
                rollUps.guess(result).filter(guess -> rolledUp).ifPresent(notes::add);
            }
        }
    }

    /** The same results in another scenario, which may override a ratio. The caller finds the ranges on its timeline. */
    public Readings in(Model other) {
        return new Readings(results, range, other, rolledUp, rollUps);
    }

    public List<NamedResult> results() {
        return results;
    }

    /** The one that was asked for. */
    public PeriodRange range() {
        return range;
    }

    public boolean isRolledUp() {
        return rolledUp;
    }

    /** Says which roll-ups, and which totals of several cells, are guesses. */
    List<String> notes(Shapes shapes) {
        Stream<String> totals = results.stream()
                .filter(result -> shapes.cellsIn(result.address()).length > 1
                        && totalRule(result.address()).guessed())
                .map(result -> "The cells of " + result.label() + " are combined by "
                        + Json.word(totalRule(result.address()).method())
                        + ", which is a guess. Set its total to settle that.");
        return Stream.concat(notes.stream(), totals).toList();
    }

    /** For a model with dimensions. */
    TotalRule totalRule(ResultAddress address) {
        return Objects.requireNonNull(rollUps).total(address);
    }

    /** All that must be evaluated: the results, and the operands of those that are ratios. */
    public List<NamedResult> needs() {
        return Stream.concat(
                        results.stream(),
                        readers.stream()
                                .flatMap(reader -> reader.needs().stream())
                                .map(address -> scenario.result(address).orElseThrow()))
                .distinct()
                .toList();
    }

    /** Empty unless it rolls up, or may add cells up. */
    public String fingerprint() {
        return readers.stream().map(RollUpReader::fingerprint).collect(Collectors.joining());
    }

    /** One of the results of one case, for any range. */
    public Function<PeriodRange, Value> of(int result, CellResults values, long sample) {
        if (!readers.isEmpty()) {
            return readers.get(result).over(values, scenario.timeline(), sample);
        }
        Vector own = values.at(results.get(result).address().node(), 0);
        return single -> own.get(single.first());
    }

    /** The first result in the range that was asked for, as a number or an error. */
    public Value first(CellResults values) {
        return NonNumericResult.numberOrError(of(0, values, 0).apply(range), results.get(0));
    }
}
