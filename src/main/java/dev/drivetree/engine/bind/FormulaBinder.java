package dev.drivetree.engine.bind;

import dev.drivetree.engine.bind.BoundFormula.BoundDefinition;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Parameter.Presence;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Parser;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.link.Mentions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Resolves the names in one node's formula. Nothing after it reads syntax. */
public final class FormulaBinder extends ExpressionBinder {
    private static final int FINAL_VALUE = -1;

    private final Node node;
    private final Model model;
    private final Set<Long> circular;
    private final Set<Long> perhapsColumns = new HashSet<>();
    private final List<BiPredicate<Node, Model>> assumptions = new ArrayList<>();
    private final Set<Long> linkedInputs = new LinkedHashSet<>();
    private final List<Warning> warnings = new ArrayList<>();
    private int randomCalls;

    /** The text being bound. */
    private String source = "";

    /** The definitions that the node's own name means, in this period and under prior. */
    private int ownNow = FINAL_VALUE;

    private int ownEarlier = FINAL_VALUE;
    private boolean underPrior;

    /** Takes the place of {@link #ownEarlier} where that differs from cell to cell. */
    private @Nullable Function<Span, BoundExpression> ownEarlierByCell;

    private FormulaBinder(Node node, Model model, NameSuggestions suggestions, Set<Long> circular) {
        super(new Scope(model, new Origin(node.id(), node.name()), suggestions));
        this.node = node;
        this.model = model;
        this.circular = circular;
    }

    /**
     * It never fails: a formula that cannot be read becomes its error.
     *
     * @param circular nodes that a calculated column cannot read, because they depend on it
     */
    public static BoundFormula bind(Node node, Model model, NameSuggestions suggestions, Set<Long> circular) {
        return LargeStack.ifNeeded(() -> new FormulaBinder(node, model, suggestions, circular).bind());
    }

    /** The oldest definition comes first, so that its draws are the same under an override and beside actuals. */
    private BoundFormula bind() {
        List<Node> nodes = node.definitions();
        List<BoundDefinition> definitions = new ArrayList<>(nodes.size());
        for (Node definition : nodes) {
            boolean last = definitions.size() == nodes.size() - 1;
            scope.enter(last ? ErrorValue.Text.FORMULA : ErrorValue.Text.INHERITED);
            ownNow = definitions.size() - 1;
            ownEarlier = last ? FINAL_VALUE : definitions.size();
            definitions.add(
                    new BoundDefinition(definition, formulaAmong(nodes, definitions.size()), slicesOf(definition)));
        }
        scope.enter(ErrorValue.Text.ACTUALS);
        ownNow = FINAL_VALUE;
        BoundExpression actuals = node.hasActuals() ? actuals(node.get(Field.ACTUALS)) : null;
        return new BoundFormula(
                List.copyOf(definitions),
                model.timeline().actualPeriods() > 0 ? actuals : null,
                scope.bindings(),
                List.copyOf(linkedInputs),
                scope.unknownNames(),
                List.copyOf(warnings),
                List.copyOf(assumptions),
                Set.copyOf(perhapsColumns));
    }

    private @Nullable BoundExpression formulaAmong(List<Node> definitions, int index) {
        int drawsBefore = randomCalls;
        BoundExpression formula = formulaOf(definitions.get(index));
        if (formula == null || index == definitions.size() - 1) {
            return formula;
        }
        SharedAdjustments adjustments = new SharedAdjustments(definitions, index, model.dimensions(), scope.origin());
        if (!adjustments.matterTo(formula)) {
            return formula;
        }
        int mistakes = scope.unknownNames().size();
        int warned = warnings.size();
        BoundExpression chosen = adjustments.choose(itself -> {
            randomCalls = drawsBefore;
            ownEarlierByCell = itself;
            return parsed(definitions.get(index).get(Field.FORMULA));
        });
        ownEarlierByCell = null;
        scope.forgetAllBut(mistakes);
        warnings.subList(warned, warnings.size()).clear();
        return chosen;
    }

    private @Nullable BoundExpression formulaOf(Node definition) {
        if (definition.kind() == NodeKind.PRIOR) {
            if (definition.get(Field.OF).isEmpty()) {
                return failure(ErrorKind.NAME, "choose the node whose earlier value it holds.", Span.NONE);
            }
            return asPriorCall(definition).accept(this);
        }
        String text = definition.get(Field.FORMULA);
        return definition.kind() != NodeKind.FORMULA || FormulaText.isPython(text) ? null : parsed(text);
    }

    /** Each formula is bound once, however many slices have it. */
    private Map<String, BoundExpression> slicesOf(Node definition) {
        if (!definition.fields().has(Field.SLICES)) {
            return Map.of();
        }
        scope.enter(ErrorValue.Text.CELL_OVERRIDE);
        Map<String, BoundExpression> bound = new LinkedHashMap<>();
        for (SliceOverride slice : definition.get(Field.SLICES)) {
            if (slice.replacement() instanceof Replacement.ByFormula by) {
                bound.computeIfAbsent(
                        by.formula(),
                        text -> FormulaText.isPython(text)
                                ? failure(
                                        ErrorKind.SYNTAX,
                                        "some cells alone cannot be Python. Put the code in a node of its own, and refer to that.",
                                        Span.NONE)
                                : parsed(text));
            }
        }
        return bound;
    }

    private BoundExpression actuals(String text) {
        BoundExpression actuals = FormulaText.isPython(text)
                ? failure(
                        ErrorKind.SYNTAX,
                        "actuals cannot be Python. Put the code in a node of its own, and refer to that.",
                        Span.NONE)
                : parsed(text);
        if (actuals instanceof BoundExpression.Constant constant
                && constant.value() instanceof ErrorValue error
                && error.kind() != ErrorKind.NAME) {
            scope.report(error);
        }
        return actuals;
    }

    private BoundExpression parsed(String text) {
        source = text;
        int known = scope.unknownNames().size();
        try {
            return Parser.parse(text).accept(this);
        } catch (FormulaException fault) {
            scope.forgetAllBut(known);
            return failure(
                    fault.kind() == FormulaException.Kind.LIMIT ? ErrorKind.LIMIT : ErrorKind.SYNTAX,
                    String.valueOf(fault.getMessage()),
                    fault.span());
        }
    }

    private BoundExpression failure(ErrorKind kind, String cause, Span span) {
        return unknown(new ErrorValue(kind, cause, scope.origin(), span));
    }

    private static Expression asPriorCall(Node node) {
        Expression initial = node.get(Field.INITIAL) instanceof InitialValue.FromNode from
                ? new Reference(from.name(), Span.NONE)
                : new Expression.NumberLiteral(((InitialValue.Constant) node.get(Field.INITIAL)).value(), Span.NONE);
        List<Expression> arguments = List.of(new Reference(node.get(Field.OF), Span.NONE), initial);
        return new FunctionCall(new Expression.Word("prior", Span.NONE), arguments, Span.NONE);
    }

    @Override
    Span place(Span span) {
        return span;
    }

    @Override
    BoundExpression unknown(ErrorValue error) {
        return new BoundExpression.Constant(error, error.span());
    }

    @Override
    public BoundExpression reference(Reference reference) {
        long id = scope.find(reference.name());
        if (id == Scope.NO_NODE) {
            return unknown(scope.unknownNode(reference));
        }
        if (id == node.id() && underPrior && ownEarlierByCell != null) {
            return ownEarlierByCell.apply(reference.span());
        }
        int definition = id != node.id() ? FINAL_VALUE : underPrior ? ownEarlier : ownNow;
        return definition == FINAL_VALUE
                ? new BoundExpression.NodeValue(id, reference.span())
                : new BoundExpression.InheritedValue(definition, reference.span());
    }

    @Override
    public BoundExpression item(Expression.ItemMention mention) {
        return dimensions().alone(mention.braces());
    }

    @Override
    public BoundExpression pick(Expression.Pick pick) {
        return dimensions().pick(pick.operand().accept(this), pick);
    }

    @SuppressWarnings("ReferenceEquality") // the tree holds the very axes
    private DimensionBinder dimensions() {
        Dimensions seen = model.dimensions();
        assumptions.add((current, now) -> now.dimensions() == seen);
        return new DimensionBinder(seen, scope);
    }

    @Override
    public BoundExpression chain(Expression.Chain chain) {
        TypedDates.in(chain, source, scope.origin(), warnings);
        return super.chain(chain);
    }

    @Override
    BoundExpression argument(Definition function, int index, Expression argument) {
        boolean outside = underPrior;
        underPrior |= (index < function.parameters().size()
                        && function.parameters().get(index).earlierOnly())
                || (index == 0 && function.is(Trait.PREVIOUS_ITEM));
        try {
            return argument.accept(this);
        } finally {
            underPrior = outside;
        }
    }

    @Override
    BoundExpression call(Definition function, FunctionCall call) {
        requireArgumentCount(function, call);
        if (function.takesDimensions()) {
            return dimensions()
                    .call(
                            site(function, call.span()),
                            call,
                            index -> argument(function, index, call.arguments().get(index)));
        }
        if (function.is(Trait.CALCULATES_COLUMNS)) {
            return newColumns(function, call);
        }
        List<Expression> given = new ArrayList<>(call.arguments());
        given.addAll(linked(function, call));
        List<BoundExpression> arguments = arguments(function, given, call.span());
        List<String> nodes = function.is(Trait.NAMES_AFTER_NODES)
                ? given.stream().map(this::nodeName).toList()
                : List.of();
        // Counted after the arguments' own calls. Stored models rely on that order for their draws.
        long stream = function.has(Presence.MODEL_SEED) ? CallSite.drawStream(node.name(), randomCalls++) : 0;
        return new BoundExpression.Call(new CallSite(function, scope.origin(), call.span(), stream, nodes), arguments);
    }

    /** The linked inputs that a call takes: all where it has no values, and for an array always those that set names. */
    private List<Reference> linked(Definition function, FunctionCall call) {
        if (!function.has(Presence.REPEATED_OR_LINKED)) {
            return List.of();
        }
        List<Expression> given = call.arguments();
        boolean all = given.size() < function.parameters().size()
                && given.stream().allMatch(Expression.TextLiteral.class::isInstance);
        if (!all && !function.is(Trait.TAKES_LINKED_NAMES)) {
            return List.of();
        }
        Predicate<Node> taken = input -> all || FormulaText.setsNames(input.get(Field.FORMULA));
        List<Long> ids = linkedIds(node, model, taken);
        linkedInputs.addAll(ids);
        assumptions.add((current, now) -> linkedIds(current, now, taken).equals(ids));
        List<String> names = new ArrayList<>(node.get(Field.INPUTS));
        names.removeIf(name -> scope.find(name) != Scope.NO_NODE || !all);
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
            assumptions.add((current, now) ->
                    now.node(name).filter(found -> found.name().equals(name)).isPresent());
        }
        return name;
    }

    private BoundExpression newColumns(Definition function, FunctionCall call) {
        ColumnBinder columns = new ColumnBinder(call, scope);
        BoundExpression array = call.arguments().get(0).accept(this);
        Map<String, BoundExpression> nodes = new LinkedHashMap<>();
        columns.nodes().forEach((key, reference) -> nodes.put(key, unlessAColumn(reference)));
        Definition compiled =
                function.giving(ColumnCompiler.compile(columns.columns(), List.copyOf(nodes.keySet()))::apply);
        return new BoundExpression.NewColumns(site(compiled, call.span()), array, columns.columns(), nodes);
    }

    private BoundExpression unlessAColumn(Reference reference) {
        long id = scope.find(reference.name());
        if (!circular.contains(id)) {
            perhapsColumns.add(id);
            return new BoundExpression.NodeValue(id, reference.span());
        }
        assumptions.add((current, now) -> false);
        String cause = Names.reference(reference.name()) + " and " + node.label()
                + " depend on each other within one period. Use prior() in a node of its own.";
        return unknown(new ErrorValue(ErrorKind.CYCLE, cause, scope.origin(), reference.span()));
    }
}
