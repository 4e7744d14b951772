package dev.drivetree.engine.plan;

import dev.drivetree.data.DataException;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A datasource node's value is known before anything runs: its table, or why there is none. */
final class DatasourceCompiler {
    private DatasourceCompiler() {}

    static CompiledNode compile(Node node, EvaluationContext context) {
        String name = node.get(Field.DATASOURCE);
        Optional<EvaluationContext.Supply> supply = context.datasource(name);
        Assumption sameData = (current, model, now) -> now.datasource(name).equals(supply);
        return CompiledNode.given(node, CellSteps.given(value(node, supply.orElse(null))), List.of(sameData));
    }

    private static Value value(Node node, EvaluationContext.@Nullable Supply supply) {
        String name = node.get(Field.DATASOURCE);
        if (supply == null) {
            return error(
                    node,
                    ErrorKind.NAME,
                    name.isEmpty() ? "choose its datasource." : "this model has no datasource “" + name + "”.");
        }
        if (supply instanceof EvaluationContext.Unavailable unavailable) {
            return error(node, ErrorKind.DATA, unavailable.cause());
        }
        Loads loads = ((EvaluationContext.Available) supply).loads();
        if (loads.ids().isEmpty()) {
            return error(node, ErrorKind.DATA, "the datasource “" + name + "” has no loads. Load a file into it.");
        }
        try {
            return TableValue.dated(
                    loads.select(node.get(Field.LOADS), node.get(Field.FILTERS)), node.get(Field.DATE_COLUMN));
        } catch (DataException refusal) {
            FunctionFailure failure = FunctionFailure.of(refusal);
            return error(node, failure.kind(), String.valueOf(failure.getMessage()));
        }
    }

    private static Value error(Node node, ErrorKind kind, String cause) {
        return new ErrorValue(kind, cause, new Origin(node.id(), node.name()), Span.NONE);
    }
}
