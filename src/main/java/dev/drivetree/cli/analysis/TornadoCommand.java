package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.output.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tornado", description = "Ranks the inputs of a result by how far each moves it.")
public final class TornadoCommand extends AnalysisCommand {
    @Option(names = "--node", required = true, paramLabel = "NAME", description = ADDRESS)
    private String node;

    @Option(
            names = "--by",
            paramLabel = "PERCENT",
            description = "How much lower and higher each input goes (default: 10).")
    private @Nullable String by;

    @Mixin
    private ScenarioAndPeriodOptions options;

    @Mixin
    private SplitOption split;

    @Override
    Question question() {
        if (by != null && by.matches("\\p{L}.*")) {
            throw new CommandException("--by needs a number such as 10, not '" + TextTable.printable(by)
                    + "'. To take the inputs apart by a dimension, use --split.");
        }
        return new TornadoQuestion(
                node,
                by == null ? TornadoQuestion.USUAL_CHANGE : VaryArgument.number(by.replaceFirst("%$", ""), "--by"),
                split.split(),
                options.setting());
    }
}
