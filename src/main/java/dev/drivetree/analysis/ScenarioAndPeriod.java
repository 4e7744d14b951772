package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.PeriodLabels;
import java.util.Optional;

/**
 * The scenario and the period in which results are read.
 *
 * @param period from 0; without it, the last
 */
public record ScenarioAndPeriod(String scenario, Optional<Long> period) {
    public static final ScenarioAndPeriod BASELINE = new ScenarioAndPeriod(Layer.BASELINE_NAME, Optional.empty());

    public static ScenarioAndPeriod read(JsonNode json) {
        return new ScenarioAndPeriod(
                Json.optional(json, "scenario", Json::text, Layer.BASELINE_NAME), readPeriod(json));
    }

    public static Optional<Long> readPeriod(JsonNode json) {
        return Json.optional(json, "period", number -> Optional.of(Json.wholeNumber(number)), Optional.empty());
    }

    public ObjectNode toJson(String kind) {
        ObjectNode json = Json.NODES.objectNode().put("kind", kind).put("scenario", scenario);
        period.ifPresent(given -> json.put("period", given));
        return json;
    }

    public Model resolve(Model model) {
        return model.resolved(model.layers().scenarioNamed(scenario));
    }

    /** @param model as this setting resolves it */
    public String describe(Model model) {
        return scenario + " · " + PeriodLabels.of(model.timeline(), periodIn(model));
    }

    public int periodIn(Model model) {
        int last = model.timeline().periods() - 1;
        long wanted = period.orElse((long) last);
        if (wanted < 0 || wanted > last) {
            throw new ModelException(
                    "There is no period " + wanted + ". The periods are numbered from 0 to " + last + ".");
        }
        return (int) wanted;
    }
}
