package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles a node of any kind. It never fails: what cannot run becomes an error value. */
final class NodeCompiler {
    private final Model model;
    private final EvaluationContext context;
    private final NameSuggestions suggestions;
    /** What inferring the shapes has bound, so that nothing is bound twice. */
    private final Map<Long, BoundFormula> bound = new HashMap<>(0);

    private final Shapes shapes;

    /** @param stillBound gives a node's formula from an earlier plan, where that still holds */
    NodeCompiler(Model model, EvaluationContext context, Function<Node, @Nullable BoundFormula> stillBound) {
        this.context = context;
        this.model = model;
        this.suggestions = new NameSuggestions(model);
        this.shapes = Shapes.of(
                model,
                node -> !needsBinding(node)
                        ? null
                        : bound.computeIfAbsent(
                                node.id(),
                                id -> Objects.requireNonNullElseGet(
                                        stillBound.apply(node), () -> bind(node, Set.of()))));
    }

    /** For a model whose shapes are known. */
    NodeCompiler(Model model, EvaluationContext context, Shapes shapes) {
        this.context = context;
        this.model = model;
        this.suggestions = new NameSuggestions(model);
        this.shapes = shapes;
    }

    Shapes shapes() {
        return shapes;
    }

    CompiledNode compile(Node node) {
        return compile(node, Set.of());
    }

    /** @param circular nodes that a calculated column cannot read, because they depend on it */
    CompiledNode compile(Node node, Set<Long> circular) {
        String refusal = shapes.refusals().get(node.id());
        if (refusal != null) {
            return failed(node, ErrorKind.LIMIT, refusal, Span.NONE);
        }
        for (String name : node.get(Field.BY)) {
            if (model.dimensions().find(name).isEmpty()) {
                return failed(
                        node, ErrorKind.NAME, "it is by " + name + ", and there is no such dimension.", Span.NONE);
            }
        }
        if (!needsBinding(node)) {
            return withoutFormula(node);
        }
        BoundFormula formula =
                circular.isEmpty() && bound.containsKey(node.id()) ? bound.get(node.id()) : bind(node, circular);
        return LargeStack.ifNeeded(() -> compiled(node, formula));
    }

    private static boolean needsBinding(Node node) {
        return node.kind() == NodeKind.PRIOR
                || (node.kind() == NodeKind.FORMULA && !node.isScript())
                || node.hasActuals()
                || node.typedOver().length() > 0
                || node.fields().has(Field.SLICES)
                || (!node.isInput() && node.differsByCell());
    }

    private BoundFormula bind(Node node, Set<Long> circular) {
        return FormulaBinder.bind(node, model, suggestions, circular);
    }

    private CompiledNode compiled(Node node, BoundFormula formula) {
        try {
            return new FormulaCompiler(node, model.timeline(), shapes, formula, this::withoutFormula).compile();
        } catch (FormulaException tooLarge) {
            return failed(node, ErrorKind.LIMIT, String.valueOf(tooLarge.getMessage()), tooLarge.span());
        }
    }

    /** As one step, and with no regard to actuals, typed-over values or overrides of slices. */
    private CompiledNode withoutFormula(Node node) {
        Shape shape = shapes.of(node.id());
        if (node.isInput()) {
            return CompiledNode.given(node, InputCompiler.compile(node, shape, model), List.of());
        }
        CompiledNode single = node.kind() == NodeKind.DATASOURCE
                ? DatasourceCompiler.compile(node, context)
                : ScriptCompiler.compile(node, model, context.libraries(), suggestions);
        return single.with(
                node,
                new CellSteps(new CellExpressions(shapes, node).lookups())
                        .spreadScript(single.steps().get(0), shape, shapes));
    }

    /** Every later plan tries it again. */
    private CompiledNode failed(Node node, ErrorKind kind, String cause, Span span) {
        Step error = CellSteps.given(new ErrorValue(kind, cause, new Origin(node.id(), node.name()), span));
        return CompiledNode.given(
                node, CellSteps.of(shapes.of(node.id()), cell -> error), List.of((current, now, data) -> false));
    }
}
