package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.seek.Bounds;
import dev.drivetree.analysis.seek.SeekQuestion;
import dev.drivetree.cli.failure.CommandException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "seek", description = "Finds the inputs that bring a result to a target, or make it least or greatest.")
public final class SeekCommand extends AnalysisCommand {
    private static final String SHAPE = "NAME=LOW:HIGH";

    @Option(names = "--node", required = true, paramLabel = "NAME", description = ADDRESS)
    private String node;

    @Option(names = "--target", paramLabel = "VALUE", description = "The value to reach.")
    private @Nullable String target;

    @Option(
            names = {"--minimise", "--minimize"},
            description = "Make the result as small as it can be.")
    private boolean minimise;

    @Option(
            names = {"--maximise", "--maximize"},
            description = "Make the result as large as it can be.")
    private boolean maximise;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = SHAPE,
            description = "An input, or one of its cells, and its bounds. Up to five.")
    private List<String> varied = new ArrayList<>();

    @Mixin
    private ScenarioAndPeriodOptions options;

    @Override
    Question question() {
        if (Collections.frequency(List.of(target != null, minimise, maximise), true) != 1) {
            throw new CommandException("Give one of --target, --minimise and --maximise.");
        }
        List<Bounds> bounds = varied.stream()
                .map(argument -> VaryArgument.parse(argument, SHAPE))
                .map(each -> new Bounds(
                        each.node(), each.numbers().get(0), each.numbers().get(1)))
                .toList();
        SeekQuestion.Goal goal = minimise
                ? SeekQuestion.Goal.MINIMISE
                : maximise ? SeekQuestion.Goal.MAXIMISE : SeekQuestion.Goal.TARGET;
        return new SeekQuestion(
                node, goal, target == null ? 0 : VaryArgument.number(target, "--target"), bounds, options.setting());
    }
}
