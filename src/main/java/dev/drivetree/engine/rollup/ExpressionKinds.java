package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.rollup.Quantity.Kind;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Infers what kind of quantity each part of one node's formula is, from the kinds of the nodes that it reads. */
final class ExpressionKinds {
    private static final double THOUSAND = 1_000;

    private final Node node;
    private final Formulas formulas;
    private final LongFunction<Quantity> kinds;
    private final Usage usage;
    private final IdentityHashMap<BoundExpression, Quantity> known = new IdentityHashMap<>();

    /** What a formula shows about the nodes that it reads. */
    interface Usage {
        /** For looking at a formula once the inference is over. */
        Usage IGNORED = new Usage() {
            @Override
            public void asTermOfFlow(long node) {}

            @Override
            public void asFactor(long node) {}

            @Override
            public void besideBalance(long node) {}
        };

        /** It is added to or taken from a flow. */
        void asTermOfFlow(long node);

        /** A flow or a balance is multiplied or divided by it. */
        void asFactor(long node);

        void besideBalance(long node);
    }

    ExpressionKinds(Node node, Formulas formulas, LongFunction<Quantity> kinds, Usage usage) {
        this.node = node;
        this.formulas = formulas;
        this.kinds = kinds;
        this.usage = usage;
    }

    /** A per cent, or something per unit. */
    static boolean isMarkedAsRate(Node node) {
        return node.get(Field.FORMAT) == NumberStyle.PERCENT
                || node.get(Field.UNIT).contains("/")
                || node.get(Field.UNIT).startsWith("%");
    }

    /** As 1.02 and (1 - [Churn]) are. */
    static boolean isNearOne(Term factor) {
        List<Term> terms = Term.ofSum(factor.part());
        return terms.size() == 1
                ? Math.abs(factor.literal() - 1) < 0.5
                : terms.stream().anyMatch(term -> term.sign() > 0 && term.literal() == 1);
    }

    /** The arguments that a call's result is, or nearly is. */
    static List<BoundExpression> valuesOf(BoundExpression.Call call) {
        List<BoundExpression> arguments = call.arguments();
        return switch (call.function().meaning()) {
            case ROUNDING, FROM_OTHER_PERIODS -> arguments.subList(0, 1);
            case AMONG_ARGUMENTS -> arguments;
            default ->
                call.function().timing().readsOtherPeriods()
                        ? List.of()
                        : IntStream.range(0, arguments.size())
                                .filter(index -> call.function().passedOn().test(index, arguments.size()))
                                .mapToObj(arguments::get)
                                .toList();
        };
    }

    Quantity of(BoundExpression expression) {
        Quantity kind = known.get(expression);
        if (kind == null) {
            kind = infer(expression);
            known.put(expression, kind);
        }
        return kind;
    }

    /** Tells the nodes in a formula that is known to be a flow what that makes them. */
    void passOnFlow(BoundExpression expression) {
        List<Term> terms = withoutChanges(Term.ofSum(expression));
        if (Term.isSplit(terms, expression) || expression instanceof BoundExpression.NodeValue) {
            terms.forEach(this::passOnFlow);
            return;
        }
        List<Term> factors = Term.ofProduct(expression);
        if (Term.isSplit(factors, expression)) {
            // In [Units] * ([Price] - [Unit cost]), the sum is no flow, whatever its terms seem to be.
            List<Term> amounts = factors.stream()
                    .filter(factor -> of(factor.part()).isAmount())
                    .toList();
            if (amounts.size() == 1
                    && amounts.get(0).sign() > 0
                    && amounts.get(0).node() == Scope.NO_NODE) {
                passOnFlow(amounts.get(0));
            }
        } else if (expression instanceof ByItems) {
            new Term(expression, 1)
                    .addedUp()
                    .filter(term -> !term.part().equals(expression))
                    .forEach(this::passOnFlow);
        } else if (expression instanceof BoundExpression.Call call) {
            valuesOf(call).stream()
                    .filter(value -> !(value instanceof BoundExpression.NodeValue)
                            && of(value).is(Kind.FLOW))
                    .forEach(this::passOnFlow);
        }
    }

    /** Leaves out each pair of a node and its own previous value that cancel, since only its change is left of them. */
    List<Term> withoutChanges(List<Term> terms) {
        Set<List<Long>> earlier = new HashSet<>();
        Set<List<Long>> now = new HashSet<>();
        for (Term term : terms) {
            earlier.add(List.of(formulas.previousOf(term.part()), (long) -term.sign()));
            now.add(List.of(term.node(), (long) term.sign()));
        }
        earlier.retainAll(now);
        earlier.removeIf(pair -> pair.get(0) == Scope.NO_NODE);
        return earlier.isEmpty()
                ? terms
                : terms.stream()
                        .filter(term -> !earlier.contains(List.of(term.node(), (long) term.sign()))
                                && !earlier.contains(List.of(formulas.previousOf(term.part()), (long) -term.sign())))
                        .toList();
    }

    private void passOnFlow(Term term) {
        if (term.node() != Scope.NO_NODE) {
            usage.asTermOfFlow(term.node());
        } else if (!term.part().operands().isEmpty()) {
            passOnFlow(term.part());
        }
    }

    private Quantity infer(BoundExpression expression) {
        List<Term> terms = Term.ofSum(expression);
        if (Term.isSplit(terms, expression)) {
            return sum(terms);
        }
        List<Term> factors = Term.ofProduct(expression);
        if (Term.isSplit(factors, expression)) {
            return product(factors);
        }
        return expression.accept(new BoundExpression.Visitor<>() {
            @Override
            public Quantity constant(BoundExpression.Constant constant) {
                return Quantity.LITERAL;
            }

            @Override
            public Quantity nodeValue(BoundExpression.NodeValue value) {
                Quantity kind = kinds.apply(value.node());
                return kind.is(Kind.RATIO) ? Quantity.of(new Ratio.OfNode(value.node()), kind.certain()) : kind;
            }

            @Override
            public Quantity inherited(BoundExpression.InheritedValue value) {
                return kinds.apply(node.id());
            }

            @Override
            public Quantity call(BoundExpression.Call call) {
                return function(call);
            }

            @Override
            public Quantity chain(BoundExpression.Chain chain) {
                return testOrPower(chain);
            }

            @Override
            public Quantity newColumns(BoundExpression.NewColumns columns) {
                return Quantity.guess(Kind.FLOW);
            }

            @Override
            public Quantity columnValue(BoundExpression.ColumnValue value) {
                return Quantity.guess(Kind.FLOW);
            }

            @Override
            public Quantity byItems(ByItems part) {
                return part.acceptKind(new ItemKinds(ExpressionKinds.this));
            }
        });
    }

    private Quantity sum(List<Term> all) {
        List<Term> terms = withoutChanges(all);
        List<Quantity> parts = terms.stream().map(term -> of(term.part())).toList();
        if (parts.stream().anyMatch(Quantity::isBalance)) {
            terms.stream()
                    .filter(term -> term.node() != Scope.NO_NODE)
                    .forEach(term -> usage.besideBalance(term.node()));
            boolean opening = parts.stream().allMatch(part -> part.is(Kind.OPENING_BALANCE) || part.isRateLike());
            return new Quantity(
                    opening ? Kind.OPENING_BALANCE : Kind.BALANCE,
                    parts.stream().anyMatch(part -> part.isBalance() && part.certain()),
                    null);
        }
        if (terms.size() < all.size()
                && all.stream().anyMatch(term -> of(term.part()).isAmount())) {
            return Quantity.sure(Kind.FLOW);
        }
        boolean growthFactor = terms.size() > 1
                && (terms.get(0).literal() == 1
                        || (terms.stream().anyMatch(term -> term.literal() == 1 && term.sign() > 0)
                                && parts.stream().noneMatch(part -> part.is(Kind.FLOW) && part.certain())));
        if (parts.stream().anyMatch(part -> part.is(Kind.FLOW) || part.is(Kind.FACTOR))) {
            return growthFactor || parts.stream().noneMatch(part -> part.is(Kind.FLOW))
                    ? Quantity.guess(Kind.FACTOR)
                    : new Quantity(Kind.FLOW, parts.size() > 1 || parts.get(0).certain(), null);
        }
        List<Term> ratios =
                terms.stream().filter(term -> of(term.part()).is(Kind.RATIO)).toList();
        if (ratios.size() == 1 && terms.size() == all.size()) {
            Quantity ratio = of(ratios.get(0).part());
            return Quantity.of(
                    new Ratio.Shifted(
                            Objects.requireNonNull(ratio.ratio()),
                            ratios.get(0).sign(),
                            terms.stream()
                                    .filter(term -> !ratios.contains(term))
                                    .toList()),
                    ratio.certain());
        }
        return ofRates(all.stream().map(term -> of(term.part())).toList());
    }

    private Quantity product(List<Term> factors) {
        List<Term> amounts =
                factors.stream().filter(factor -> of(factor.part()).isAmount()).toList();
        if (!amounts.isEmpty()) {
            factors.stream()
                    .filter(factor -> factor.node() != Scope.NO_NODE)
                    .forEach(factor -> usage.asFactor(factor.node()));
        }
        Quantity ratio = quotient(factors, amounts);
        if (ratio != null) {
            return ratio;
        }
        List<Term> others =
                factors.stream().filter(factor -> !amounts.contains(factor)).toList();
        if (amounts.isEmpty()) {
            return others.stream().allMatch(factor -> of(factor.part()).isRateLike())
                    ? scaledRate(factors)
                    : Quantity.guess(Kind.FACTOR);
        }
        Quantity amount = of(amounts.get(0).part());
        if (amounts.size() == 1
                && amount.isBalance()
                && amounts.get(0).sign() > 0
                && others.stream().allMatch(factor -> factor.literal() >= THOUSAND)) {
            return amount;
        }
        // A share of a flow is as likely to be a balance, such as receivables. A flow at a price is not.
        boolean priced = amounts.stream()
                        .allMatch(
                                factor -> factor.sign() > 0 && of(factor.part()).is(Kind.FLOW))
                && factors.stream().noneMatch(this::isShare);
        return new Quantity(Kind.FLOW, priced && (amounts.size() > 1 || !others.isEmpty()), null);
    }

    private boolean isShare(Term factor) {
        return !Double.isNaN(factor.literal())
                || (factor.node() != Scope.NO_NODE
                        && formulas.node(factor.node()).get(Field.FORMAT) == NumberStyle.PERCENT);
    }

    /** Null where it is no ratio. */
    private @Nullable Quantity quotient(List<Term> factors, List<Term> amounts) {
        boolean declared = node.get(Field.ROLL_UP) == RollUp.RATIO || node.get(Field.TOTAL) == Total.RATIO;
        boolean marked = declared || isMarkedAsRate(node);
        List<Term> below = (declared && amounts.stream().noneMatch(factor -> factor.sign() < 0) ? factors : amounts)
                .stream().filter(factor -> factor.sign() < 0).toList();
        List<Term> above = factors.stream()
                .filter(factor -> factor.sign() > 0 && Double.isNaN(factor.literal()))
                .toList();
        // A margin for the year to date already covers the earlier periods.
        if (!declared
                && !below.isEmpty()
                && !above.isEmpty()
                && amounts.stream().allMatch(this::isRunningTotal)) {
            return new Quantity(Kind.BALANCE, true, marked ? quotientOf(factors) : null);
        }
        // A share of the whole timeline adds up.
        if (below.isEmpty() || (!declared && below.stream().allMatch(this::isWholeTimeline))) {
            return null;
        }
        if (!marked
                && (above.isEmpty() || isAllocation(above) || !below.stream().allMatch(this::isCalculatedOrDeclared))) {
            return null;
        }
        return Quantity.of(
                quotientOf(factors),
                marked || below.stream().allMatch(factor -> of(factor.part()).certain()));
    }

    private static Ratio.Quotient quotientOf(List<Term> factors) {
        return new Ratio.Quotient(
                factors.stream()
                        .filter(factor -> factor.sign() > 0)
                        .map(Term::part)
                        .toList(),
                factors.stream()
                        .filter(factor -> factor.sign() < 0)
                        .map(Term::part)
                        .toList());
    }

    /** A node times a share, as in [Rent] * [Sales here] / [All sales], and not a product such as price times units. */
    private boolean isAllocation(List<Term> above) {
        return above.stream()
                        .map(factor -> of(factor.part()))
                        .filter(part -> part.isAmount() || (part.is(Kind.NUMBERS) && !part.certain()))
                        .count()
                > 1;
    }

    private boolean isCalculatedOrDeclared(Term divisor) {
        long earlier = formulas.previousOf(divisor.part());
        long id = earlier != Scope.NO_NODE ? earlier : divisor.node();
        return id == Scope.NO_NODE
                || !formulas.node(id).isInput()
                || formulas.node(id).get(Field.ROLL_UP) != RollUp.AUTO;
    }

    private boolean isWholeTimeline(Term factor) {
        return functionOf(factor)
                .filter(function -> function.timing() == Timing.WHOLE_TIMELINE)
                .isPresent();
    }

    private boolean isRunningTotal(Term factor) {
        return functionOf(factor)
                .filter(function -> function.is(Trait.RUNNING_TOTAL))
                .isPresent();
    }

    /** The function that gives its value, there or in the node that it names. */
    private Optional<Definition> functionOf(Term factor) {
        BoundExpression part = factor.node() == Scope.NO_NODE ? factor.part() : formulas.of(factor.node());
        return part instanceof BoundExpression.Call call ? Optional.of(call.function()) : Optional.empty();
    }

    /** A ratio stays one when it is only put into other units. Times a number, it is an allocation of that number. */
    private Quantity scaledRate(List<Term> factors) {
        List<Term> ratios = factors.stream()
                .filter(factor -> of(factor.part()).is(Kind.RATIO))
                .toList();
        List<Term> others =
                factors.stream().filter(factor -> !ratios.contains(factor)).toList();
        if (ratios.isEmpty()) {
            return ofRates(factors.stream().map(factor -> of(factor.part())).toList());
        }
        boolean onlyUnits = isMarkedAsRate(node)
                || node.get(Field.ROLL_UP) == RollUp.RATIO
                || others.stream().noneMatch(factor -> of(factor.part()).is(Kind.NUMBERS));
        if (ratios.size() > 1 || ratios.get(0).sign() < 0 || !onlyUnits) {
            return Quantity.guess(onlyUnits ? Kind.RATE : Kind.FLOW);
        }
        Quantity ratio = of(ratios.get(0).part());
        Ratio.Quotient by = quotientOf(others);
        return Quantity.of(new Ratio.Scaled(Objects.requireNonNull(ratio.ratio()), by), ratio.certain());
    }

    private Quantity function(BoundExpression.Call call) {
        Definition function = call.function();
        List<BoundExpression> arguments = call.arguments();
        if (function.is(Trait.RUNNING_TOTAL)) {
            return Quantity.sure(Kind.BALANCE);
        }
        if (function.meaning() == Meaning.AMOUNT_OF_PERIOD) {
            return Quantity.sure(Kind.FLOW);
        }
        if (function.meaning() == Meaning.STATISTIC) {
            return Quantity.guess(Kind.RATE);
        }
        if (function.meaning() == Meaning.ROWS_OF_PERIOD) {
            return ofRows(arguments);
        }
        if (function.meaning() == Meaning.PRIOR) {
            return previous(of(arguments.get(0)));
        }
        if (function.timing() == Timing.WHOLE_TIMELINE) {
            return Quantity.guess(Kind.NUMBERS);
        }
        List<BoundExpression> values = valuesOf(call);
        if (!values.isEmpty()) {
            return choice(call, values.stream().map(this::of).toList());
        }
        List<Quantity> parts = arguments.stream().map(this::of).toList();
        if (function.timing() == Timing.POINTWISE && parts.stream().allMatch(Quantity::isRateLike)) {
            return ofRates(parts);
        }
        boolean readsAmounts = parts.stream().anyMatch(Quantity::isAmount);
        return Quantity.guess(readsAmounts ? Kind.FLOW : Kind.FACTOR);
    }

    /** Months combine as the rows within a month do. */
    private static Quantity ofRows(List<BoundExpression> arguments) {
        String aggregation = arguments.size() > 2
                        && arguments.get(2) instanceof BoundExpression.Constant constant
                        && constant.value() instanceof TextValue word
                ? Names.key(word.text())
                : "";
        return switch (aggregation) {
            case "first" -> Quantity.guess(Kind.OPENING_BALANCE);
            case "last" -> Quantity.guess(Kind.BALANCE);
            case "average", "min", "max" -> Quantity.guess(Kind.RATE);
            default -> Quantity.sure(Kind.FLOW);
        };
    }

    private static Quantity previous(Quantity now) {
        if (now.is(Kind.RATIO) && now.ratio() != null) {
            return Quantity.of(new Ratio.Earlier(now.ratio()), now.certain());
        }
        return now.isBalance()
                ? new Quantity(Kind.OPENING_BALANCE, now.certain(), null)
                : now.is(Kind.LITERAL) ? Quantity.guess(Kind.FACTOR) : now;
    }

    /** For a function whose result is one of these, such as if, min and round. */
    private Quantity choice(BoundExpression.Call call, List<Quantity> values) {
        Meaning meaning = call.function().meaning();
        Quantity otherwise = values.isEmpty() ? Quantity.LITERAL : values.get(values.size() - 1);
        if (meaning == Meaning.IF
                && otherwise.is(Kind.RATIO)
                && otherwise.ratio() != null
                && call.arguments().get(0).allParts().stream().anyMatch(ByItems.ItemValue.class::isInstance)) {
            // It is no guard against dividing by 0: those items have another value, which the total must count.
            return Quantity.of(new Ratio.ByItem(otherwise.ratio(), call), otherwise.certain());
        }
        List<Quantity> amounts = values.stream().filter(Quantity::isAmount).toList();
        if (!amounts.isEmpty()) {
            boolean alike = amounts.stream()
                    .allMatch(amount -> amount.isBalance() == amounts.get(0).isBalance());
            boolean closing = amounts.stream().anyMatch(amount -> amount.is(Kind.BALANCE));
            return !alike
                    ? Quantity.guess(Kind.FLOW)
                    : new Quantity(
                            closing ? Kind.BALANCE : amounts.get(0).kind(),
                            amounts.stream().anyMatch(Quantity::certain),
                            null);
        }
        List<Quantity> ratios =
                values.stream().filter(value -> value.is(Kind.RATIO)).toList();
        boolean guards = meaning == Meaning.IF || meaning == Meaning.IF_ERROR || meaning == Meaning.ROUNDING;
        if (guards
                && ratios.size() == 1
                && values.stream().allMatch(value -> value.is(Kind.RATIO) || value.is(Kind.LITERAL))) {
            return ratios.get(0);
        }
        boolean steady = call.function().timing() == Timing.POINTWISE
                && call.arguments().stream().map(this::of).allMatch(Quantity::isRateLike);
        boolean ofRates = values.stream().allMatch(Quantity::isRateLike)
                && values.stream().anyMatch(value -> value.is(Kind.RATE) || value.is(Kind.RATIO));
        return steady || ofRates ? ofRates(values) : Quantity.guess(Kind.FACTOR);
    }

    private Quantity testOrPower(BoundExpression.Chain chain) {
        List<Quantity> parts = chain.operands().stream().map(this::of).toList();
        return parts.stream().allMatch(Quantity::isRateLike) ? ofRates(parts) : Quantity.guess(Kind.FACTOR);
    }

    /** The mean of a ratio's periods is not its value for the year, so anything built on one is a guess. */
    private static Quantity ofRates(List<Quantity> parts) {
        if (parts.stream().anyMatch(part -> part.is(Kind.RATIO))) {
            return Quantity.guess(Kind.RATE);
        }
        return parts.stream().allMatch(part -> part.is(Kind.LITERAL))
                ? Quantity.LITERAL
                : new Quantity(Kind.NUMBERS, parts.stream().allMatch(Quantity::certain), null);
    }
}
