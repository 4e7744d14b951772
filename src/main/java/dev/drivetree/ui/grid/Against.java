package dev.drivetree.ui.grid;

import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.VersionResults;
import java.time.LocalDateTime;
import java.util.Optional;

/** The shown results beside those of another scenario or a version, whose timeline and nodes may differ. */
record Against(Results shown, Results other) {
    Optional<Node> counterpart(Node node) {
        return VersionResults.counterpart(node, shown.model(), other.model());
    }

    /** For exactly the same dates. Empty where the other lacks the node or any of those dates. */
    Optional<Value> value(GridRow row, PeriodRange range) {
        return counterpart(row).flatMap(then -> sameDates(range).map(there -> other.value(then, there)));
    }

    String whyBlank(GridRow row) {
        return other.name()
                + (counterpart(row).isEmpty()
                        ? " has no " + row.ownNode().label()
                                + shown.model().dimensions().written(row.items())
                        : " has no periods for exactly these dates");
    }

    /** Empty where the other lacks one of the items, or does not break the node down by it. */
    private Optional<ResultAddress> counterpart(GridRow row) {
        return counterpart(row.ownNode())
                .filter(then -> other.shape(then.id()).fits(row.items()))
                .map(then -> new ResultAddress(then.id(), row.items()));
    }

    private Optional<PeriodRange> sameDates(PeriodRange range) {
        Timeline theirs = other.model().timeline();
        LocalDateTime from = shown.model().timeline().startOf(range.first());
        LocalDateTime until = shown.model().timeline().startOf(range.end());
        long first = theirs.periodOf(from);
        long end = theirs.periodOf(until);
        return first >= 0
                        && end <= theirs.periods()
                        && theirs.startOf(first).equals(from)
                        && theirs.startOf(end).equals(until)
                ? Optional.of(new PeriodRange((int) first, (int) end, range.name(), range.partial()))
                : Optional.empty();
    }
}
