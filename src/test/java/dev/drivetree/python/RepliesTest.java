package dev.drivetree.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.data.ColumnBytes;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.value.ErrorKind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A worker runs people's code, so its replies can be anything. */
class RepliesTest {
    private static final List<String> SOUND = List.of(
            "{'value': {'dict': {'a': 1.5, 'b': {'array': {'rows': 1, 'rowNames': 1, 'columnNames': ['c'], 'cells': [0]}}}}, 'printed': 'p'}",
            "{'value': {'tables': [{'table': {'rows': 1, 'indexed': true, 'name': 'n', 'attributes': {'k': 1}, 'columns': ["
                    + "{'name': 'a', 'type': 'datetime', 'cells': 0, 'attributes': {}}, {'name': 'b', 'type': 'text', 'cells': 1}]}}]}}",
            "{'error': {'kind': 'value', 'cause': 'c', 'line': 1}, 'remarks': [{'about': 'a', 'text': 't', 'failed': true}]}");
    private static final List<String> ODD = List.of(
            "-1",
            "0",
            "2",
            "1e999",
            "4294967297",
            "null",
            "[]",
            "{}",
            "'a'",
            "'complex'",
            "'pending'",
            "'\\ud800'",
            "[[0, 0]]",
            "true");

    @Property(tries = 1_000, seed = "7")
    void aDamagedReplyGivesAnOutcomeThatCanBeWrittenOrIsRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        JsonNode header = json(SOUND.get(random.nextInt(SOUND.size())));
        List<JsonNode> parents = new ArrayList<>();
        collect(header, parents);
        ObjectNode parent = (ObjectNode) parents.get(random.nextInt(parents.size()));
        List<String> keys = parent.properties().stream().map(Map.Entry::getKey).toList();
        parent.set(keys.get(random.nextInt(keys.size())), json(ODD.get(random.nextInt(ODD.size()))));
        byte[] cell = new byte[Long.BYTES];
        random.nextBytes(cell);

        Outcome outcome;
        try {
            outcome = Reply.read(new Frames.Frame(header, List.of(cell, ColumnBytes.ofTexts(List.of("t")))), null);
        } catch (Frames.GarbledException refused) {
            assertThat(refused.getMessage()).isNotBlank();
            return;
        }

        if (outcome.value() == null) {
            assertThat(outcome.fault().kind()).isNotEqualTo(ErrorKind.PENDING);
        } else {
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            try (JsonGenerator json = Frames.MAPPER.createGenerator(written)) {
                ResultsJson.write(outcome.value(), json);
            }
            assertThat(written.toString(StandardCharsets.UTF_8)).doesNotContain("Infinity", "NaN");
        }
    }

    @Property(tries = 300, seed = "7")
    void anyBytesEndInAnInputError(@ForAll byte[] bytes) {
        Frames frames = new Frames(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());

        assertThatThrownBy(() -> {
                    while (true) {
                        frames.read();
                    }
                })
                .isInstanceOf(IOException.class);
    }

    private static void collect(JsonNode json, List<JsonNode> objects) {
        if (json.isObject() && !json.isEmpty()) {
            objects.add(json);
        }
        json.forEach(child -> collect(child, objects));
    }

    private static JsonNode json(String text) throws IOException {
        return Frames.MAPPER.readTree(text.replace('\'', '"'));
    }
}
