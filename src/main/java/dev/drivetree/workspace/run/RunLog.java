package dev.drivetree.workspace.run;

import dev.drivetree.engine.display.Wording;
import java.time.Duration;
import java.util.Locale;

/** A run's log, as text. */
final class RunLog {
    private RunLog() {}

    static String of(StoredRun run, String printed, boolean isFull) {
        StringBuilder log = new StringBuilder(run.question().title() + ": " + Wording.count(run.cases(), "case")
                + ", on revision " + run.revision() + " of the model.\n");
        for (DataUsed data : run.data()) {
            log.append("The datasource " + data.name() + " "
                    + (data.refusal().isEmpty()
                            ? "is at revision " + data.revision() + ", with the loads: "
                                    + String.join(", ", data.loads()) + "."
                            : data.refusal())
                    + "\n");
        }
        log.append(printed).append(isFull ? "Further prints are left out.\n" : "");
        double seconds = Duration.between(run.startedAt(), run.endedAt().orElse(run.startedAt()))
                        .toMillis()
                / 1000.0;
        return log
                + switch (run.state()) {
                    case RUNNING -> "";
                    case DONE -> String.format(Locale.ROOT, "Finished in %.1f s.\n", seconds);
                    case CANCELLED -> "Cancelled after " + Wording.count(run.casesDone(), "case") + ".\n";
                    case FAILED -> "Failed. " + run.problem() + "\n";
                };
    }
}
