package dev.drivetree.engine.rollup;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.time.Per;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Some results of one scenario by period, quarter or year, as the command line and REST give them. */
public final class ResultTable {
    private final Evaluation evaluation;
    private final List<NamedResult> results;
    private final Per per;
    private final List<PeriodRange> ranges;
    private final @Nullable RollUps rollUps;

    /** @param rollUps asked for only where periods are combined */
    public ResultTable(Evaluation evaluation, List<NamedResult> results, Per per, Supplier<RollUps> rollUps) {
        this.evaluation = evaluation;
        this.results = results;
        this.per = per;
        this.ranges = PeriodRange.of(evaluation.model().timeline(), per);
        this.rollUps = per.against(evaluation.model().timeline()) > 0 ? rollUps.get() : null;
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public List<NamedResult> results() {
        return results;
    }

    public Per per() {
        return per;
    }

    public List<PeriodRange> ranges() {
        return ranges;
    }

    /** By the place of a range. */
    public IntFunction<Value> values(NamedResult result) {
        if (rollUps == null) {
            return evaluation.values(result.address())::get;
        }
        Function<PeriodRange, Value> rolledUp = rollUps.values(result.address(), evaluation);
        return index -> rolledUp.apply(ranges.get(index));
    }

    /** Empty where no periods are combined. */
    public Optional<RollUpRule> rule(NamedResult result) {
        return Optional.ofNullable(rollUps)
                .map(rules -> rules.rule(result.address(), evaluation.values(result.address())));
    }
}
