package dev.drivetree.engine.function.array;

import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.CellByCell;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * One use of arraycalculatedcolumn. Its call has the array as argument 0, followed by the nodes.
 *
 * @param nodes the {@link Names#key} of each node that the formulas may mean
 */
public record CalculatedColumns(List<Column> columns, List<String> nodes) {
    public record Column(String name, Term formula) {}

    /** A column's formula, with its functions looked up. Its names are looked up in each period's array. */
    public sealed interface Term {}

    public record Constant(Value value) implements Term {}

    public record Named(String name) implements Term {}

    /** Each step takes the result so far and further terms, so a long sum needs no recursion. */
    public record Applied(List<Term> first, List<Operation> operations) implements Term {}

    public record Operation(CallSite site, List<Term> further) {}

    public Value apply(Call call) {
        ArrayValue array = ArrayIndexes.array(call, 0);
        for (Column column : columns) {
            FunctionFailure.require(
                    !array.columnNames().contains(column.name()),
                    "the array already has a column “" + column.name() + "”. Choose another name, or delete it first.");
            double[] cells = CellByCell.numbers(call, evaluate(column.formula(), array, call), array, column.name());
            array = ReshapingFunctions.beside(array, List.of(column.name()), List.of(cells));
        }
        return array;
    }

    private Vector evaluate(Term term, ArrayValue array, Call call) {
        if (term instanceof Constant constant) {
            return Vector.constant(constant.value());
        }
        if (term instanceof Named named) {
            return lookUp(named.name(), array, call);
        }
        Applied applied = (Applied) term;
        List<Vector> soFar = new ArrayList<>();
        applied.first().forEach(first -> soFar.add(evaluate(first, array, call)));
        for (Operation operation : applied.operations()) {
            operation.further().forEach(further -> soFar.add(evaluate(further, array, call)));
            call.spend(array.rowCount());
            Vector result =
                    CellByCell.down(operation.site(), soFar.toArray(Vector[]::new), array.rowCount(), call.timeline());
            soFar.clear();
            soFar.add(result);
        }
        return soFar.get(0);
    }

    private Vector lookUp(String name, ArrayValue array, Call call) {
        int column = Names.indexOf(array.columnNames(), name);
        if (column < 0 && Names.isIndex(name) && Integer.parseInt(name) < array.columnCount()) {
            column = Integer.parseInt(name);
        }
        if (column >= 0) {
            return new Vector(array.column(column));
        }
        int node = nodes.indexOf(Names.key(name));
        if (node < 0) {
            throw new FunctionFailure(
                    ErrorKind.NAME,
                    "there is no column or node " + Names.reference(Json.shortened(name)) + ". "
                            + Spelling.wayOut(name, array.columnNames()));
        }
        return Vector.constant(call.valueOrError(1 + node));
    }
}
