package dev.drivetree.workspace.data;

import dev.drivetree.formula.Spelling;
import dev.drivetree.model.ModelException;
import java.util.List;

/** A file with periods across has periods that its datasource has already, and nobody has said what to do. */
public final class RepeatedPeriodsException extends ModelException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> periods;

    /** @param wayOut a sentence in the words of whoever shows it */
    public RepeatedPeriodsException(List<String> periods, String wayOut) {
        super("The datasource already has rows for " + Spelling.listed(periods) + ". " + wayOut);
        this.periods = List.copyOf(periods);
    }

    public List<String> periods() {
        return periods;
    }
}
