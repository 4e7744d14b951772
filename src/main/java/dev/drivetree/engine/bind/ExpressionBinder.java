package dev.drivetree.engine.bind;

import dev.drivetree.engine.bind.BoundExpression.Constant;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.function.Parameter;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.Word;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Span;
import java.util.ArrayList;
import java.util.List;

/** What binding a node's formula and binding a calculated column's have in common. */
abstract class ExpressionBinder implements Expression.Visitor<BoundExpression> {
    final Scope scope;

    ExpressionBinder(Scope scope) {
        this.scope = scope;
    }

    /** Where a part of the text is underlined in the node's formula. */
    abstract Span place(Span span);

    /** The constant for a name that the scope has just found meaningless. */
    abstract BoundExpression unknown(ErrorValue error);

    abstract BoundExpression call(Definition function, FunctionCall call);

    @Override
    public final BoundExpression number(Expression.NumberLiteral number) {
        Span span = place(number.span());
        return new Constant(
                Double.isFinite(number.value())
                        ? new NumberValue(number.value())
                        : new ErrorValue(ErrorKind.VALUE, "this number is too large to hold.", scope.origin(), span),
                span);
    }

    @Override
    public final BoundExpression text(Expression.TextLiteral text) {
        return new Constant(new TextValue(text.text()), place(text.span()));
    }

    @Override
    public final BoundExpression word(Word word) {
        Span span = place(word.span());
        return Catalogue.constant(word.text())
                .<BoundExpression>map(number -> new Constant(new NumberValue(number), Names.key(word.text()), span))
                .orElseGet(() -> unknown(scope.unknownWord(new Word(word.text(), span))));
    }

    @Override
    public final BoundExpression prefixed(Expression.Prefixed prefixed) {
        return new BoundExpression.Call(
                site(Operators.of(prefixed.prefix()), prefixed.span()),
                List.of(prefixed.operand().accept(this)));
    }

    @Override
    public BoundExpression chain(Expression.Chain chain) {
        BoundExpression first = chain.first().accept(this);
        List<BoundExpression.Operation> rest = new ArrayList<>(chain.rest().size());
        for (Expression.Term term : chain.rest()) {
            rest.add(new BoundExpression.Operation(
                    site(Operators.of(term.operator()), term.span()),
                    term.operand().accept(this)));
        }
        return new BoundExpression.Chain(first, List.copyOf(rest));
    }

    @Override
    public final BoundExpression call(FunctionCall call) {
        Word name = call.function();
        Definition function = Catalogue.function(name.text()).orElse(null);
        return function == null
                ? unknown(scope.unknownFunction(new Word(name.text(), place(name.span()))))
                : call(function.withArguments(call.arguments().size()), call);
    }

    BoundExpression argument(Definition function, int index, Expression argument) {
        return argument.accept(this);
    }

    final CallSite site(Definition function, Span span) {
        return new CallSite(function, scope.origin(), place(span), 0, List.of());
    }

    /** Those that are given, and then the defaults of the rest. */
    final List<BoundExpression> arguments(Definition function, List<Expression> given, Span span) {
        List<BoundExpression> arguments = new ArrayList<>();
        for (Expression argument : given) {
            arguments.add(argument(function, arguments.size(), function.asMeant(arguments.size(), argument)));
        }
        for (int omitted = given.size(); omitted < function.parameters().size(); omitted++) {
            Parameter parameter = function.parameters().get(omitted);
            arguments.addAll(
                    switch (parameter.presence()) {
                        case REQUIRED, OPTIONAL, REPEATED, REPEATED_OR_LINKED -> List.of();
                        case DEFAULTED -> List.of(new Constant(new NumberValue(parameter.fallback()), place(span)));
                        case MODEL_SEED -> List.of(seed(place(span)));
                    });
        }
        return List.copyOf(arguments);
    }

    private BoundExpression seed(Span span) {
        long seed = scope.seed();
        return seed == Scope.NO_NODE
                ? new Constant(new NumberValue(0), span)
                : new BoundExpression.NodeValue(seed, span);
    }

    static void requireArgumentCount(Definition function, FunctionCall call) {
        int given = call.arguments().size();
        int fewest = function.fewestArguments();
        int most = function.mostArguments();
        if (given < fewest || given > most) {
            int bound = given < fewest ? fewest : most;
            String qualifier = fewest == most ? "" : given < fewest ? "at least " : "at most ";
            throw FormulaException.syntax(
                    function.name() + " takes " + qualifier + bound + (bound == 1 ? " argument" : " arguments")
                            + ", not " + given + ". Write " + function.signature() + ".",
                    call.span());
        }
    }
}
