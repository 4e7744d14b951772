package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Compiles a node of any kind. It never fails: what cannot run becomes an error value. */
final class NodeCompiler {
    private static final int LARGE_STACK_BYTES = 64 << 20;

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
        return switch (node.kind()) {
            case NUMBER -> given(node, new Vector(node.get(Field.VALUE)));
            case SERIES -> {
                double[] values = node.get(Field.VALUES)
                        .filled(node.get(Field.FILL), model.timeline().periods());
                yield given(node, new Vector(values).compacted());
            }
            case FORMULA -> formula(node, circular);
            case DATASOURCE -> DatasourceCompiler.compile(node, context);
            case PRIOR -> prior(node);
            case CALCULATOR, LIBRARY -> ScriptCompiler.compile(node, model, context.libraries(), suggestions);
        };
    }

    private CompiledNode formula(Node node, Set<Long> circular) {
        if (FormulaText.isPython(node.get(Field.FORMULA))) {
            return ScriptCompiler.compile(node, model, context.libraries(), suggestions);
        }
        try {
            return bound(node, circular);
        } catch (StackOverflowError onThisStack) {
            // Whether the deepest formulas fit a usual stack depends on what the JIT has compiled so far.
            return CompletableFuture.supplyAsync(
                            () -> bound(node, circular),
                            work -> new Thread(null, work, "deep-formula", LARGE_STACK_BYTES).start())
                    .join();
        }
    }

    private CompiledNode bound(Node node, Set<Long> circular) {
        try {
            return new FormulaCompiler(node, model.timeline().periods())
                    .compile(FormulaBinder.bind(node, model, suggestions, circular));
        } catch (FormulaException fault) {
            ErrorKind kind = fault.kind() == FormulaException.Kind.LIMIT ? ErrorKind.LIMIT : ErrorKind.SYNTAX;
            return failed(node, kind, String.valueOf(fault.getMessage()), fault.span());
        }
    }

    private CompiledNode prior(Node node) {
        return node.get(Field.OF).isEmpty()
                ? failed(node, ErrorKind.NAME, "choose the node whose earlier value it holds.", Span.NONE)
                : bound(node, Set.of());
    }

    private static CompiledNode failed(Node node, ErrorKind kind, String cause, Span span) {
        return given(node, Vector.constant(new ErrorValue(kind, cause, new Origin(node.id(), node.name()), span)));
    }

    private static CompiledNode given(Node node, Vector vector) {
        return CompiledNode.given(node, vector, List.of());
    }
}
