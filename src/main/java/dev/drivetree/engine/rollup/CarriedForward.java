package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.function.Meaning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a node is its own previous value plus or minus something, and what moves it. */
final class CarriedForward {
    /** How many nodes the previous value may pass through on its way back, as in Opening, Available, Closing. */
    private static final int MOST_HOPS = 3;

    private final Formulas formulas;
    private final long node;
    private final List<Term> movements = new ArrayList<>();
    private final Set<Long> onTheWay = new HashSet<>();
    private boolean scaled;

    private CarriedForward(Formulas formulas, long node) {
        this.formulas = formulas;
        this.node = node;
    }

    /** Empty where it is no balance. */
    static Optional<CarriedForward> of(long node, Formulas formulas) {
        CarriedForward balance = new CarriedForward(formulas, node);
        BoundExpression root = formulas.of(node);
        return root != null && balance.carries(root, 0) && !balance.movements.isEmpty()
                ? Optional.of(balance)
                : Optional.empty();
    }

    List<Term> movements() {
        return movements;
    }

    /** The other nodes that hold the balance on its way, as Available does. */
    Set<Long> onTheWay() {
        return onTheWay;
    }

    /** Smoothing, or a flow that grows by a step, looks just the same as a balance that is scaled or moves by a fixed amount. */
    boolean isCertain() {
        return !scaled && movements.stream().anyMatch(term -> Double.isNaN(term.literal()));
    }

    private boolean carries(BoundExpression expression, int hops) {
        if (formulas.previousOf(expression) == node) {
            return true;
        }
        if (expression instanceof BoundExpression.NodeValue value) {
            return carriesThrough(value.node(), hops);
        }
        ByItems.PreviousItem ageing = ageingIn(expression, hops);
        if (ageing != null) {
            movements.add(new Term(ageing.otherwise(), 1));
            return true;
        }
        List<Term> terms = Term.ofSum(expression);
        if (Term.isSplit(terms, expression)) {
            return carriesInSum(terms, hops);
        }
        List<Term> factors = Term.ofProduct(expression);
        if (Term.isSplit(factors, expression)) {
            return carriesScaled(factors, hops);
        }
        if (!(expression instanceof BoundExpression.Call call)) {
            return false;
        }
        boolean found = false;
        for (BoundExpression value : ExpressionKinds.valuesOf(call)) {
            found |= carries(value, hops);
        }
        return found;
    }

    /** Cohorts: each item takes over what the one before it held a period earlier, and the first takes what is new. */
    private ByItems.@Nullable PreviousItem ageingIn(BoundExpression expression, int hops) {
        if (expression instanceof ByItems.PreviousItem previous) {
            return carries(previous.operand(), hops) ? previous : null;
        }
        return expression instanceof BoundExpression.Call call
                        && call.function().meaning() == Meaning.PRIOR
                        && call.arguments().get(0) instanceof ByItems.PreviousItem previous
                        && new Term(previous.operand(), 1).node() == node
                ? previous
                : null;
    }

    private boolean carriesThrough(long other, int hops) {
        BoundExpression root = formulas.of(other);
        // Only by sums and products: min([Instalment], [Opening]) is a repayment, and not the loan.
        boolean plain =
                root != null && (!(root instanceof BoundExpression.Call call) || Term.isSplit(Term.ofSum(call), call));
        boolean found = root != null && plain && other != node && hops < MOST_HOPS && carries(root, hops + 1);
        if (found) {
            onTheWay.add(other);
        }
        return found;
    }

    /** The previous value itself is preferred, so that interest on it counts as a movement. */
    private boolean carriesInSum(List<Term> terms, int hops) {
        Optional<Term> carrier = terms.stream()
                .filter(term -> term.sign() > 0 && formulas.previousOf(term.part()) == node)
                .findFirst()
                .or(() -> terms.stream()
                        .filter(term -> term.sign() > 0 && carries(term.part(), hops))
                        .findFirst());
        carrier.ifPresent(
                found -> terms.stream().filter(term -> !term.equals(found)).forEach(movements::add));
        return carrier.isPresent();
    }

    /** In another node, only a factor such as (1 - churn) keeps the balance. A share of it, such as a bonus, is a flow. */
    private boolean carriesScaled(List<Term> factors, int hops) {
        for (Term factor : factors) {
            boolean keeps = hops == 0
                    || factors.stream().allMatch(other -> other.equals(factor) || ExpressionKinds.isNearOne(other));
            if (keeps && factor.sign() > 0 && carries(factor.part(), hops)) {
                scaled |= !factors.stream().allMatch(other -> other.equals(factor) || ExpressionKinds.isNearOne(other));
                return true;
            }
        }
        return false;
    }
}
