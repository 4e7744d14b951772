package dev.drivetree.analysis.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.Optional;

/** How likely: a result over many samples of the model's random functions. */
public record SimulationQuestion(
        String node, long samples, long seed, Optional<Double> threshold, ScenarioAndPeriod setting)
        implements Question {
    public static final String KIND = "simulate";
    public static final int MOST_SAMPLES = 5_000_000;
    public static final int USUAL_SAMPLES = 10_000;

    public SimulationQuestion {
        if (samples < 1) {
            throw new ModelException("A simulation needs at least one sample.");
        }
        Limits.require(samples, MOST_SAMPLES, "samples");
    }

    public static SimulationQuestion read(JsonNode json) {
        Json.object(json, List.of("kind", "node", "samples", "seed", "threshold", "scenario", "period", "per"));
        return new SimulationQuestion(
                Json.required(json, "node", Json::text),
                Json.required(json, "samples", Json::wholeNumber),
                Json.optional(json, "seed", Json::wholeNumber, 0L),
                Json.optional(json, "threshold", number -> Optional.of(Json.number(number)), Optional.empty()),
                ScenarioAndPeriod.read(json));
    }

    @Override
    public Analysis askOf(Model model) {
        return new Simulation(this, model, setting.resolve(model));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json =
                setting.toJson(KIND).put("node", node).put("samples", samples).put("seed", seed);
        threshold.ifPresent(given -> json.put("threshold", given));
        return json;
    }

    @Override
    public String title() {
        return "Simulation of " + node;
    }
}
