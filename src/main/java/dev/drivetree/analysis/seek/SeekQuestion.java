package dev.drivetree.analysis.seek;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.util.List;

/**
 * What it takes: the inputs, within their bounds, that bring a result to a target, or make it least or greatest.
 *
 * @param target counts only for {@link Goal#TARGET}
 */
public record SeekQuestion(String node, Goal goal, double target, List<Bounds> bounds, ScenarioAndPeriod setting)
        implements Question {
    public static final String KIND = "seek";
    public static final int MOST_INPUTS = 5;

    public enum Goal {
        TARGET,
        MINIMISE,
        MAXIMISE
    }

    public SeekQuestion {
        if (bounds.isEmpty()) {
            throw new ModelException("A goal seek needs an input to vary.");
        }
        Limits.require(bounds.size(), MOST_INPUTS, "inputs in a goal seek");
    }

    public static SeekQuestion read(JsonNode json) {
        Json.object(json, List.of("kind", "node", "goal", "target", "vary", "scenario", "period", "per"));
        Goal goal = Json.optional(json, "goal", word -> Json.choice(word, Goal.class), Goal.TARGET);
        if (goal != Goal.TARGET && json.hasNonNull("target")) {
            throw new ModelException("Give a target, or a goal of minimise or maximise, but not both.");
        }
        return new SeekQuestion(
                Json.required(json, "node", Json::text),
                goal,
                goal == Goal.TARGET ? Json.required(json, "target", Json::number) : 0,
                Json.required(json, "vary", list -> Json.list(list, Bounds::read)),
                ScenarioAndPeriod.read(json));
    }

    @Override
    public Analysis askOf(Model model) {
        return new Seek(this, model, setting.resolve(model));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = setting.toJson(KIND).put("node", node).put("goal", Json.word(goal));
        json.putArray("vary").addAll(bounds.stream().map(Bounds::toJson).toList());
        return goal == Goal.TARGET ? json.put("target", target) : json;
    }

    @Override
    public String title() {
        return titleWith(Decimals.plain(target));
    }

    @Override
    public String title(Model model, NumberDisplay display) {
        return model.result(node)
                .map(result -> titleWith(display.unrounded(target, result.node())))
                .orElseGet(this::title);
    }

    String titleWith(String targetText) {
        return goal == Goal.TARGET
                ? "Bring " + node + " to " + targetText
                : Wording.sentence(Json.word(goal)) + " " + node;
    }
}
