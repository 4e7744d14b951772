package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.sweep.Range;
import dev.drivetree.analysis.sweep.SweepQuestion;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Reads results for every combination of some inputs' values.")
public final class SweepCommand extends AnalysisCommand {
    private static final String SHAPE = "NAME=FROM:TO:STEP";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = SHAPE,
            description = "An input, or a cell such as 'Price{Product: Tea}', and its values. May be repeated.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--node", required = true, paramLabel = "NAME", description = "A result to read. May be repeated.")
    private List<String> nodes = new ArrayList<>();

    @Mixin
    private ScenarioAndPeriodOptions options;

    @Override
    Question question() {
        List<Range> ranges = varied.stream()
                .map(argument -> VaryArgument.parse(argument, SHAPE))
                .map(each -> new Range(
                        each.node(),
                        each.numbers().get(0),
                        each.numbers().get(1),
                        each.numbers().get(2)))
                .toList();
        return new SweepQuestion(ranges, nodes, options.setting());
    }
}
