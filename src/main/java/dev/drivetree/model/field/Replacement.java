package dev.drivetree.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.link.Renames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an override puts in a node's place, whatever kind the node is. */
public sealed interface Replacement {
    /** The fields that one can stand in for. */
    static boolean covers(Field<?> field) {
        return List.of(Field.VALUE, Field.VALUES, Field.FORMULA).contains(field);
    }

    /**
     * The node keeps its other fields, such as a series' fill or a formula's links, where they still apply.
     *
     * @param own as the model itself has it
     * @param inherited as it would be without this override
     */
    Node applyTo(Node own, Node inherited);

    default Node applyTo(Node node) {
        return applyTo(node, node);
    }

    /** Whether it builds on what the node of this name would otherwise be. */
    default boolean isRelative(String name) {
        return false;
    }

    default List<String> mentions() {
        return List.of();
    }

    default Replacement renamed(Renames renames) {
        return this;
    }

    JsonNode toJson();

    /** A number, a list of numbers, a formula as text, or an object with typed values, a formula or both. */
    static Replacement read(JsonNode json) {
        if (json.isObject()) {
            Json.object(json, List.of("formula", "values", "of"));
            if (!json.hasNonNull("formula") && !json.hasNonNull("of")) {
                return new TypedOver(Json.required(json, "values", Field.VALUES::read));
            }
            return new ByFormula(
                    Json.required(json, "formula", Json::text),
                    Json.optional(json, "values", Field.VALUES::read, Series.EMPTY),
                    Json.optional(json, "of", inner -> Optional.of(read(inner)), Optional.empty()));
        }
        Json.expect(
                json.isNumber() || json.isArray() || json.isTextual(),
                "a number, a list of numbers or a formula",
                json);
        if (json.isArray()) {
            return new BySeries(Field.VALUES.read(json));
        }
        return json.isNumber() ? new ByNumber(Json.number(json)) : new ByFormula(json.textValue());
    }

    /** One that makes any node like this one. */
    static Replacement of(Node node) {
        return switch (node.kind()) {
            case NUMBER -> new ByNumber(node.get(Field.VALUE));
            case SERIES -> new BySeries(node.get(Field.VALUES));
            case FORMULA ->
                new ByFormula(
                        node.get(Field.FORMULA),
                        node.typedOver(),
                        node.get(Field.INHERITED).map(Replacement::of));
            case PRIOR ->
                throw new ModelException("A scenario can hold a number, a series or a formula. Write prior(…) in one.");
            case DATASOURCE, CALCULATOR, LIBRARY ->
                throw new ModelException(
                        "A scenario can hold a number, a series or a formula, but no " + Json.word(node.kind()) + ".");
        };
    }

    record ByNumber(double value) implements Replacement {
        public ByNumber {
            value = Codecs.finite(value);
        }

        @Override
        public Node applyTo(Node own, Node inherited) {
            return own.uniform().as(NodeKind.NUMBER).with(Field.VALUE, value);
        }

        @Override
        public JsonNode toJson() {
            return Json.of(value);
        }
    }

    record BySeries(Series values) implements Replacement {
        @Override
        public Node applyTo(Node own, Node inherited) {
            return own.uniform().as(NodeKind.SERIES).with(Field.VALUES, values);
        }

        @Override
        public JsonNode toJson() {
            return Field.VALUES.write(values);
        }
    }

    /**
     * @param typedOver stands in for this formula, where it is not blank
     * @param of what the node's own name means in the formula, in place of what it would inherit
     */
    record ByFormula(String formula, Series typedOver, Optional<Replacement> of) implements Replacement {
        private static final int MOST_NESTED = 50;

        public ByFormula {
            formula = Field.FORMULA.check(formula);
            Limits.require(depth(of), MOST_NESTED, "adjustments of one another in an override");
        }

        public ByFormula(String formula) {
            this(formula, Series.EMPTY, Optional.empty());
        }

        @Override
        public Node applyTo(Node own, Node inherited) {
            Optional<Node> adjusted = mentionsItself(own.name())
                    ? Optional.of(of.map(inner -> inner.applyTo(own, inherited)).orElse(inherited))
                    : Optional.empty();
            return own.uniform()
                    .as(NodeKind.FORMULA)
                    .with(Field.FORMULA, formula)
                    .with(Field.VALUES, typedOver)
                    .with(Field.INHERITED, adjusted);
        }

        @Override
        public boolean isRelative(String name) {
            return mentionsItself(name)
                    && of.map(inner -> inner.isRelative(name)).orElse(true);
        }

        @Override
        public List<String> mentions() {
            return Stream.concat(
                            NodeNames.IN_FORMULA.in().apply(formula).stream(),
                            of.stream().flatMap(inner -> inner.mentions().stream()))
                    .toList();
        }

        @Override
        public Replacement renamed(Renames renames) {
            return new ByFormula(renames.inFormula(formula), typedOver, of.map(inner -> inner.renamed(renames)));
        }

        @Override
        public JsonNode toJson() {
            if (typedOver.length() == 0 && of.isEmpty()) {
                return Json.NODES.textNode(formula);
            }
            ObjectNode json = Json.NODES.objectNode().put("formula", formula);
            if (typedOver.length() > 0) {
                json.set("values", Field.VALUES.write(typedOver));
            }
            of.ifPresent(inner -> json.set("of", inner.toJson()));
            return json;
        }

        public boolean mentionsItself(String name) {
            return !FormulaText.samePeriodReferences(formula, name).isEmpty();
        }

        private static int depth(Optional<Replacement> inner) {
            return inner.orElse(null) instanceof ByFormula nested ? 1 + depth(nested.of) : 0;
        }
    }

    /** Numbers for some periods. The others stay as inherited, and a formula carries on from what was typed. */
    record TypedOver(Series values) implements Replacement {
        @Override
        public Node applyTo(Node own, Node inherited) {
            if ((inherited.kind() == NodeKind.FORMULA || inherited.kind() == NodeKind.SERIES)
                    && !inherited.differsByCell()) {
                return inherited.with(Field.VALUES, inherited.get(Field.VALUES).under(values));
            }
            return new ByFormula(own.label(), values, Optional.empty()).applyTo(own, inherited);
        }

        @Override
        public boolean isRelative(String name) {
            return true;
        }

        @Override
        public JsonNode toJson() {
            return Json.NODES.objectNode().set("values", Field.VALUES.write(values));
        }
    }
}
