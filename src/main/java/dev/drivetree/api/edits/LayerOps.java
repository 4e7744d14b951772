package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Spells out the ops on scenarios and studies. */
final class LayerOps {
    private static final List<Field<?>> PLAIN =
            List.of(Field.NAME, Field.DESCRIPTION, Field.START, Field.ACTUALS_UNTIL);

    private final BaseRevision viewpoint;

    LayerOps(BaseRevision viewpoint) {
        this.viewpoint = viewpoint;
    }

    /** One step for the layer, and one for each of its overrides. */
    List<NamedEdit> add(LayerType type, JsonNode json) {
        Layer blank = type.blank();
        Json.object(
                json,
                Stream.concat(blank.schema().stream().map(Field::name), Stream.of("overrides"))
                        .toList());
        String name = Json.required(json, "name", Field.NAME::read);
        Fields plain = Fields.read(json, PLAIN);
        List<NamedEdit> steps = new ArrayList<>();
        steps.add(model -> new Edit.Add(blank.copy(
                0,
                plain.with(Field.PARENT, reference(json, "parent", LayerType.SCENARIO, model))
                        .with(Field.STUDY, reference(json, "study", LayerType.STUDY, model)))));
        Json.optional(json, "overrides", Json::object, Json.NODES.objectNode()).forEachEntry((node, value) -> {
            Replacement replacement = Json.at("overrides", () -> Json.at(node, () -> Replacement.read(value)));
            steps.add(model -> new Edit.SetOverride(
                    type.idOf(name, model), viewpoint.address(node, model), Optional.of(replacement)));
        });
        return steps;
    }

    static Edit set(LayerType type, JsonNode op, Model model) {
        Layer layer = model.layers().require(require(type, op, model));
        String field = FieldEdits.name(op);
        if (type == LayerType.SCENARIO && field.equals(Field.PARENT.name())) {
            return FieldEdits.setReference(
                    layer, Field.PARENT, op, name -> unlessBaseline(LayerType.SCENARIO.idOf(name, model)));
        }
        if (type == LayerType.SCENARIO && field.equals(Field.STUDY.name())) {
            return FieldEdits.setReference(
                    layer, Field.STUDY, op, name -> Optional.of(LayerType.STUDY.idOf(name, model)));
        }
        return FieldEdits.set(layer, op);
    }

    static Edit delete(LayerType type, JsonNode op, Model model) {
        return new Edit.Delete(Set.of(require(type, op, model)));
    }

    static Edit copy(JsonNode op, Model model) {
        return new Edit.CopyLayer(require(LayerType.SCENARIO, op, model), Json.required(op, "to", Field.NAME::read));
    }

    static Edit applyToParent(JsonNode op, Model model) {
        return new Edit.ApplyToParent(require(LayerType.SCENARIO, op, model), InferredCells::new);
    }

    Edit override(JsonNode op, Model model) {
        return setOverride(
                requireScope(op, model), op, model, Optional.of(Json.required(op, "value", Replacement::read)));
    }

    Edit reset(JsonNode op, Model model) {
        return setOverride(requireScope(op, model), op, model, Optional.empty());
    }

    /** A "set" that names a scenario or a study is an override, of the kind that its field says. */
    Edit setInside(long layer, JsonNode op, Model model) {
        Replacement replacement = switch (FieldEdits.name(op)) {
            case "value" -> new Replacement.ByNumber(Json.required(op, "value", Field.VALUE::read));
            case "values" -> new Replacement.BySeries(Json.required(op, "value", Field.VALUES::read));
            case "formula" -> new Replacement.ByFormula(Json.required(op, "value", Field.FORMULA::read));
            default ->
                throw new ModelException("A scenario can change a node's value, values or formula, and nothing else.");
        };
        return setOverride(layer, op, model, Optional.of(replacement));
    }

    /** The scenario or the study that the op names, or else Baseline. */
    static long scope(JsonNode op, Model model) {
        if (op.hasNonNull("scenario") && op.hasNonNull("study")) {
            throw new ModelException("Give a \"scenario\" or a \"study\", not both.");
        }
        return reference(op, "scenario", LayerType.SCENARIO, model)
                .or(() -> reference(op, "study", LayerType.STUDY, model))
                .orElse(Layer.BASELINE);
    }

    private Edit setOverride(long layer, JsonNode op, Model model, Optional<Replacement> replacement) {
        return new Edit.SetOverride(
                layer, viewpoint.address(Json.required(op, "node", Json::text), model), replacement);
    }

    private static long requireScope(JsonNode op, Model model) {
        return unlessBaseline(scope(op, model))
                .orElseThrow(
                        () -> new ModelException(
                                "Give the \"scenario\" or the \"study\" that holds the override. To change Baseline, use \"set\"."));
    }

    private static long require(LayerType type, JsonNode op, Model model) {
        return unlessBaseline(type.idOf(Json.required(op, type.key(), Json::text), model))
                .orElseThrow(() -> new ModelException("Baseline is the model itself. Name a scenario."));
    }

    private static Optional<Long> reference(JsonNode json, String key, LayerType type, Model model) {
        return Json.optional(json, key, name -> unlessBaseline(type.idOf(Json.text(name), model)), Optional.empty());
    }

    private static Optional<Long> unlessBaseline(long id) {
        return id == Layer.BASELINE ? Optional.empty() : Optional.of(id);
    }
}
