package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.LastActualDay;
import java.time.LocalDateTime;
import java.util.Optional;

/** A scenario or a study: a set of differences that lies over the model. */
public sealed interface Layer extends Part permits Scenario, Study {
    /** Stands for the model itself, with nothing over it, wherever a layer's id is asked for. */
    long BASELINE = 0;

    String BASELINE_NAME = "Baseline";

    default Optional<LocalDateTime> start() {
        return get(Field.START);
    }

    default Optional<LastActualDay> actualsUntil() {
        return get(Field.ACTUALS_UNTIL);
    }
}
