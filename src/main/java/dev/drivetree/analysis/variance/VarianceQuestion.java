package dev.drivetree.analysis.variance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Split;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import java.util.List;
import java.util.Optional;

/** Why two scenarios differ: each changed node's share of the difference in a result. */
public record VarianceQuestion(String node, String from, String to, Optional<Long> period, Per per, Split split)
        implements Question {
    public static final String KIND = "variance";

    public VarianceQuestion(String node, String from, String to, Optional<Long> period) {
        this(node, from, to, period, Per.PERIOD, Split.NONE);
    }

    public static VarianceQuestion read(JsonNode json) {
        Json.object(json, List.of("kind", "node", "from", "to", "period", "per", "split"));
        return new VarianceQuestion(
                Json.required(json, "node", Json::text),
                Json.optional(json, "from", Json::text, Layer.BASELINE_NAME),
                Json.required(json, "to", Json::text),
                ScenarioAndPeriod.readPeriod(json),
                ScenarioAndPeriod.readPer(json),
                Split.read(json));
    }

    @Override
    public Analysis askOf(Model model) {
        return new Variance(this, model);
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.NODES
                .objectNode()
                .put("kind", KIND)
                .put("node", node)
                .put("from", from)
                .put("to", to);
        period.ifPresent(given -> json.put("period", given));
        return split.addedTo(ScenarioAndPeriod.withPer(json, per));
    }

    @Override
    public String title() {
        return "Variance of " + node + ", " + from + " to " + to + split.words();
    }
}
