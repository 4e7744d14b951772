package dev.drivetree.ui.widget;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A custom element from frontend/. Both sides speak in messages with a type; each widget's protocol.ts lists them,
 * and its subclass here mirrors them as records.
 */
abstract class Widget extends Component {
    private static final String DETAIL = "JSON.stringify(event.detail)";
    /** The element's module may still be loading. Promises keep the messages in order. */
    private static final String DELIVER =
            "customElements.whenDefined(this.localName).then(() => this.receive(JSON.parse($0)))";

    private static final JsonMapper JSON = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final Map<String, Consumer<JsonNode>> handlers = new HashMap<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private Runnable resend = () -> {};
    private boolean wasAttached;

    Widget() {
        getElement()
                .addEventListener(
                        "dt-message", event -> dispatch(event.getEventData().getString(DETAIL)))
                .addEventData(DETAIL);
    }

    /** After a lost message Vaadin builds the whole page again, and the new element knows nothing. */
    @Override
    protected final void onAttach(AttachEvent event) {
        if (wasAttached) {
            settings.values().forEach(this::deliver);
            resend.run();
        }
        wasAttached = true;
    }

    /** For what a new element needs beyond the latest of each {@link #set}. */
    void onRebuilt(Runnable action) {
        resend = action;
    }

    /** @param fields a record or a map */
    void send(String type, Object fields) {
        deliver(message(type, fields));
    }

    /** Sends something that holds until the next of its type. */
    void set(String type, Object fields) {
        String message = message(type, fields);
        settings.remove(type);
        settings.put(type, message);
        deliver(message);
    }

    void send(String type) {
        send(type, Map.of());
    }

    <E> void on(String type, Class<E> shape, Consumer<E> handler) {
        handlers.put(type, message -> handler.accept(JSON.convertValue(message, shape)));
    }

    void on(String type, Runnable handler) {
        handlers.put(type, message -> handler.run());
    }

    private static String message(String type, Object fields) {
        ObjectNode message = JSON.valueToTree(fields);
        return message.put("type", type).toString();
    }

    private void deliver(String message) {
        getElement().executeJs(DELIVER, message);
    }

    private void dispatch(String json) {
        try {
            JsonNode message = JSON.readTree(json);
            handlers.getOrDefault(message.path("type").asText(), ignored -> {}).accept(message);
        } catch (JsonProcessingException notFromOurWidget) {
            throw new UncheckedIOException(notFromOurWidget);
        }
    }
}
