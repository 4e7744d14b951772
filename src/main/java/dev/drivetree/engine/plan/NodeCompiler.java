package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.Set;

/** Compiles a node of any kind. It never fails: what cannot run becomes an error value. */
final class NodeCompiler {

    private final Model model;
    private final EvaluationContext context;
    private final NameSuggestions suggestions;

    NodeCompiler(Model model, EvaluationContext context) {
        this.context = context;
        this.model = model;
        this.suggestions = new NameSuggestions(model);
    }

    CompiledNode compile(Node node) {
        return compile(node, Set.of());
    }

    /** @param circular nodes that a calculated column cannot read, because they depend on it */
    CompiledNode compile(Node node, Set<Long> circular) {
        boolean hasFormula = node.kind() == NodeKind.PRIOR
                || (node.kind() == NodeKind.FORMULA && !FormulaText.isPython(node.get(Field.FORMULA)));
        if (!hasFormula && !node.hasActuals() && node.typedOver().length() == 0) {
            return withoutFormula(node);
        }
        BoundFormula formula = FormulaBinder.bind(node, model, suggestions, circular);
        return LargeStack.ifNeeded(() -> compiled(node, formula));
    }

    private CompiledNode compiled(Node node, BoundFormula formula) {
        try {
            return new FormulaCompiler(node, model.timeline(), formula, this::withoutFormula).compile();
        } catch (FormulaException tooLarge) {
            return given(
                    node,
                    Vector.constant(new ErrorValue(
                            ErrorKind.LIMIT,
                            String.valueOf(tooLarge.getMessage()),
                            new Origin(node.id(), node.name()),
                            tooLarge.span())));
        }
    }

    /** As one step, and with no regard to actuals or typed-over values. */
    private CompiledNode withoutFormula(Node node) {
        return switch (node.kind()) {
            case NUMBER -> given(node, new Vector(node.get(Field.VALUE)));
            case SERIES ->
                given(
                        node,
                        new Vector(node.get(Field.VALUES)
                                        .filled(
                                                node.get(Field.FILL),
                                                model.timeline().periods()))
                                .compacted());
            case DATASOURCE -> DatasourceCompiler.compile(node, context);
            case FORMULA, CALCULATOR, LIBRARY -> ScriptCompiler.compile(node, model, context.libraries(), suggestions);
            case PRIOR -> throw new IllegalArgumentException("A prior value is a formula.");
        };
    }

    private static CompiledNode given(Node node, Vector vector) {
        return CompiledNode.given(node, vector, List.of());
    }
}
