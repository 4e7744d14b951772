package dev.drivetree.analysis.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.model.Model;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import java.util.List;
import java.util.Optional;

/**
 * The results of many scenarios in every period.
 *
 * @param study without it, Baseline and every scenario
 * @param nodes without any, the published ones, or all where none is published
 */
public record StudyQuestion(Optional<String> study, List<String> nodes, Per per) implements Question {
    public static final String KIND = "study";

    public StudyQuestion(Optional<String> study, List<String> nodes) {
        this(study, nodes, Per.PERIOD);
    }

    public static StudyQuestion read(JsonNode json) {
        Json.object(json, List.of("kind", "study", "nodes", "per"));
        return new StudyQuestion(
                Json.optional(json, "study", name -> Optional.of(Json.text(name)), Optional.empty()),
                Json.optional(json, "nodes", list -> Json.list(list, Json::text), List.of()),
                ScenarioAndPeriod.readPer(json));
    }

    @Override
    public Analysis askOf(Model model) {
        return new StudyEvaluation(this, model);
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.NODES.objectNode().put("kind", KIND);
        study.ifPresent(name -> json.put("study", name));
        nodes.forEach(json.putArray("nodes")::add);
        return ScenarioAndPeriod.withPer(json, per);
    }

    @Override
    public String title() {
        return study.map(name -> "Study " + name).orElse("All scenarios");
    }
}
