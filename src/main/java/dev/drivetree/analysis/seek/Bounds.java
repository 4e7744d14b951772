package dev.drivetree.analysis.seek;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.util.List;

/** How far a goal seek may move one input. */
public record Bounds(String node, double low, double high) {
    public Bounds {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new ModelException("The low bound of " + Names.reference(node) + " must be below its high one.");
        }
    }

    static Bounds read(JsonNode json) {
        Json.object(json, List.of("node", "low", "high"));
        return new Bounds(
                Json.required(json, "node", Json::text),
                Json.required(json, "low", Json::number),
                Json.required(json, "high", Json::number));
    }

    JsonNode toJson() {
        return Json.NODES.objectNode().put("node", node).put("low", low).put("high", high);
    }

    double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    /** @param share 0 at the low bound, and 1 at the high one */
    double at(double share) {
        return share >= 1 ? high : clamp(low + (high - low) * share);
    }

    double shareOf(double value) {
        return (value - low) / (high - low);
    }
}
