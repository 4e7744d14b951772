package dev.drivetree.data;

import dev.drivetree.formula.Spelling;
import dev.drivetree.model.json.Json;
import java.util.List;

/** Formulas report it as an unknown name, and not as a fault in the data. */
public final class UnknownColumnException extends DataException {
    private static final long serialVersionUID = 1L;

    UnknownColumnException(String name, List<String> known) {
        super("There is no column “" + Json.shortened(name) + "”. " + Spelling.wayOut(name, known));
    }
}
