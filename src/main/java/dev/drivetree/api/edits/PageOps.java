package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Model;
import dev.drivetree.model.Page;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Spells out the ops on pages. */
final class PageOps {
    private PageOps() {}

    static Edit add(JsonNode op, Model model) {
        return Json.required(op, "page", json -> {
            String name = Json.required(Json.object(json, List.of("name", "parent")), "name", Field.NAME::read);
            Optional<Long> parent = json.hasNonNull("parent")
                    ? Optional.of(page(json, "parent", model).id())
                    : Optional.empty();
            return new Edit.Add(new Page(0, Fields.named(name).with(Field.PARENT, parent)));
        });
    }

    static Edit set(JsonNode op, Model model) {
        Page page = page(op, "page", model);
        return FieldEdits.name(op).equals(Field.PARENT.name())
                ? FieldEdits.setReference(
                        page,
                        Field.PARENT,
                        op,
                        name -> Optional.of(named(name, model).id()))
                : FieldEdits.set(page, op);
    }

    static Edit delete(JsonNode op, Model model) {
        return new Edit.Delete(Set.of(page(op, "page", model).id()));
    }

    static Page page(JsonNode op, String key, Model model) {
        return named(Json.required(op, key, Json::text), model);
    }

    private static Page named(String name, Model model) {
        return model.page(name)
                .orElseThrow(() -> Json.unknown(
                        "page", name, model.pages().stream().map(Page::name).toList()));
    }
}
