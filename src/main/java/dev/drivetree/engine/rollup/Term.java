package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.value.NumberValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One term of a sum, or one factor of a product, however the formula brackets them.
 *
 * @param sign -1 for a term that is taken away, or a factor that divides
 */
record Term(BoundExpression part, int sign) {
    /** Just the expression, where it is no sum. */
    static List<Term> ofSum(BoundExpression expression) {
        return flattened(expression, Meaning.ADD, Meaning.SUBTRACT);
    }

    /** Just the expression, where it is no product. A divisor stays whole. */
    static List<Term> ofProduct(BoundExpression expression) {
        return flattened(expression, Meaning.MULTIPLY, Meaning.DIVIDE);
    }

    static boolean isSplit(List<Term> terms, BoundExpression whole) {
        return terms.size() != 1 || !terms.get(0).part.equals(whole);
    }

    /** The node whose value it is, or {@link Scope#NO_NODE}. */
    long node() {
        return part instanceof BoundExpression.NodeValue value ? value.node() : Scope.NO_NODE;
    }

    /** The terms within it, where it only picks or adds up their cells. Otherwise just itself. */
    Stream<Term> addedUp() {
        return part instanceof ByItems.Pick || (part instanceof ByItems.Aggregate aggregate && aggregate.adds())
                ? ofSum(part.operands().get(0)).stream().flatMap(Term::addedUp)
                : Stream.of(this);
    }

    /** NaN unless it is a number that is written in the formula. */
    double literal() {
        return part instanceof BoundExpression.Constant constant && constant.value() instanceof NumberValue number
                ? number.number()
                : Double.NaN;
    }

    private static List<Term> flattened(BoundExpression expression, Meaning plus, Meaning minus) {
        List<Term> terms = new ArrayList<>();
        add(expression, 1, plus, minus, terms);
        return terms;
    }

    private static void add(BoundExpression expression, int sign, Meaning plus, Meaning minus, List<Term> terms) {
        if (expression instanceof BoundExpression.Chain chain) {
            addChain(chain, sign, plus, minus, terms);
            return;
        }
        Meaning meaning = expression instanceof BoundExpression.Call call
                ? call.function().meaning()
                : Meaning.OTHER;
        List<BoundExpression> operands = expression.operands();
        if (meaning == plus && !operands.isEmpty()) {
            operands.forEach(operand -> add(operand, sign, plus, minus, terms));
        } else if (meaning == minus) {
            terms.add(new Term(operands.get(0), sign));
            terms.add(new Term(operands.get(1), -sign));
        } else if (meaning == Meaning.NEGATE && plus == Meaning.ADD) {
            add(operands.get(0), -sign, plus, minus, terms);
        } else {
            terms.add(new Term(expression, sign));
        }
    }

    /** A chain runs from the left, so what comes before its last run of these operators is one term. */
    private static void addChain(BoundExpression.Chain chain, int sign, Meaning plus, Meaning minus, List<Term> terms) {
        List<BoundExpression.Operation> rest = chain.rest();
        int from = rest.size();
        while (from > 0 && (meaningOf(rest.get(from - 1)) == plus || meaningOf(rest.get(from - 1)) == minus)) {
            from--;
        }
        if (from == 0) {
            add(chain.first(), sign, plus, minus, terms);
        } else {
            terms.add(new Term(new BoundExpression.Chain(chain.first(), rest.subList(0, from)), sign));
        }
        for (BoundExpression.Operation next : rest.subList(from, rest.size())) {
            if (meaningOf(next) == Meaning.DIVIDE) {
                terms.add(new Term(next.operand(), -sign));
            } else {
                add(next.operand(), meaningOf(next) == plus ? sign : -sign, plus, minus, terms);
            }
        }
    }

    private static Meaning meaningOf(BoundExpression.Operation operation) {
        return operation.site().function().meaning();
    }
}
