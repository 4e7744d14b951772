package dev.drivetree.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.json.Json;
import java.util.List;

/** What an override puts in a node's place, whatever kind the node is. */
public sealed interface Replacement {
    /** The fields that one can stand in for. */
    static boolean covers(Field<?> field) {
        return List.of(Field.VALUE, Field.VALUES, Field.FORMULA).contains(field);
    }

    /** The node keeps its other fields, such as a series' fill or a formula's links, where they still apply. */
    Node applyTo(Node node);

    JsonNode toJson();

    /** A number, a list of numbers, or a formula as text. */
    static Replacement read(JsonNode json) {
        Json.expect(
                json.isNumber() || json.isArray() || json.isTextual(),
                "a number, a list of numbers or a formula",
                json);
        if (json.isArray()) {
            return new BySeries(Field.VALUES.read(json));
        }
        return json.isNumber() ? new ByNumber(Json.number(json)) : new ByFormula(json.textValue());
    }

    static Replacement of(Node node) {
        return switch (node.kind()) {
            case NUMBER -> new ByNumber(node.get(Field.VALUE));
            case SERIES -> new BySeries(node.get(Field.VALUES));
            case FORMULA -> new ByFormula(node.get(Field.FORMULA));
            case PRIOR ->
                throw new ModelException("A scenario can hold a number, a series or a formula. Write prior(…) in one.");
            case DATASOURCE, CALCULATOR, LIBRARY ->
                throw new ModelException(
                        "A scenario can hold a number, a series or a formula, but no " + Json.word(node.kind()) + ".");
        };
    }

    private static Node as(NodeKind kind, Node node) {
        List<Field<?>> kept = kind.schema();
        return node.kind() == kind
                ? node
                : new Node(node.id(), kind, node.fields().only(kept));
    }

    record ByNumber(double value) implements Replacement {
        public ByNumber {
            value = Codecs.finite(value);
        }

        @Override
        public Node applyTo(Node node) {
            return as(NodeKind.NUMBER, node).with(Field.VALUE, value);
        }

        @Override
        public JsonNode toJson() {
            return Json.of(value);
        }
    }

    record BySeries(Series values) implements Replacement {
        @Override
        public Node applyTo(Node node) {
            return as(NodeKind.SERIES, node).with(Field.VALUES, values);
        }

        @Override
        public JsonNode toJson() {
            return Field.VALUES.write(values);
        }
    }

    record ByFormula(String formula) implements Replacement {
        public ByFormula {
            formula = Field.FORMULA.check(formula);
        }

        @Override
        public Node applyTo(Node node) {
            return as(NodeKind.FORMULA, node).with(Field.FORMULA, formula);
        }

        @Override
        public JsonNode toJson() {
            return Json.NODES.textNode(formula);
        }
    }
}
