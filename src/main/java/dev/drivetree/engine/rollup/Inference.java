package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.cell.ExpressionShapes;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.rollup.Quantity.Kind;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Infers what kind of quantity each of Baseline's nodes is. docs/totals.md gives the rules. */
final class Inference implements ExpressionKinds.Usage {
    /** What one round learns about a node reaches its readers in the next. Real models settle in two or three. */
    private static final int MOST_ROUNDS = 12;

    private final Formulas formulas;
    private final DeclaredAmounts amounts;
    private final Map<Long, CarriedForward> balances = new HashMap<>();
    private final Set<Long> partsOfBalances = new HashSet<>();
    private final Map<Long, Quantity> kinds = new HashMap<>();
    /** What each node would be the ratio of, whatever it rolls up as. */
    private final Map<Long, Ratio> ratios = new HashMap<>();

    private final Set<Long> movements = new HashSet<>();
    private final Set<Long> termsOfFlows = new HashSet<>();
    private final Set<Long> factors = new HashSet<>();
    private final Set<Long> besideBalances = new HashSet<>();

    Inference(Formulas formulas) {
        this.formulas = formulas;
        List<Node> order = formulas.driversFirst();
        this.amounts = new DeclaredAmounts(formulas, order);
        order.forEach(this::findBalance);
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            int terms = termsOfFlows.size();
            changed = false;
            for (Node node : order) {
                Quantity kind = infer(node);
                Quantity before = kinds.put(node.id(), kind);
                changed |= before == null || before.kind() != kind.kind() || before.certain() != kind.certain();
            }
            // From the results back, so that one round reaches the deepest term.
            for (int index = order.size() - 1; index >= 0; index--) {
                passOnFlow(order.get(index));
            }
            changed |= termsOfFlows.size() > terms;
        }
    }

    Quantity kindOf(long node) {
        return kinds.getOrDefault(node, Quantity.guess(Kind.FLOW));
    }

    @Nullable
    Ratio ratioOf(long node) {
        return ratios.get(node);
    }

    Total totalOf(long id) {
        Node node = formulas.model().node(id).orElse(null);
        Total declared = node == null ? Total.AUTO : node.get(Field.TOTAL);
        Quantity kind = kindOf(id);
        if (declared != Total.AUTO) {
            return declared == Total.RATIO && ratioOf(id) == null ? Total.AVERAGE : declared;
        }
        if (kind.is(Kind.NUMBERS) && amounts.contains(id)) {
            return Total.SUM;
        }
        // A price that shows its last month, or a margin for the year to date, is still no amount.
        boolean rate = kind.isRateLike()
                || (kind.isBalance() && node != null && ExpressionKinds.isMarkedAsRate(node) && !isPerPeriod(node));
        return !rate ? Total.SUM : ratioOf(id) != null && !kind.is(Kind.RATE) ? Total.RATIO : Total.AVERAGE;
    }

    List<RepeatedFlow> repeatedFlows(Node node, ExpressionShapes shapes) {
        ExpressionKinds parts = new ExpressionKinds(node, formulas, this::kindOf, ExpressionKinds.Usage.IGNORED);
        List<RepeatedFlow> found = new ArrayList<>();
        Deque<BoundExpression> due =
                new ArrayDeque<>(Stream.ofNullable(formulas.of(node.id())).toList());
        while (!due.isEmpty()) {
            BoundExpression part = due.pop();
            List<Term> terms = Term.ofSum(part);
            if (!Term.isSplit(terms, part)) {
                due.addAll(part.operands());
                continue;
            }
            for (Term term : terms) {
                due.add(term.part());
                Shape lacking = shapes.of(part).without(shapes.of(term.part()).axes()::contains);
                Quantity kind = parts.of(term.part());
                boolean isAmount =
                        kind.is(Kind.FLOW) ? parts.of(part).isAmount() : kind.is(Kind.NUMBERS) && amounts.addsUp(part);
                if (!lacking.isSingle() && isAmount) {
                    found.add(new RepeatedFlow(term.part(), lacking));
                }
            }
        }
        return found;
    }

    /** Whether the way that other formulas use it bears its kind out. */
    boolean isBorneOut(long node) {
        return factors.contains(node) && !besideBalances.contains(node);
    }

    /** Whether it is added to a balance without being what moves it, as receivables are to cash. */
    boolean standsBesideBalance(long node) {
        return besideBalances.contains(node) && !movements.contains(node) && !termsOfFlows.contains(node);
    }

    @Override
    public void asTermOfFlow(long node) {
        termsOfFlows.add(node);
    }

    @Override
    public void asFactor(long node) {
        factors.add(node);
    }

    @Override
    public void besideBalance(long node) {
        besideBalances.add(node);
    }

    private void findBalance(Node node) {
        RollUp declared = node.get(Field.ROLL_UP);
        if (declared == RollUp.AUTO || declared == RollUp.LAST) {
            CarriedForward.of(node.id(), formulas).ifPresent(balance -> {
                balances.put(node.id(), balance);
                partsOfBalances.addAll(balance.onTheWay());
                noteMovements(node, balance.movements());
            });
        }
        for (BoundExpression part : Stream.ofNullable(formulas.of(node.id()))
                .flatMap(root -> root.allParts().stream())
                .toList()) {
            if (part instanceof BoundExpression.Call call
                    && call.function().is(Trait.RUNNING_TOTAL)
                    && call.function().parameters().size() == 1) {
                noteMovements(node, Term.ofSum(call.arguments().get(0)));
            }
        }
    }

    private void noteMovements(Node balance, List<Term> terms) {
        partsOf(balance).withoutChanges(terms).stream()
                .flatMap(Term::addedUp)
                .forEach(term -> movements.add(term.node()));
    }

    private Quantity infer(Node node) {
        BoundExpression root = formulas.of(node.id());
        Quantity own = root != null
                ? partsOf(node).of(root)
                : Quantity.guess(node.kind() == NodeKind.NUMBER ? Kind.NUMBERS : Kind.FLOW);
        ratios.compute(node.id(), (id, earlier) -> own.ratio());
        return switch (node.get(Field.ROLL_UP)) {
            case SUM -> Quantity.sure(Kind.FLOW);
            case AVERAGE -> Quantity.sure(Kind.RATE);
            case FIRST -> Quantity.sure(Kind.OPENING_BALANCE);
            case LAST -> Quantity.sure(Kind.BALANCE);
            case RATIO -> own.ratio() != null ? Quantity.of(own.ratio(), true) : Quantity.guess(Kind.RATE);
            case AUTO -> automatic(node, root, own);
        };
    }

    private Quantity automatic(Node node, @Nullable BoundExpression root, Quantity own) {
        CarriedForward balance = balances.get(node.id());
        if (balance != null) {
            return new Quantity(Kind.BALANCE, balance.isCertain(), null);
        }
        if (root instanceof BoundExpression.Call call && call.function().is(Trait.RUNNING_TOTAL)) {
            return own;
        }
        if (movements.contains(node.id())) {
            return Quantity.sure(Kind.FLOW);
        }
        if (partsOfBalances.contains(node.id())) {
            return Quantity.sure(Kind.BALANCE);
        }
        // A node that only grows from its own past says nothing about what it is.
        boolean ofItself = root != null && formulas.previousOf(root) == node.id();
        boolean ofAnother = root != null && !ofItself && formulas.previousOf(root) != Scope.NO_NODE;
        boolean termOfFlow = termsOfFlows.contains(node.id());
        // Whatever it divides by, what is added to a flow must add up as that flow does.
        if (own.is(Kind.RATIO) && termOfFlow && !ExpressionKinds.isMarkedAsRate(node)) {
            return Quantity.guess(Kind.FLOW);
        }
        if (own.isBalance() || own.is(Kind.RATIO) || (ofAnother && !own.is(Kind.NUMBERS))) {
            return own;
        }

        if (node.get(Field.FORMAT) == NumberStyle.DATE || isCalendar(root)) {
            return Quantity.sure(Kind.RATE);
        }
        if (ExpressionKinds.isMarkedAsRate(node) && !(termOfFlow && isPerPeriod(node))) {
            return new Quantity(Kind.RATE, !isPerPeriod(node) && (own.certain() || !own.is(Kind.RATE)), null);
        }
        if (termOfFlow && !(own.is(Kind.RATE) && own.certain())) {
            return Quantity.sure(Kind.FLOW);
        }
        return own.is(Kind.LITERAL)
                ? Quantity.guess(Kind.NUMBERS)
                : own.is(Kind.FACTOR) ? Quantity.guess(Kind.FLOW) : own;
    }

    private static boolean isCalendar(@Nullable BoundExpression root) {
        return root instanceof BoundExpression.Call call && call.function().meaning() == Meaning.CALENDAR;
    }

    /** Rent in $/month is a monthly model's flow, although its unit looks like a rate's. */
    private boolean isPerPeriod(Node node) {
        String unit = Names.key(node.get(Field.UNIT));
        String per = Names.trim(unit.substring(unit.indexOf('/') + 1));
        return unit.contains("/")
                && node.get(Field.FORMAT) != NumberStyle.PERCENT
                && !per.isEmpty()
                && (Json.word(formulas.model().timeline().step()).startsWith(per) || per.equals("period"));
    }

    private void passOnFlow(Node node) {
        BoundExpression root = formulas.of(node.id());
        Quantity kind = kindOf(node.id());
        boolean isFlow = kind.is(Kind.FLOW) || (termsOfFlows.contains(node.id()) && kind.is(Kind.NUMBERS));
        if (root != null
                && isFlow
                && (kind.certain()
                        || termsOfFlows.contains(node.id())
                        || !(root instanceof BoundExpression.NodeValue))) {
            partsOf(node).passOnFlow(root);
        }
    }

    private ExpressionKinds partsOf(Node node) {
        return new ExpressionKinds(node, formulas, this::kindOf, this);
    }
}
