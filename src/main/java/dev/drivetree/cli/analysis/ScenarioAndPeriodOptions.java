package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.cli.option.PerOption;
import dev.drivetree.model.Layer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The --scenario, --period and --per options of an analysis. */
final class ScenarioAndPeriodOptions {
    static final String PERIOD = "The period to read, or with --per the quarter or year, from 0 (default: the last).";

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to start from (default: Baseline).")
    private String scenario = Layer.BASELINE_NAME;

    @Option(names = "--period", paramLabel = "N", description = PERIOD)
    private @Nullable Long period;

    @Mixin
    private PerOption per;

    ScenarioAndPeriod setting() {
        return new ScenarioAndPeriod(scenario, Optional.ofNullable(period), per.per());
    }
}
