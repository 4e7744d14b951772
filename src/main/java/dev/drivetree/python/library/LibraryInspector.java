package dev.drivetree.python.library;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.Script;
import dev.drivetree.engine.script.ScriptFailure;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.python.PythonSession;
import java.util.List;
import java.util.stream.Collectors;

/** Questions that only running a library's code can answer. Each has a sandboxed worker of its own. */
public final class LibraryInspector {
    private static final int LONGEST_ANSWER = 5_000_000;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final PythonRuntime runtime;

    public LibraryInspector(PythonRuntime runtime) {
        this.runtime = runtime;
    }

    /** It never fails: whatever goes wrong is among the library's problems. */
    public Library describe(LibraryFiles files) {
        try {
            return new Library(files, ask(files, Json.NODES.objectNode()));
        } catch (ModelException failure) {
            ObjectNode description = Json.NODES.objectNode();
            description.putArray("problems").addObject().put("cause", failure.getMessage());
            return new Library(files, description);
        }
    }

    /** The name, outcome and detail of each test in one file. */
    JsonNode runTests(LibraryFiles files, String file) {
        return ask(files, Json.NODES.objectNode().put("tests", file));
    }

    private JsonNode ask(LibraryFiles files, ObjectNode question) {
        Script script = Script.onTables(question.put("node", "").put("library", files.digest()), List.of(files));
        PythonSession session = runtime.forgetfulSession();
        Outcome outcome;
        try {
            outcome = session.run(List.of(new Invocation(script, Timeline.DEFAULT, 0, 0, List.of())), () -> true)
                    .get(0);
        } finally {
            session.end();
        }
        ScriptFailure fault = outcome.fault();
        if (fault != null) {
            throw new ModelException(Wording.sentence(fault.cause()));
        }
        String text = outcome.value() instanceof DictValue pieces
                ? pieces.values().stream()
                        .map(piece -> piece instanceof TextValue part ? part.text() : "")
                        .collect(Collectors.joining())
                : "";
        Limits.require(text.length(), LONGEST_ANSWER, "characters about a library");
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException garbled) {
            throw new ModelException("Python's answer could not be read.");
        }
    }
}
