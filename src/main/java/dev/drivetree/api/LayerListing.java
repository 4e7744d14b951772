package dev.drivetree.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.api.edits.LayerType;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.file.LayersJson;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.editing.ModelSession;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** Scenarios or studies as the model file spells them, each with its id and with who may see it. */
final class LayerListing {
    private final Model visible;
    private final Map<Long, Audience> audiences;
    private final Map<UUID, String> usernames;

    LayerListing(ModelSession session) {
        visible = session.model();
        audiences = session.sharing().audiences();
        usernames = session.sharing().members().stream()
                .map(Member::account)
                .collect(Collectors.toMap(Account::id, Account::username));
    }

    JsonNode of(LayerType type, String key) {
        ObjectNode json = Json.NODES.objectNode();
        ArrayNode list = json.putArray(key);
        for (Layer layer : type.allIn(visible)) {
            Audience audience = audiences.get(layer.id());
            // It is missing only where the layer was deleted or withdrawn this very moment.
            if (audience != null) {
                list.add(describe(layer, audience));
            }
        }
        return json;
    }

    private JsonNode describe(Layer layer, Audience audience) {
        ObjectNode json = Json.NODES.objectNode().put("id", layer.id());
        LayersJson.write(layer, visible).forEachEntry(json::set);
        json.withObjectProperty("overrides");
        json.put("author", usernames.get(audience.author()));
        if (layer instanceof Scenario) {
            ArrayNode readers = json.putObject("audience")
                    .put("everyone", audience.everyone())
                    .putArray("readers");
            audience.readers().stream()
                    .map(usernames::get)
                    .filter(Objects::nonNull)
                    .sorted()
                    .forEach(readers::add);
        }
        return json;
    }
}
