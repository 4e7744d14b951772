package dev.drivetree.engine.bind;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.array.CalculatedColumns;
import dev.drivetree.engine.function.array.CalculatedColumns.Applied;
import dev.drivetree.engine.function.array.CalculatedColumns.Term;
import java.util.ArrayList;
import java.util.List;

/** Turns the bound formulas of calculated columns into terms that run down an array's rows. */
final class ColumnCompiler implements BoundExpression.Visitor<Term> {
    private ColumnCompiler() {}

    /** @param nodes the keys of the nodes that follow the array among the call's arguments */
    static CalculatedColumns compile(List<BoundExpression.Column> columns, List<String> nodes) {
        ColumnCompiler compiler = new ColumnCompiler();
        return new CalculatedColumns(
                columns.stream()
                        .map(column -> new CalculatedColumns.Column(
                                column.name(), column.formula().accept(compiler)))
                        .toList(),
                nodes);
    }

    @Override
    public Term constant(BoundExpression.Constant constant) {
        return new CalculatedColumns.Constant(constant.value());
    }

    @Override
    public Term columnValue(BoundExpression.ColumnValue value) {
        return new CalculatedColumns.Named(value.name());
    }

    @Override
    public Term call(BoundExpression.Call call) {
        return new Applied(List.of(), List.of(operation(call.site(), call.arguments())));
    }

    @Override
    public Term chain(BoundExpression.Chain chain) {
        return new Applied(
                List.of(chain.first().accept(this)),
                chain.rest().stream()
                        .map(next -> operation(next.site(), List.of(next.operand())))
                        .toList());
    }

    @Override
    public Term nodeValue(BoundExpression.NodeValue value) {
        throw new IllegalStateException("In a calculated column, every name may be a column.");
    }

    @Override
    public Term inherited(BoundExpression.InheritedValue value) {
        throw new IllegalStateException("In a calculated column, every name may be a column.");
    }

    @Override
    public Term newColumns(BoundExpression.NewColumns columns) {
        throw new IllegalStateException("Calculated columns do not nest.");
    }

    @Override
    public Term byItems(ByItems expression) {
        throw new IllegalStateException("A calculated column names no items.");
    }

    private CalculatedColumns.Operation operation(CallSite site, List<BoundExpression> further) {
        List<Term> terms = new ArrayList<>();
        for (BoundExpression argument : further) {
            terms.add(argument.accept(this));
        }
        return new CalculatedColumns.Operation(site, terms);
    }
}
