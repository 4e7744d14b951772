package dev.drivetree.analysis.tornado;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Split;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.util.List;

/**
 * What matters: a result with each of its inputs lower and higher in turn.
 *
 * @param by in per cent
 */
public record TornadoQuestion(String node, double by, Split split, ScenarioAndPeriod setting) implements Question {
    public static final String KIND = "tornado";
    public static final double USUAL_CHANGE = 10;

    private static final double LARGEST_CHANGE = 1_000;

    public TornadoQuestion {
        if (!(by > 0 && by <= LARGEST_CHANGE)) {
            throw new ModelException(
                    "A tornado changes each input by more than 0 per cent, and by no more than 1,000.");
        }
    }

    public static TornadoQuestion read(JsonNode json) {
        Json.object(json, List.of("kind", "node", "by", "split", "scenario", "period", "per"));
        return new TornadoQuestion(
                Json.required(json, "node", Json::text),
                Json.optional(json, "by", Json::number, USUAL_CHANGE),
                Split.read(json),
                ScenarioAndPeriod.read(json));
    }

    @Override
    public Analysis askOf(Model model) {
        return new Tornado(this, model, setting.resolve(model));
    }

    @Override
    public ObjectNode toJson() {
        return split.addedTo(setting.toJson(KIND).put("node", node).put("by", by));
    }

    @Override
    public String title() {
        return "Tornado of " + node + split.words();
    }
}
