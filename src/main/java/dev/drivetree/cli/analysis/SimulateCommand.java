package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.simulation.SimulationQuestion;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Samples a model's random functions, and describes a result's spread.")
public final class SimulateCommand extends AnalysisCommand {
    @Option(names = "--node", required = true, paramLabel = "NAME", description = ADDRESS)
    private String node;

    @Option(names = "--samples", paramLabel = "K", description = "How many (default: ${DEFAULT-VALUE}).")
    private long samples = SimulationQuestion.USUAL_SAMPLES;

    @Option(names = "--seed", paramLabel = "S", description = "A whole number. One seed gives one answer (default: 0).")
    private long seed;

    @Option(
            names = "--threshold",
            paramLabel = "VALUE",
            description = "Also gives the chance of ending above it, and below.")
    private @Nullable String threshold;

    @Mixin
    private ScenarioAndPeriodOptions options;

    @Override
    Question question() {
        return new SimulationQuestion(
                node,
                samples,
                seed,
                Optional.ofNullable(threshold).map(text -> VaryArgument.number(text, "--threshold")),
                options.setting());
    }
}
