package dev.drivetree.cli.option;

import dev.drivetree.model.time.Per;
import picocli.CommandLine.Option;

/** The --per option. */
public final class PerOption {
    @Option(
            names = "--per",
            paramLabel = "STRETCH",
            description = "Roll the periods up to: month, quarter, year or all (default: period).")
    private Per per = Per.PERIOD;

    public Per per() {
        return per;
    }
}
