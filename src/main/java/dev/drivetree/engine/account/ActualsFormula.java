package dev.drivetree.engine.account;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.array.DatasourceFunctions;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.formula.Braces;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Operator;
import dev.drivetree.formula.Parser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes an actuals formula that adds accounts up, and reads one back. It reads syntax, since it must keep to one form. */
final class ActualsFormula {
    private static final Definition ROLL_UP = DatasourceFunctions.ROLL_UP;
    private static final List<String> USUAL = List.of("sum", "zero");

    private final String source;
    private final DataTable table;
    private final List<Term> terms = new ArrayList<>();
    private boolean plain = true;

    /**
     * @param filters by column
     * @param dimensions the names of those whose items it filters by, by column
     * @param items the names of those that alone get it, by their dimensions' names
     */
    record Term(
            String amounts,
            Map<String, String> filters,
            Map<String, String> dimensions,
            Map<String, String> items,
            boolean negative) {}

    /** @param source the name of the datasource node that has this table */
    ActualsFormula(String text, String source, DataTable table) {
        this.source = source;
        this.table = table;
        try {
            LargeStack.ifNeeded(() -> {
                terms.clear();
                read(Parser.parse(text), false);
                return terms;
            });
        } catch (FormulaException unreadable) {
            plain = false;
        }
    }

    static String write(String source, List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (Term term : terms) {
            text.append(text.isEmpty() ? (term.negative() ? "-" : "") : term.negative() ? "\n- " : "\n+ ");
            List<String> arguments = new ArrayList<>(List.of(term.amounts()));
            arguments.addAll(USUAL);
            term.filters().forEach((column, value) -> arguments.addAll(List.of(column, value)));
            text.append(ROLL_UP.name()).append('(').append(Names.reference(source));
            arguments.forEach(argument -> text.append(", ").append(FormulaText.quoted(argument)));
            term.dimensions()
                    .forEach((column, dimension) -> text.append(", ")
                            .append(FormulaText.quoted(column))
                            .append(", ")
                            .append(Braces.dimension(dimension)));
            text.append(')');
            term.items().forEach((dimension, item) -> text.append(" * ").append(Braces.item(dimension, item)));
        }
        return text.toString();
    }

    /** Wherever it reads the table with filters that are written out. */
    List<Term> terms() {
        return terms;
    }

    /** Whether it is nothing but those terms, added and taken away. */
    boolean isPlain() {
        return plain;
    }

    private void read(Expression expression, boolean negative) {
        if (expression instanceof Expression.Prefixed signed) {
            plain &= signed.prefix() != Expression.Prefix.NOT;
            read(signed.operand(), negative != (signed.prefix() == Expression.Prefix.MINUS));
        } else if (expression instanceof Expression.Chain chain) {
            int first = terms.size();
            read(chain.first(), negative);
            for (Expression.Term next : chain.rest()) {
                Braces item = itemOf(next).orElse(null);
                if (item == null) {
                    plain &= next.operator() == Operator.ADD || next.operator() == Operator.SUBTRACT;
                    read(next.operand(), negative != (next.operator() == Operator.SUBTRACT));
                } else {
                    terms.subList(first, terms.size())
                            .forEach(term -> plain &= term.items().put(item.dimension(), item.item()) == null);
                }
            }
        } else if (expression instanceof Expression.FunctionCall call) {
            if (!readTerm(call, negative)) {
                plain = false;
                call.arguments().forEach(argument -> read(argument, negative));
            }
        } else {
            plain = false;
        }
    }

    private boolean readTerm(Expression.FunctionCall call, boolean negative) {
        List<Expression> arguments = call.arguments();
        if (!call.function().text().equalsIgnoreCase(ROLL_UP.name())
                || arguments.size() < 2
                || arguments.size() % 2 == 1
                || !(arguments.get(0) instanceof Expression.Reference node)
                || !Names.key(node.name()).equals(Names.key(source))) {
            return false;
        }
        Map<String, String> dimensions = new LinkedHashMap<>();
        List<String> texts = new ArrayList<>();
        for (int index = 1; index < arguments.size(); index++) {
            Optional<String> text = literal(ROLL_UP.asMeant(index, arguments.get(index)));
            if (text.isPresent()) {
                texts.add(text.get());
            } else if (index > USUAL.size() + 1
                    && index % 2 == 1
                    && arguments.get(index) instanceof Expression.ItemMention mention
                    && !mention.braces().hasItem()) {
                plain &= dimensions.put(
                                column(texts.remove(texts.size() - 1)),
                                mention.braces().dimension())
                        == null;
            } else {
                return false;
            }
        }
        Map<String, String> filters = new LinkedHashMap<>();
        for (int index = 1; index < texts.size(); index++) {
            if (index <= USUAL.size()) {
                plain &= texts.get(index).isBlank()
                        || Names.key(texts.get(index)).equals(USUAL.get(index - 1));
            } else if (index % 2 == 0) {
                plain &= filters.put(column(texts.get(index - 1)), Names.trim(texts.get(index))) == null;
            }
        }
        terms.add(new Term(column(texts.get(0)), filters, dimensions, new LinkedHashMap<>(), negative));
        return true;
    }

    /** The item of a factor such as {@code * {Shop: Leeds}}. */
    private static Optional<Braces> itemOf(Expression.Term factor) {
        return factor.operator() == Operator.MULTIPLY
                        && factor.operand() instanceof Expression.ItemMention mention
                        && mention.braces().hasItem()
                ? Optional.of(mention.braces())
                : Optional.empty();
    }

    private String column(String written) {
        return table.column(written).map(DataColumn::name).orElse(written);
    }

    private static Optional<String> literal(Expression argument) {
        if (argument instanceof Expression.NumberLiteral number && Double.isFinite(number.value())) {
            return Optional.of(Decimals.plain(number.value()));
        }
        return argument instanceof Expression.TextLiteral text ? Optional.of(text.text()) : Optional.empty();
    }
}
