package dev.drivetree.engine.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.engine.library.NodeParameter;
import dev.drivetree.engine.library.NodeType;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The script of a library node, or why it cannot run. Finding that out takes no worker. */
final class LibraryScript {
    private LibraryScript() {}

    static Script of(Node node, Libraries libraries) {
        String id = node.get(Field.NODE_ID);
        Optional<Libraries.Offer> offer = libraries.find(id);
        if (offer.isEmpty()) {
            return refused(ErrorKind.NAME, missing(id, libraries));
        }
        NodeType type = offer.get().type();
        for (Map.Entry<String, JsonNode> setting : node.get(Field.PARAMETERS).entrySet()) {
            try {
                type.parameter(setting.getKey())
                        .orElseThrow(() -> Json.unknown(
                                "parameter",
                                setting.getKey(),
                                type.parameters().stream()
                                        .map(NodeParameter::key)
                                        .toList()))
                        .check(setting.getValue());
            } catch (ModelException unfit) {
                return refused(
                        ErrorKind.VALUE,
                        "its setting “" + Json.shortened(setting.getKey()) + "” does not suit " + type.name() + ". "
                                + unfit.getMessage());
            }
        }
        int linked = node.get(Field.INPUTS).size();
        if (linked < type.inputs().size() || (linked > type.inputs().size() && !type.takesMore())) {
            return refused(
                    ErrorKind.PYTHON,
                    "it takes " + Wording.count(type.inputs().size(), "linked table")
                            + (type.takesMore() ? " or more" : "") + ", and has " + linked + ".");
        }
        LibraryFiles files = offer.get().library().files();
        ObjectNode json = Json.NODES
                .objectNode()
                .put("node", node.name())
                .put("library", files.digest())
                .put("file", type.file())
                .put("nodeId", id)
                .put("title", type.name())
                .set("parameters", node.fields().toJson(Field.PARAMETERS));
        return Script.onTables(json, List.of(files));
    }

    private static String missing(String id, Libraries libraries) {
        if (id.isEmpty()) {
            return "choose which of the libraries' nodes it is.";
        }
        return "no library here has the node " + id + ". "
                + libraries.all().stream()
                        .filter(library -> id.startsWith(library.identifier())
                                && !library.problems().isEmpty())
                        .map(library -> library.name() + " did not load in full: "
                                + library.problems().get(0))
                        .findFirst()
                        .orElse("Its library must be installed and enabled, or given with --library.");
    }

    private static Script refused(ErrorKind kind, String cause) {
        return new Script("{}", Duration.ZERO, false, false, List.of(), new ScriptFailure(kind, cause, 0, false));
    }
}
