package dev.drivetree.ui.widget;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Tag("dt-canvas")
@JsModule("context://widgets/canvas.js")
public final class CanvasWidget extends Widget {
    /** Anything on the canvas. Ids are unique across the kinds. */
    public sealed interface Item {
        String id();
    }

    public record Card(
            String id,
            String name,
            String kind,
            double x,
            double y,
            String value,
            String unit,
            String items,
            boolean narrowed,
            boolean table,
            String columns,
            @Nullable String spark,
            double sparkAt,
            double sparkActual,
            @Nullable CardError error,
            boolean errorsElsewhere,
            String warning,
            boolean pending,
            @Nullable CardSlider slider,
            @Nullable String standInFor,
            boolean published,
            Marks marks)
            implements Item {}

    /**
     * What a card shows of scenarios and of other people.
     *
     * @param change against Baseline
     * @param overridden where its value was changed, in words
     */
    public record Marks(String change, String overridden, int comments, List<TeammateMark> visitors) {}

    public record TeammateMark(String name, int colour, boolean editing) {}

    public record CardError(String title, String hint, boolean own) {}

    public record CardSlider(double min, double max, double step, double value) {}

    public record LinkItem(String id, String from, String to, String style) implements Item {}

    public record NoteItem(String id, String text, double x, double y) implements Item {}

    public record ItemMove(long id, double x, double y) {}

    public record LinkEnds(long from, long to) {}

    /** What the person does on the canvas. */
    public interface Listener {
        void select(Set<Long> ids);

        void move(List<ItemMove> moves);

        void add(String kind, double x, double y);

        void link(LinkEnds ends);

        void delete(Set<Long> ids, List<LinkEnds> links);

        void copy(Set<Long> ids);

        void paste(double x, double y);

        void open(long id);

        void jump(long id);

        void showValues(long id);

        void slide(long id, double value, boolean done);

        void beginNote();

        void writeNote(long id, String text);

        void tidy();
    }

    /** The union of the events' fields. */
    private record Event(
            long id,
            Set<Long> ids,
            List<ItemMove> moves,
            List<LinkEnds> links,
            String kind,
            String text,
            double x,
            double y,
            double value,
            boolean done) {}

    public void listen(Listener listener) {
        on("select", Event.class, event -> listener.select(event.ids()));
        on("move", Event.class, event -> listener.move(event.moves()));
        on("add", Event.class, event -> listener.add(event.kind(), event.x(), event.y()));
        on("link", LinkEnds.class, listener::link);
        on("delete", Event.class, event -> listener.delete(event.ids(), event.links()));
        on("copy", Event.class, event -> listener.copy(event.ids()));
        on("paste", Event.class, event -> listener.paste(event.x(), event.y()));
        on("open", Event.class, event -> listener.open(event.id()));
        on("values", Event.class, event -> listener.showValues(event.id()));
        on("jump", Event.class, event -> listener.jump(event.id()));
        on("slide", Event.class, event -> listener.slide(event.id(), event.value(), event.done()));
        on("note", Event.class, event -> listener.writeNote(event.id(), event.text()));
        on("noting", listener::beginNote);
        on("layout", listener::tidy);
    }

    /** The action must {@link #reset} it. */
    public void onEmptied(Runnable action) {
        onRebuilt(action);
    }

    /** @param page the key under which the browser remembers the viewport */
    public void reset(String page, Collection<Item> items) {
        send("reset", contents(items, "page", page));
    }

    public void patch(Collection<Item> changed, Collection<String> removed) {
        send("patch", contents(changed, "removed", removed));
    }

    public void select(Set<Long> ids, boolean reveal) {
        send("select", Map.of("ids", ids.stream().map(String::valueOf).toList(), "reveal", reveal));
    }

    public void setReadOnly(boolean readOnly) {
        set("readOnly", Map.of("readOnly", readOnly));
    }

    public void focus() {
        send("focus");
    }

    public void fit() {
        send("fit");
    }

    /** Takes back a drag whose edit was refused. */
    public void restore() {
        send("restore");
    }

    private static Map<String, Object> contents(Collection<Item> items, String key, Object value) {
        return Map.of(
                "cards",
                items.stream().filter(Card.class::isInstance).toList(),
                "links",
                items.stream().filter(LinkItem.class::isInstance).toList(),
                "notes",
                items.stream().filter(NoteItem.class::isInstance).toList(),
                key,
                value);
    }
}
