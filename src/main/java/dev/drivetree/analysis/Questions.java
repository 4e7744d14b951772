package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.seek.SeekQuestion;
import dev.drivetree.analysis.simulation.SimulationQuestion;
import dev.drivetree.analysis.study.StudyQuestion;
import dev.drivetree.analysis.sweep.SweepQuestion;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.analysis.variance.VarianceQuestion;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.json.Json;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads any question from its JSON. */
public final class Questions {
    private static final SortedMap<String, Function<JsonNode, Question>> READERS = new TreeMap<>(Map.of(
            SweepQuestion.KIND, SweepQuestion::read,
            TornadoQuestion.KIND, TornadoQuestion::read,
            SeekQuestion.KIND, SeekQuestion::read,
            SimulationQuestion.KIND, SimulationQuestion::read,
            VarianceQuestion.KIND, VarianceQuestion::read,
            StudyQuestion.KIND, StudyQuestion::read));

    private Questions() {}

    public static Question read(JsonNode json) {
        String kind = Json.required(Json.object(json), "kind", Json::text);
        return Optional.ofNullable(READERS.get(kind))
                .orElseThrow(() -> Json.unknown("kind", kind, READERS.keySet()))
                .apply(json);
    }

    /** With each node, dimension, item and scenario that it names in one state of a model called as in a later one. */
    public static Question renamed(Question question, Model then, Model now) {
        UnaryOperator<String> node = name -> then.result(name)
                .flatMap(found -> now.result(found.address()))
                .map(NamedResult::name)
                .orElse(name);
        UnaryOperator<String> dimension = name -> then.dimensions()
                .find(name)
                .flatMap(found -> now.dimensions().find(found.id()))
                .map(Dimension::name)
                .orElse(name);
        LongFunction<Optional<String>> layer =
                id -> now.layers().find(id).map(found -> now.layers().nameOf(id));
        ObjectNode json = question.toJson();
        rename(json, "node", node);
        json.path("vary").forEach(range -> rename((ObjectNode) range, "node", node));
        renameEach(json, "nodes", node);
        renameEach(json, Split.KEY, dimension);
        Stream.of("scenario", "from", "to")
                .forEach(key -> rename(
                        json,
                        key,
                        name -> layer.apply(then.layers().scenarioNamed(name)).orElse(name)));
        rename(
                json,
                "study",
                name -> layer.apply(then.layers().studyNamed(name)).orElse(name));
        return read(json);
    }

    private static void rename(ObjectNode json, String key, UnaryOperator<String> newName) {
        if (json.has(key)) {
            json.put(key, newName.apply(json.get(key).asText()));
        }
    }

    private static void renameEach(ObjectNode json, String key, UnaryOperator<String> newName) {
        if (json.get(key) instanceof ArrayNode names) {
            IntStream.range(0, names.size())
                    .forEach(index ->
                            names.set(index, newName.apply(names.get(index).asText())));
        }
    }
}
