package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.variance.VarianceQuestion;
import dev.drivetree.cli.option.PerOption;
import dev.drivetree.model.Layer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "variance", description = "Shares the difference between two scenarios out among the changed nodes.")
public final class VarianceCommand extends AnalysisCommand {
    @Option(names = "--node", required = true, paramLabel = "NAME", description = ADDRESS)
    private String node;

    @Option(
            names = {"--from", "--scenario"},
            paramLabel = "SCENARIO",
            description = "The first scenario (default: Baseline).")
    private String from = Layer.BASELINE_NAME;

    @Option(names = "--to", required = true, paramLabel = "SCENARIO", description = "The second scenario.")
    private String to;

    @Option(names = "--period", paramLabel = "N", description = ScenarioAndPeriodOptions.PERIOD)
    private @Nullable Long period;

    @Mixin
    private PerOption per;

    @Mixin
    private SplitOption split;

    @Override
    Question question() {
        return new VarianceQuestion(node, from, to, Optional.ofNullable(period), per.per(), split.split());
    }
}
