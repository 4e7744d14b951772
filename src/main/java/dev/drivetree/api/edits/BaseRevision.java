package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the author of a batch was looking at: the model at its base revision, or else the model as it is. */
final class BaseRevision {
    private final Optional<Model> seen;
    private @Nullable Model beforeBatch;

    BaseRevision(Optional<Model> seen) {
        this.seen = seen;
    }

    Edit spellOut(NamedEdit step, Model model) {
        if (beforeBatch == null) {
            beforeBatch = model;
        }
        Edit edit = step.against(model);
        return seen.<Edit>map(earlier -> new Edit.Seen(earlier, edit, false)).orElse(edit);
    }

    Node node(JsonNode op, String key, Model model) {
        return node(Json.required(op, key, Json::text), model);
    }

    Node node(String name, Model model) {
        return (Node) part(each -> each.node(name), model).orElseGet(() -> model.requireNode(name));
    }

    Dimension dimension(String name, Model model) {
        return (Dimension) part(each -> each.dimensions().find(name), model)
                .orElseGet(() -> model.dimensions().require(name));
    }

    Item item(Dimension dimension, String name, Model model) {
        return (Item) part(each -> each.dimensions().item(dimension.id(), name), model)
                .orElseGet(() -> model.dimensions().requireItem(dimension, name));
    }

    /** A node, or some of its cells. */
    ResultAddress address(String written, Model model) {
        return meant(
                        each -> each.result(written).map(NamedResult::address),
                        (address, each) -> each.result(address).map(NamedResult::label),
                        model)
                .orElseGet(() -> model.requireResult(written).address());
    }

    private Optional<Part> part(Function<Model, Optional<? extends Part>> named, Model model) {
        return meant(
                        each -> named.apply(each).map(Part::id),
                        (id, each) -> each.part(id).map(Part::label),
                        model)
                .map(model::require);
    }

    /**
     * What the author meant, whatever a teammate has renamed it to since. Empty where the name means what it does now.
     *
     * @param label empty for a model that lacks it
     */
    private <T> Optional<T> meant(
            Function<Model, Optional<T>> named, BiFunction<T, Model, Optional<String>> label, Model model) {
        T meant = seen.flatMap(named).orElse(null);
        Model start = Objects.requireNonNull(beforeBatch);
        if (meant == null
                || named.apply(model)
                        .filter(now -> label.apply(now, start).isEmpty())
                        .isPresent()) {
            return Optional.empty();
        }
        String theirs = label.apply(meant, start)
                .orElseThrow(() -> new ConflictException(Wording.sentence(
                        label.apply(meant, seen.orElseThrow()).orElseThrow() + " has been deleted in the meantime")));
        return label.apply(meant, model).filter(theirs::equals).map(unchanged -> meant);
    }
}
