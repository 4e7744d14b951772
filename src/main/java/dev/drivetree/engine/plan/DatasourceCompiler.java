package dev.drivetree.engine.plan;

import dev.drivetree.data.DataException;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.function.Failure;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Field;
import dev.drivetree.model.Node;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A datasource node's value is known before anything runs: its table, or why there is none. */
final class DatasourceCompiler {
    private DatasourceCompiler() {}

    static Program compile(Node node, Surroundings surroundings) {
        String name = node.get(Field.DATASOURCE);
        Optional<Surroundings.Supply> supply = surroundings.datasource(name);
        Assumption sameData = (current, model, now) -> now.datasource(name).equals(supply);
        return Program.given(node, Vector.constant(value(node, supply.orElse(null))), List.of(sameData));
    }

    private static Value value(Node node, Surroundings.@Nullable Supply supply) {
        String name = node.get(Field.DATASOURCE);
        if (supply == null) {
            return error(
                    node,
                    ErrorKind.NAME,
                    name.isEmpty() ? "choose its datasource." : "this model has no datasource “" + name + "”.");
        }
        if (supply instanceof Surroundings.Unavailable unavailable) {
            return error(node, ErrorKind.DATA, unavailable.cause());
        }
        Loads loads = ((Surroundings.Available) supply).loads();
        if (loads.ids().isEmpty()) {
            return error(node, ErrorKind.DATA, "the datasource “" + name + "” has no loads. Load a file into it.");
        }
        try {
            return TableValue.dated(
                    loads.select(node.get(Field.LOADS), node.get(Field.FILTERS)), node.get(Field.DATE_COLUMN));
        } catch (DataException refusal) {
            Failure failure = Failure.of(refusal);
            return error(node, failure.kind(), String.valueOf(failure.getMessage()));
        }
    }

    private static Value error(Node node, ErrorKind kind, String cause) {
        return new ErrorValue(kind, cause, new Origin(node.id(), node.name()), Span.NONE);
    }
}
