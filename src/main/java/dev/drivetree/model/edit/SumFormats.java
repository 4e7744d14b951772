package dev.drivetree.model.edit;

import dev.drivetree.formula.Expression;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Operator;
import dev.drivetree.formula.Parser;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A sum of dollars is in dollars: a node that has no unit or format takes those on which its terms agree. */
public final class SumFormats {
    private SumFormats() {}

    /** None where the formula is no sum. */
    public static List<Edit> of(Model model, Node node, String formula) {
        List<Expression> terms = new ArrayList<>();
        boolean whole;
        try {
            whole = collect(Parser.parse(formula), terms);
        } catch (FormulaException unreadable) {
            return List.of();
        }
        List<Node> named = terms.stream()
                .flatMap(term -> term instanceof Expression.Reference reference
                        ? model.node(reference.name()).stream()
                        : Stream.empty())
                .filter(term -> term.id() != node.id())
                .toList();
        if (terms.size() + (whole ? 0 : 1) < 2) {
            return List.of();
        }
        List<Edit> edits = new ArrayList<>();
        // A term without a unit, such as a price times a quantity, says nothing against the others'.
        agreed(
                        node,
                        Field.UNIT,
                        named.stream().filter(term -> !term.get(Field.UNIT).isEmpty()))
                .ifPresent(edits::add);
        // One date less another is a number of days.
        if (named.stream().noneMatch(term -> term.get(Field.FORMAT) == NumberStyle.DATE)) {
            agreed(node, Field.FORMAT, named.stream()).ifPresent(edits::add);
            agreed(node, Field.DECIMALS, named.stream()).ifPresent(edits::add);
        }
        return edits;
    }

    private static <V> Optional<Edit> agreed(Node node, Field<V> field, Stream<Node> terms) {
        List<V> values = terms.map(term -> term.get(field)).distinct().toList();
        return values.size() == 1 && node.get(field).equals(field.fallback()) && !values.contains(field.fallback())
                ? Optional.of(new Edit.SetField<>(node.id(), field, values.get(0)))
                : Optional.empty();
    }

    /** Returns false where the first term is the start of a chain, as the product is in {@code a * b + c}. */
    private static boolean collect(Expression expression, List<Expression> terms) {
        if (expression instanceof Expression.Prefixed signed && signed.prefix() != Expression.Prefix.NOT) {
            return collect(signed.operand(), terms);
        }
        if (expression instanceof Expression.FunctionCall call
                && Names.key(call.function().text()).equals("sum")) {
            call.arguments().forEach(argument -> collect(argument, terms));
            return true;
        }
        if (!(expression instanceof Expression.Chain chain)
                || !adds(chain.rest().get(chain.rest().size() - 1))) {
            terms.add(expression);
            return true;
        }
        for (int index = chain.rest().size() - 1; index >= 0; index--) {
            if (!adds(chain.rest().get(index))) {
                return false;
            }
            collect(chain.rest().get(index).operand(), terms);
        }
        return collect(chain.first(), terms);
    }

    private static boolean adds(Expression.Term term) {
        return term.operator() == Operator.ADD || term.operator() == Operator.SUBTRACT;
    }
}
