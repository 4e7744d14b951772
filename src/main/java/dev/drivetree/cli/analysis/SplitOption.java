package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.Split;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

final class SplitOption {
    @Option(
            names = "--split",
            paramLabel = "DIMENSION",
            description = "Take each driver apart by the items of this dimension. May be repeated.")
    private List<String> dimensions = new ArrayList<>();

    Split split() {
        return new Split(dimensions);
    }
}
