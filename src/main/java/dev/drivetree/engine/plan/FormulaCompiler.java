package dev.drivetree.engine.plan;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.function.Parameter;
import dev.drivetree.engine.function.Parameter.Presence;
import dev.drivetree.engine.function.array.BuildingFunctions;
import dev.drivetree.engine.function.array.ReshapingFunctions;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.Chain;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.NumberLiteral;
import dev.drivetree.formula.Expression.Prefixed;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Expression.Term;
import dev.drivetree.formula.Expression.TextLiteral;
import dev.drivetree.formula.Expression.Word;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Turns one node's syntax tree into steps. */
final class FormulaCompiler {

    private final Node node;
    private final Model model;
    private final Origin origin;
    private final Scope scope;
    private final List<Step> steps = new ArrayList<>();
    private final Set<Long> circular;
    private final Set<Long> perhapsColumns = new HashSet<>();
    private final List<Assumption> assumptions = new ArrayList<>();
    private final Set<Long> linkedInputs = new LinkedHashSet<>();
    private int randomCalls;

    FormulaCompiler(Node node, Model model, NameSuggestions suggestions, Set<Long> circular) {
        this.circular = circular;
        this.node = node;
        this.model = model;
        this.origin = new Origin(node.id(), node.name());
        this.scope = new Scope(model, origin, suggestions);
    }

    /** @throws FormulaException for a wrong number of arguments, or a formula that needs too much memory */
    CompiledNode compile(Expression formula) {
        int undated = ownStep(formula);
        if (!node.get(Field.DATE_COLUMN).isEmpty()) {
            StepBuilder step = new StepBuilder();
            Operand table = step.read(new Source(node.id(), undated, false, formula.span()));
            emit(Operators.dating(node.get(Field.DATE_COLUMN)), List.of(table), formula.span(), step);
            steps.add(step.build());
        }
        return new CompiledNode(
                node,
                List.copyOf(steps),
                scope.bindings(),
                List.copyOf(linkedInputs),
                scope.unknownNames(),
                List.copyOf(assumptions),
                Set.copyOf(perhapsColumns));
    }

    /** Returns the new step's index. */
    private int ownStep(Expression expression) {
        StepBuilder step = new StepBuilder();
        Operand result = expression instanceof FunctionCall call ? call(call, step) : operand(expression, step);
        if (!(result instanceof Operand.Register)) {
            emit(Operators.IDENTITY, List.of(result), expression.span(), step);
        }
        steps.add(step.build());
        return steps.size() - 1;
    }

    private Operand operand(Expression expression, StepBuilder step) {
        if (expression instanceof Chain chain) {
            Operand left = operand(chain.first(), step);
            for (Term term : chain.rest()) {
                left = emit(
                        Operators.of(term.operator()), List.of(left, operand(term.operand(), step)), term.span(), step);
            }
            return left;
        }
        if (expression instanceof Prefixed prefixed) {
            return emit(
                    Operators.of(prefixed.prefix()), List.of(operand(prefixed.operand(), step)), prefixed.span(), step);
        }
        if (expression instanceof FunctionCall call) {
            boolean needsOwnStep = Catalogue.function(call.function().text())
                    .filter(function -> function.timing().readsOtherPeriods())
                    .isPresent();
            return needsOwnStep ? kept(call, false, step) : call(call, step);
        }
        return leaf(expression, false, step);
    }

    /** An operand whose every period stays available. */
    private Operand kept(Expression expression, boolean earlierOnly, StepBuilder step) {
        if (expression instanceof Chain || expression instanceof Prefixed || expression instanceof FunctionCall) {
            return step.read(new Source(node.id(), ownStep(expression), earlierOnly, expression.span()));
        }
        return leaf(expression, earlierOnly, step);
    }

    private Operand leaf(Expression expression, boolean earlierOnly, StepBuilder step) {
        if (expression instanceof Reference reference) {
            long id = scope.find(reference.name());
            return id == CompiledNode.NO_NODE
                    ? literal(scope.unknownNode(reference))
                    : step.read(new Source(id, Source.RESULT, earlierOnly, reference.span()));
        }
        if (expression instanceof NumberLiteral number) {
            return literal(number(number.value(), origin, number.span()));
        }
        if (expression instanceof TextLiteral text) {
            return literal(new TextValue(text.text()));
        }
        Word word = (Word) expression;
        Optional<Double> constant = Catalogue.constant(word.text());
        return constant.isPresent() ? literal(constant.get()) : literal(scope.unknownWord(word));
    }

    private Operand call(FunctionCall call, StepBuilder step) {
        Definition function = Catalogue.function(call.function().text()).orElse(null);
        if (function == null) {
            return literal(scope.unknownFunction(call.function()));
        }
        requireArgumentCount(function, call);
        if (function.equals(ReshapingFunctions.CALCULATED_COLUMN)) {
            return calculatedColumns(call, step);
        }
        List<Expression> given = new ArrayList<>(call.arguments());
        given.addAll(linked(function, call));
        List<Parameter> parameters = function.parameters();
        List<Operand> arguments = new ArrayList<>();
        for (Expression argument : given) {
            Expression meant = function.asMeant(arguments.size(), argument);
            arguments.add(
                    function.timing().readsOtherPeriods()
                            ? kept(meant, parameters.get(arguments.size()).earlierOnly(), step)
                            : operand(meant, step));
        }
        for (int omitted = arguments.size(); omitted < parameters.size(); omitted++) {
            arguments.addAll(fallback(parameters.get(omitted), call.span(), step));
        }
        boolean namesAfterNodes = function.has(Presence.REPEATED_OR_LINKED) && BuildingFunctions.ALL.contains(function);
        List<String> nodes =
                namesAfterNodes ? given.stream().map(this::nodeName).toList() : List.of();
        return emit(function, List.copyOf(arguments), nodes, call.span(), step);
    }

    /** The linked inputs that a call takes: all where it has no values, and for an array always those that set names. */
    private List<Reference> linked(Definition function, FunctionCall call) {
        if (!function.has(Presence.REPEATED_OR_LINKED)) {
            return List.of();
        }
        List<Expression> given = call.arguments();
        boolean all =
                given.size() < function.parameters().size() && given.stream().allMatch(TextLiteral.class::isInstance);
        if (!all && !function.equals(BuildingFunctions.ARRAY)) {
            return List.of();
        }
        Predicate<Node> taken = input -> all || FormulaText.setsNames(input.get(Field.FORMULA));
        List<Long> ids = linkedIds(node, model, taken);
        linkedInputs.addAll(ids);
        assumptions.add(
                (current, now, context) -> linkedIds(current, now, taken).equals(ids));
        List<String> names = new ArrayList<>(node.get(Field.INPUTS));
        names.removeIf(name -> scope.find(name) != CompiledNode.NO_NODE || !all);
        ids.forEach(id -> names.add(model.node(id).orElseThrow().name()));
        return names.stream().map(name -> new Reference(name, call.span())).toList();
    }

    private static List<Long> linkedIds(Node node, Model model, Predicate<Node> taken) {
        return Mentions.inputsInOrder(model, node).stream()
                .filter(taken)
                .map(Node::id)
                .toList();
    }

    /** As the node spells it, which a reference need not. */
    private String nodeName(Expression argument) {
        String name = argument instanceof Reference reference
                ? model.node(reference.name()).map(Node::name).orElse("")
                : "";
        if (!name.isEmpty()) {
            assumptions.add((current, now, context) ->
                    now.node(name).filter(found -> found.name().equals(name)).isPresent());
        }
        return name;
    }

    private Operand calculatedColumns(FunctionCall call, StepBuilder step) {
        ColumnCompiler columns = new ColumnCompiler(call, origin, scope);
        List<Operand> arguments =
                new ArrayList<>(List.of(operand(call.arguments().get(0), step)));
        for (Reference reference : columns.nodes()) {
            long id = scope.find(reference.name());
            if (circular.contains(id)) {
                assumptions.add(Assumption.NEVER_HOLDS);
                String cause = Names.reference(reference.name()) + " and " + node.label()
                        + " depend on each other within one period. Use prior() in a node of its own.";
                arguments.add(literal(new ErrorValue(ErrorKind.CYCLE, cause, origin, reference.span())));
            } else {
                perhapsColumns.add(id);
                arguments.add(leaf(reference, false, step));
            }
        }
        return emit(columns.function(), List.copyOf(arguments), call.span(), step);
    }

    private List<Operand> fallback(Parameter parameter, Span span, StepBuilder step) {
        return switch (parameter.presence()) {
            case REQUIRED, OPTIONAL, REPEATED, REPEATED_OR_LINKED -> List.of();
            case DEFAULTED -> List.of(literal(parameter.fallback()));
            case MODEL_SEED -> {
                long seed = scope.find(Upstream.SEED_NODE);
                boolean usable = seed != CompiledNode.NO_NODE && seed != node.id();
                yield List.of(usable ? leaf(new Reference(Upstream.SEED_NODE, span), false, step) : literal(0));
            }
        };
    }

    private Operand emit(Definition function, List<Operand> arguments, Span span, StepBuilder step) {
        return emit(function, arguments, List.of(), span, step);
    }

    private Operand emit(
            Definition function, List<Operand> arguments, List<String> nodes, Span span, StepBuilder step) {
        long stream = function.has(Presence.MODEL_SEED) ? CallSite.drawStream(node.name(), randomCalls++) : 0;
        Operand.Register result = step.emit(new CallSite(function, origin, span, stream, nodes), arguments);
        if ((long) result.index() * model.timeline().periods() > Limits.NODES_TIMES_PERIODS) {
            throw FormulaException.limit(
                    "the formula's parts times the periods are past the limit of 25,000,000. Split it over several nodes.",
                    span);
        }
        return result;
    }

    static Value number(double number, Origin origin, Span span) {
        return Double.isFinite(number)
                ? new NumberValue(number)
                : new ErrorValue(ErrorKind.VALUE, "this number is too large to hold.", origin, span);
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

    private static Operand literal(double number) {
        return new Operand.Literal(new Vector(number));
    }

    private static Operand literal(Value value) {
        return new Operand.Literal(Vector.constant(value));
    }
}
