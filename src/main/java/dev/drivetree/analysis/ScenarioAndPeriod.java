package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import java.util.List;
import java.util.Optional;

/**
 * The scenario and the time in which results are read.
 *
 * @param period counts the periods, quarters or years that {@code per} names, from 0; without it, the last
 */
public record ScenarioAndPeriod(String scenario, Optional<Long> period, Per per) {
    public static final ScenarioAndPeriod BASELINE = new ScenarioAndPeriod(Layer.BASELINE_NAME, Optional.empty());

    public ScenarioAndPeriod(String scenario, Optional<Long> period) {
        this(scenario, period, Per.PERIOD);
    }

    public static ScenarioAndPeriod read(JsonNode json) {
        return new ScenarioAndPeriod(
                Json.optional(json, "scenario", Json::text, Layer.BASELINE_NAME), readPeriod(json), readPer(json));
    }

    public static Optional<Long> readPeriod(JsonNode json) {
        return Json.optional(json, "period", number -> Optional.of(Json.wholeNumber(number)), Optional.empty());
    }

    public static Per readPer(JsonNode json) {
        return Json.optional(json, "per", word -> Json.choice(word, Per.class), Per.PERIOD);
    }

    public static ObjectNode withPer(ObjectNode json, Per per) {
        return per == Per.PERIOD ? json : json.put("per", Json.word(per));
    }

    public ObjectNode toJson(String kind) {
        ObjectNode json = Json.NODES.objectNode().put("kind", kind).put("scenario", scenario);
        period.ifPresent(given -> json.put("period", given));
        return withPer(json, per);
    }

    public Model resolve(Model model) {
        return model.resolved(model.layers().scenarioNamed(scenario));
    }

    /** @param model as this setting resolves it */
    public String describe(Model model) {
        return scenario + " · " + rangeIn(model.timeline()).label();
    }

    public PeriodRange rangeIn(Timeline timeline) {
        List<PeriodRange> ranges = PeriodRange.of(timeline, per);
        int last = ranges.size() - 1;
        long wanted = period.orElse((long) last);
        if (wanted < 0 || wanted > last) {
            String noun = per == Per.ALL ? "period" : Json.word(per);
            throw new ModelException("There is no " + noun + " " + wanted + ". "
                    + (per == Per.ALL
                            ? "The whole timeline counts as one, numbered 0."
                            : "The " + noun + "s are numbered from 0 to " + last + "."));
        }
        return ranges.get((int) wanted);
    }
}
