package dev.drivetree.model.edit;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Replacement.ByFormula;
import dev.drivetree.model.field.Replacement.ByNumber;
import dev.drivetree.model.field.Replacement.BySeries;
import dev.drivetree.model.field.Replacement.TypedOver;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.json.Json;
import java.util.Optional;

/** Folds a relative override into what it adjusts, so that its scenario's results stay the same without it. */
final class OverrideComposition {
    private OverrideComposition() {}

    /** One override that does what the outer does to the inner. It is as plain as that allows. */
    static Replacement of(Replacement outer, Replacement inner, Node node) {
        if (outer instanceof TypedOver typed) {
            return typedOver(typed.values(), inner, node);
        }
        if (!(outer instanceof ByFormula relative) || !outer.isRelative(node.name())) {
            return outer;
        }
        Replacement adjusted =
                relative.of().map(between -> of(between, inner, node)).orElse(inner);
        return folded(relative, adjusted, node)
                .orElseGet(() -> new ByFormula(relative.formula(), relative.typedOver(), Optional.of(adjusted)));
    }

    private static Replacement typedOver(Series values, Replacement inner, Node node) {
        if (inner instanceof TypedOver earlier) {
            return new TypedOver(earlier.values().under(values));
        }
        if (inner instanceof ByFormula by) {
            return new ByFormula(by.formula(), by.typedOver().under(values), by.of());
        }
        return inner instanceof ByNumber number
                ? new ByFormula(Json.of(number.value()).toString(), values, Optional.empty())
                : Replacement.of(new TypedOver(values).applyTo(node, inner.applyTo(node)));
    }

    private static Optional<Replacement> folded(ByFormula outer, Replacement inner, Node node) {
        Adjustment simple = Adjustment.in(outer.formula(), node.name())
                .filter(found -> outer.typedOver().length() == 0)
                .orElse(null);
        if (simple != null && inner instanceof ByNumber number) {
            return Optional.of(new ByNumber(simple.applyTo(number.value())));
        }
        if (simple != null && inner instanceof BySeries series) {
            return scaled(series.values(), simple, node);
        }
        return asText(inner, node)
                // A function could read other periods of the inner one, or take its place in the order of draws.
                .filter(text -> !FormulaText.hasWords(outer.formula())
                        && FormulaText.samePeriodReferences(outer.formula(), node.name())
                                        .size()
                                == 1)
                .map(text -> new ByFormula(
                        substituted(outer.formula(), node.name(), text),
                        outer.typedOver(),
                        inner instanceof ByFormula by ? by.of() : Optional.empty()));
    }

    /** Blanks that count as 0 stay 0, so only scaling suits them. */
    private static Optional<Replacement> scaled(Series values, Adjustment adjustment, Node node) {
        Fill fill = node.get(Field.FILL);
        boolean hasZeros = fill == Fill.ZERO || values.length() == 0 || (fill == Fill.FORWARD && values.isBlank(0));
        return hasZeros && !adjustment.isScaling()
                ? Optional.empty()
                : Optional.of(
                        new BySeries(Series.mapped(values.length(), period -> adjustment.applyTo(values.at(period)))));
    }

    /** Empty where it cannot stand inside another formula and mean the same. */
    private static Optional<String> asText(Replacement inner, Node node) {
        if (inner instanceof ByNumber number) {
            String digits = Json.of(number.value()).toString();
            return Optional.of(number.value() < 0 ? "(" + digits + ")" : digits);
        }
        if (!(inner instanceof ByFormula by)
                || by.typedOver().length() > 0
                || by.formula().contains("#")
                || FormulaText.isPython(by.formula())) {
            return Optional.empty();
        }
        long ofItself = FormulaText.references(by.formula()).stream()
                .filter(reference -> Names.key(reference.name()).equals(Names.key(node.name())))
                .count();
        return ofItself
                        > FormulaText.samePeriodReferences(by.formula(), node.name())
                                .size()
                ? Optional.empty()
                : Optional.of("(" + Names.trim(by.formula()).replaceFirst("^=\\s*", "") + ")");
    }

    static String substituted(String formula, String name, String text) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Expression.Reference own : FormulaText.samePeriodReferences(formula, name)) {
            result.append(formula, copied, own.span().start()).append(text);
            copied = own.span().end();
        }
        return result.append(formula, copied, formula.length()).toString();
    }
}
