package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.analysis.seek.SeekQuestion;
import dev.drivetree.analysis.simulation.SimulationQuestion;
import dev.drivetree.analysis.study.StudyQuestion;
import dev.drivetree.analysis.sweep.SweepQuestion;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.analysis.variance.VarianceQuestion;
import dev.drivetree.model.Json;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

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
}
