package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.study.StudyQuestion;
import dev.drivetree.cli.option.PerOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "study", description = "Evaluates a study's scenarios, and gives the published nodes in every period.")
public final class StudyCommand extends AnalysisCommand {
    @Option(names = "--study", paramLabel = "NAME", description = "The study (default: Baseline and every scenario).")
    private @Nullable String study;

    @Option(names = "--node", paramLabel = "NAME", description = "Give this node instead. May be repeated.")
    private List<String> nodes = new ArrayList<>();

    @Mixin
    private PerOption per;

    @Override
    Question question() {
        return new StudyQuestion(Optional.ofNullable(study), nodes, per.per());
    }
}
