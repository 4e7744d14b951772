package dev.drivetree.cli.option;

import dev.drivetree.data.Loads;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.model.Model;
import java.util.HashMap;
import java.util.Map;

final class BundleFiles {
    private BundleFiles() {}

    /** A model with the data that it was opened with. */
    static Bundle of(Model model, EvaluationContext context) {
        Map<String, Loads> data = new HashMap<>();
        context.datasources().keySet().forEach(key -> context.loads(key).ifPresent(loads -> data.put(key, loads)));
        return new Bundle(model, data);
    }
}
