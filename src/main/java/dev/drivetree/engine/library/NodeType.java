package dev.drivetree.engine.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/**
 * A node that a library offers.
 *
 * @param help its class's docstring
 * @param icon like the file, a path among the library's files; or empty
 */
public record NodeType(
        String id,
        String name,
        String description,
        String help,
        String icon,
        String file,
        List<Tag> tags,
        List<Port> inputs,
        List<Port> outputs,
        List<NodeParameter> parameters) {

    public record Tag(String name, String description) {}

    /** @param list whether it holds several tables */
    public record Port(String name, String description, boolean list) {
        public String label() {
            return description.isEmpty() ? name : description;
        }
    }

    /** One line, for a tooltip. */
    public String summary() {
        return description.isEmpty() ? help.lines().findFirst().orElse("") : description;
    }

    /** Whether its last port takes all the inputs that are left. */
    public boolean takesMore() {
        return !inputs.isEmpty() && inputs.get(inputs.size() - 1).list();
    }

    public Optional<NodeParameter> parameter(String key) {
        return parameters.stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    static NodeType read(JsonNode json) {
        return new NodeType(
                json.path("id").asText(),
                json.path("name").asText(),
                json.path("description").asText(),
                json.path("help").asText(),
                json.path("icon").asText(),
                json.path("file").asText(),
                json.path("tags")
                        .valueStream()
                        .map(tag -> new Tag(
                                tag.path("name").asText(),
                                tag.path("description").asText()))
                        .toList(),
                ports(json.path("inputs")),
                ports(json.path("outputs")),
                json.path("parameters").valueStream().map(NodeParameter::read).toList());
    }

    private static List<Port> ports(JsonNode list) {
        return list.valueStream()
                .map(port -> new Port(
                        port.path("name").asText(),
                        port.path("description").asText(),
                        port.path("list").asBoolean()))
                .toList();
    }
}
