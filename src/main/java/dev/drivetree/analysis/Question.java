package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.Model;

/** What someone asks of a model. It goes by names, and has one form as JSON, for the REST API and for storage. */
public interface Question {
    /** @throws ModelException where it does not fit the model, or is past a limit */
    Analysis askOf(Model model);

    ObjectNode toJson();

    /** A few words, for a list. */
    String title();

    /** The same, with any number in the format of its node. */
    default String title(Model model, NumberDisplay display) {
        return title();
    }
}
