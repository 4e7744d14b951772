package dev.drivetree.engine.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.formula.PythonText;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node's code, as the worker takes it.
 *
 * @param limit on one call
 * @param seesThePeriod whether equal inputs can still give another result in another period
 * @param libraries whose files the worker must be able to read
 * @param refusal why it is not to be run at all
 */
public record Script(
        String json,
        Duration limit,
        boolean seesThePeriod,
        boolean runsOnce,
        List<LibraryFiles> libraries,
        @Nullable ScriptFailure refusal) {
    private static final Duration EACH_PERIOD = Duration.ofSeconds(1);
    private static final Duration ONCE = Duration.ofSeconds(5);
    private static final Duration ON_TABLES = Duration.ofSeconds(30);

    /** A calculator, or anything that a library does. */
    public static Script onTables(JsonNode json, List<LibraryFiles> libraries) {
        return new Script(json.toString(), ON_TABLES, false, false, libraries, null);
    }

    public static Script of(Node node, Libraries libraries) {
        if (node.kind() == NodeKind.LIBRARY) {
            return LibraryScript.of(node, libraries);
        }
        ObjectNode json = Json.NODES.objectNode().put("node", node.name());
        if (node.kind() == NodeKind.CALCULATOR) {
            json.put("copyInput", node.get(Field.COPY_INPUT))
                    .put("eachInput", node.get(Field.EACH_INPUT))
                    .put("onFailure", Json.word(node.get(Field.ON_FAILURE)))
                    .set("calculations", new ObjectMapper().valueToTree(node.get(Field.CALCULATIONS)));
            List<Library> used = libraries.usedBy(node);
            ArrayNode plugins = json.putArray("plugins");
            used.forEach(library -> library.plugins().stream()
                    .filter(plugin -> plugin.isUsedBy(node))
                    .forEach(plugin -> plugins.addObject()
                            .put("library", library.files().digest())
                            .put("file", plugin.file())));
            return onTables(json, used.stream().map(Library::files).toList());
        }
        String code = node.get(Field.FORMULA);
        String entry = PythonText.entry(code);
        boolean once = entry.equals("runonce");
        // Spaces before def would be an indentation error.
        json.put("entry", entry).put("code", code.replaceFirst("^((?:\\h*+\\R)*+)\\h++", "$1"));
        return new Script(json.toString(), once ? ONCE : EACH_PERIOD, !once, once, List.of(), null);
    }
}
