package dev.drivetree.cli;

import dev.drivetree.data.Loads;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.engine.plan.Surroundings;
import dev.drivetree.model.Model;
import java.util.HashMap;
import java.util.Map;

final class Bundles {
    private Bundles() {}

    /** A model with the data that it was opened with. */
    static Bundle of(Model model, Surroundings surroundings) {
        Map<String, Loads> data = new HashMap<>();
        surroundings
                .datasources()
                .keySet()
                .forEach(key -> surroundings.loads(key).ifPresent(loads -> data.put(key, loads)));
        return new Bundle(model, data);
    }
}
