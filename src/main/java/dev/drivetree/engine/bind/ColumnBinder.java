package dev.drivetree.engine.bind;

import dev.drivetree.engine.bind.BoundExpression.Column;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Parser;
import dev.drivetree.formula.Span;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Binds the quoted formulas of one arraycalculatedcolumn. Every fault in one is underlined at its whole text. */
final class ColumnBinder extends ExpressionBinder {
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Reference> nodes = new LinkedHashMap<>();
    private Span quoted = Span.NONE;

    /** @throws FormulaException where a name or a formula is not quoted text, or a formula is at fault */
    ColumnBinder(FunctionCall call, Scope scope) {
        super(scope);
        List<Expression> arguments = call.arguments();
        if (arguments.size() % 2 == 0) {
            throw FormulaException.syntax("each new column needs a name and a formula.", call.span());
        }
        for (int index = 1; index < arguments.size(); index += 2) {
            String name = Names.trim(textOf(arguments.get(index)));
            quoted = arguments.get(index + 1).span();
            String formula = textOf(arguments.get(index + 1));
            try {
                columns.add(new Column(name, Parser.parse(formula).accept(this)));
            } catch (FormulaException fault) {
                String cause = "in the column “" + Json.shortened(name) + "”, " + fault.getMessage();
                throw fault.kind() == FormulaException.Kind.LIMIT
                        ? FormulaException.limit(cause, quoted)
                        : FormulaException.syntax(cause, quoted);
            }
        }
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The existing nodes that the formulas name, by {@link Names#key}. Each may yet turn out to mean a column. */
    Map<String, Reference> nodes() {
        return nodes;
    }

    @Override
    Span place(Span span) {
        return quoted;
    }

    @Override
    BoundExpression unknown(ErrorValue error) {
        return new BoundExpression.Constant(scope.unrepairable(error), quoted);
    }

    @Override
    public BoundExpression reference(Reference reference) {
        String name = reference.name();
        boolean added = Names.indexOf(columns.stream().map(Column::name).toList(), name) >= 0;
        if (!added && !Names.isIndex(name) && scope.find(name) != Scope.NO_NODE) {
            nodes.putIfAbsent(Names.key(name), new Reference(name, quoted));
        }
        return new BoundExpression.ColumnValue(name, quoted);
    }

    @Override
    BoundExpression call(Definition function, FunctionCall call) {
        if (function.timing() != Timing.POINTWISE
                || function.is(Trait.CALCULATES_COLUMNS)
                || function.takesDimensions()) {
            throw FormulaException.syntax(
                    function.name() + " cannot be used. Work it out in a node of its own, and refer to that.", quoted);
        }
        requireArgumentCount(function, call);
        if (call.arguments().isEmpty()) {
            throw FormulaException.syntax(
                    function.name() + " needs arguments, since a column has no linked inputs.", quoted);
        }
        return new BoundExpression.Call(site(function, quoted), arguments(function, call.arguments(), quoted));
    }

    @Override
    public BoundExpression item(Expression.ItemMention mention) {
        throw noItems();
    }

    @Override
    public BoundExpression pick(Expression.Pick pick) {
        throw noItems();
    }

    private FormulaException noItems() {
        return FormulaException.syntax(
                "dimensions cannot be used. Pick the item in a node of its own, and refer to that.", quoted);
    }

    private static String textOf(Expression argument) {
        if (argument instanceof Expression.TextLiteral text) {
            return text.text();
        }
        throw FormulaException.syntax("a calculated column's name and formula go in quotes.", argument.span());
    }
}
