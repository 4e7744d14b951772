package dev.drivetree.engine.plan;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.function.Parameter;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.function.array.CalculatedColumns;
import dev.drivetree.engine.function.array.CalculatedColumns.Applied;
import dev.drivetree.engine.function.array.CalculatedColumns.Column;
import dev.drivetree.engine.function.array.CalculatedColumns.Constant;
import dev.drivetree.engine.function.array.CalculatedColumns.Named;
import dev.drivetree.engine.function.array.CalculatedColumns.Operation;
import dev.drivetree.engine.function.array.CalculatedColumns.Term;
import dev.drivetree.engine.function.array.ReshapingFunctions;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.Chain;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.NumberLiteral;
import dev.drivetree.formula.Expression.Prefixed;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Expression.TextLiteral;
import dev.drivetree.formula.Expression.Word;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Parser;
import dev.drivetree.formula.Span;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compiles the quoted formulas of one arraycalculatedcolumn. Every fault in one is underlined at its whole text. */
final class ColumnCompiler {
    private final Origin origin;
    private final Scope scope;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Reference> nodes = new LinkedHashMap<>();
    private Span span = Span.NONE;

    /** @throws FormulaException where a name or a formula is not quoted text, or a formula is at fault */
    ColumnCompiler(FunctionCall call, Origin origin, Scope scope) {
        this.origin = origin;
        this.scope = scope;
        List<Expression> arguments = call.arguments();
        if (arguments.size() % 2 == 0) {
            throw FormulaException.syntax("each new column needs a name and a formula.", call.span());
        }
        for (int index = 1; index < arguments.size(); index += 2) {
            String name = Names.trim(quoted(arguments.get(index)));
            span = arguments.get(index + 1).span();
            String formula = quoted(arguments.get(index + 1));
            try {
                columns.add(new Column(name, term(Parser.parse(formula))));
            } catch (FormulaException fault) {
                String cause = "in the column “" + Json.shortened(name) + "”, " + fault.getMessage();
                throw fault.kind() == FormulaException.Kind.LIMIT
                        ? FormulaException.limit(cause, span)
                        : FormulaException.syntax(cause, span);
            }
        }
    }

    /** The existing nodes that the formulas name. Each may yet turn out to mean a column. */
    Collection<Reference> nodes() {
        return nodes.values();
    }

    Definition function() {
        return ReshapingFunctions.CALCULATED_COLUMN.giving(
                new CalculatedColumns(columns, List.copyOf(nodes.keySet()))::apply);
    }

    private static String quoted(Expression argument) {
        if (argument instanceof TextLiteral text) {
            return text.text();
        }
        throw FormulaException.syntax("a calculated column's name and formula go in quotes.", argument.span());
    }

    private Term term(Expression expression) {
        if (expression instanceof Chain chain) {
            return new Applied(
                    List.of(term(chain.first())),
                    chain.rest().stream()
                            .map(next -> operation(Operators.of(next.operator()), List.of(term(next.operand()))))
                            .toList());
        }
        if (expression instanceof Prefixed prefixed) {
            return applied(Operators.of(prefixed.prefix()), List.of(term(prefixed.operand())));
        }
        if (expression instanceof FunctionCall call) {
            return call(call);
        }
        if (expression instanceof Reference reference) {
            return named(reference.name());
        }
        if (expression instanceof NumberLiteral number) {
            return new Constant(FormulaCompiler.number(number.value(), origin, span));
        }
        if (expression instanceof TextLiteral text) {
            return new Constant(new TextValue(text.text()));
        }
        String word = ((Word) expression).text();
        return new Constant(Catalogue.constant(word)
                .<Value>map(NumberValue::new)
                .orElseGet(() -> scope.unrepairable(scope.unknownWord(new Word(word, span)))));
    }

    private Term named(String name) {
        boolean added = Names.indexOf(columns.stream().map(Column::name).toList(), name) >= 0;
        if (!added && !Names.isIndex(name) && scope.find(name) != CompiledNode.NO_NODE) {
            nodes.putIfAbsent(Names.key(name), new Reference(name, span));
        }
        return new Named(name);
    }

    private Term call(FunctionCall call) {
        Definition function = Catalogue.function(call.function().text()).orElse(null);
        if (function == null) {
            return new Constant(scope.unrepairable(
                    scope.unknownFunction(new Word(call.function().text(), span))));
        }
        if (function.timing() != Timing.POINTWISE || function.equals(ReshapingFunctions.CALCULATED_COLUMN)) {
            throw FormulaException.syntax(
                    function.name() + " cannot be used. Work it out in a node of its own, and refer to that.", span);
        }
        FormulaCompiler.requireArgumentCount(function, call);
        if (call.arguments().isEmpty()) {
            throw FormulaException.syntax(
                    function.name() + " needs arguments, since a column has no linked inputs.", span);
        }
        List<Term> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(term(function.asMeant(arguments.size(), argument)));
        }
        function.parameters().stream()
                .skip(arguments.size())
                .filter(omitted -> omitted.presence() == Parameter.Presence.DEFAULTED)
                .forEach(omitted -> arguments.add(new Constant(new NumberValue(omitted.fallback()))));
        return applied(function, arguments);
    }

    private Term applied(Definition function, List<Term> arguments) {
        return new Applied(List.of(), List.of(operation(function, arguments)));
    }

    private Operation operation(Definition function, List<Term> further) {
        return new Operation(new CallSite(function, origin, span, 0, List.of()), further);
    }
}
