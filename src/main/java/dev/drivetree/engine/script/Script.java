package dev.drivetree.engine.script;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.formula.PythonText;
import dev.drivetree.model.Field;
import dev.drivetree.model.Json;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import java.time.Duration;

/**
 * A node's code, as the worker takes it.
 *
 * @param limit on one call
 * @param seesThePeriod whether equal inputs can still give another result in another period
 */
public record Script(String json, Duration limit, boolean seesThePeriod, boolean runsOnce) {
    private static final Duration EACH_PERIOD = Duration.ofSeconds(1);
    private static final Duration ONCE = Duration.ofSeconds(5);
    private static final Duration CALCULATOR = Duration.ofSeconds(30);

    public static Script of(Node node) {
        ObjectNode json = Json.NODES.objectNode().put("node", node.name());
        if (node.kind() == NodeKind.CALCULATOR) {
            json.put("copyInput", node.get(Field.COPY_INPUT))
                    .put("eachInput", node.get(Field.EACH_INPUT))
                    .put("onFailure", Json.word(node.get(Field.ON_FAILURE)))
                    .set("calculations", new ObjectMapper().valueToTree(node.get(Field.CALCULATIONS)));
            return new Script(json.toString(), CALCULATOR, false, false);
        }
        String code = node.get(Field.FORMULA);
        String entry = PythonText.entry(code);
        boolean once = entry.equals("runonce");
        // Spaces before def would be an indentation error.
        json.put("entry", entry).put("code", code.replaceFirst("^((?:\\h*+\\R)*+)\\h++", "$1"));
        return new Script(json.toString(), once ? ONCE : EACH_PERIOD, !once, once);
    }
}
