package dev.drivetree.formula;

import dev.drivetree.formula.Expression.Chain;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.NumberLiteral;
import dev.drivetree.formula.Expression.Prefix;
import dev.drivetree.formula.Expression.Prefixed;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Expression.Term;
import dev.drivetree.formula.Expression.TextLiteral;
import dev.drivetree.formula.Expression.Word;
import dev.drivetree.formula.Token.Category;
import java.util.ArrayList;
import java.util.List;

/** Reads a formula into a syntax tree, by precedence climbing. */
public final class Parser {
    /** Brackets, calls, signs and powers inside one another. With the next, it bounds every recursion over a tree. */
    public static final int MAX_NESTING = 400;

    /** Operators that are waiting for a tighter one to their right, as + and * are inside the brackets of 1 + 2 * (3). */
    public static final int MAX_WAITING_OPERATORS = 800;

    private static final String COMMAS = "a comma only separates a function's arguments. Write numbers like 1234.5.";

    private final String source;
    private final Lexer lexer;
    private Token previous;
    private Token current;
    private int nesting = -1;
    private int waitingOperators;

    private Parser(String source) {
        this.source = source;
        this.lexer = new Lexer(source);
        this.current = lexer.next();
        this.previous = current;
    }

    /** @throws FormulaException at the first fault */
    public static Expression parse(String source) {
        return new Parser(source).formula();
    }

    private Expression formula() {
        if (current.operator() == Operator.EQUAL && current.text().equals("=")) {
            advance();
        }
        if (current.category() == Category.END) {
            throw FormulaException.unfinished("the formula is empty. Type one, such as [Price] * [Units].", Span.NONE);
        }
        Expression formula = chain(0);
        if (current.category() != Category.END) {
            throw unexpectedAfterValue();
        }
        return formula;
    }

    private Expression chain(int looserThan) {
        Span start = current.span();
        Expression first = operand();
        List<Term> rest = new ArrayList<>();
        Operator operator = current.operator();
        while (operator != null && operator.precedence() > looserThan) {
            if (++waitingOperators > MAX_WAITING_OPERATORS) {
                throw tooDeep(MAX_WAITING_OPERATORS + " operators");
            }
            advance();
            Expression operand = chain(operator.precedence());
            waitingOperators--;
            rest.add(new Term(operator, operand, start.through(previous.span())));
            operator = current.operator();
        }
        return rest.isEmpty() ? first : new Chain(first, rest, start.through(previous.span()));
    }

    /** A value with its signs and powers: a sign binds looser than the power after it, as in mathematics. */
    private Expression operand() {
        Span start = current.span();
        if (++nesting > MAX_NESTING) {
            throw tooDeep(MAX_NESTING + " levels");
        }
        Expression result;
        if (current.category() == Category.NOT) {
            result = prefixed(Prefix.NOT);
        } else if (current.operator() == Operator.SUBTRACT) {
            result = prefixed(Prefix.MINUS);
        } else if (current.operator() == Operator.ADD) {
            result = prefixed(Prefix.PLUS);
        } else {
            result = picked();
            if (current.operator() == Operator.POWER) {
                advance();
                Expression exponent = operand();
                Span span = start.through(previous.span());
                result = new Chain(result, List.of(new Term(Operator.POWER, exponent, span)), span);
            }
        }
        nesting--;
        return result;
    }

    private Expression prefixed(Prefix prefix) {
        Span start = advance().span();
        Expression operand = operand();
        return new Prefixed(prefix, operand, start.through(previous.span()));
    }

    /** Items can follow a name, a call or brackets. */
    private Expression picked() {
        Span start = current.span();
        Expression value = value();
        boolean takesItems = previous.category() == Category.REFERENCE || previous.category() == Category.CLOSE;
        List<Braces> items = new ArrayList<>(0);
        while (takesItems && current.category() == Category.BRACES) {
            Braces braces = Braces.of(advance());
            if (!braces.hasItem()) {
                throw FormulaException.syntax(
                        "to pick an item, name it after a colon, as in " + Braces.item(braces.dimension(), "…") + ".",
                        braces.span());
            }
            items.add(braces);
        }
        return items.isEmpty() ? value : new Expression.Pick(value, items, start.through(previous.span()));
    }

    private Expression value() {
        Token before = previous;
        Token token = advance();
        return switch (token.category()) {
            case NUMBER -> new NumberLiteral(Double.parseDouble(token.text()), token.span());
            case PER_CENT -> new NumberLiteral(perCent(token.text()), token.span());
            case TEXT -> new TextLiteral(token.text(), token.span());
            case BRACES -> new Expression.ItemMention(Braces.of(token));
            case REFERENCE -> new Reference(token.text(), token.span());
            case WORD -> {
                Word word = new Word(token.text(), token.span());
                yield current.category() == Category.OPEN ? call(word) : word;
            }
            case OPEN -> {
                Expression inner = chain(0);
                close(token);
                yield inner;
            }
            default -> throw missingValue(before, token);
        };
    }

    private Expression call(Word function) {
        Token open = advance();
        List<Expression> arguments = new ArrayList<>();
        if (current.category() != Category.CLOSE && current.category() != Category.END) {
            arguments.add(chain(0));
            while (current.category() == Category.COMMA) {
                advance();
                requireNoThousands();
                arguments.add(
                        isBareTest(function)
                                ? new TextLiteral(current.text(), advance().span())
                                : chain(0));
            }
        }
        close(open);
        return new FunctionCall(function, arguments, function.span().through(previous.span()));
    }

    /** As in arrayfilter([Ore], 'fe', >=, 58). */
    private boolean isBareTest(Word function) {
        Operator operator = current.operator();
        return operator != null
                && operator.precedence() == Operator.EQUAL.precedence()
                && function.text().equalsIgnoreCase("arrayfilter");
    }

    /** Otherwise max(1,000, 5) would quietly be 5. Nobody writes an argument as 000 or 050. */
    private void requireNoThousands() {
        int comma = previous.span().start();
        if (current.category() == Category.NUMBER
                && current.span().start() == comma + 1
                && Character.isDigit(source.charAt(comma - 1))
                && current.text().matches("0\\d\\d(\\..*)?")) {
            throw FormulaException.syntax(COMMAS, previous.span());
        }
    }

    private void close(Token open) {
        if (current.category() == Category.END) {
            throw FormulaException.unfinished("this ( is never closed. Add a ).", open.span());
        }
        if (current.category() != Category.CLOSE) {
            throw unexpectedAfterValue();
        }
        advance();
    }

    private Token advance() {
        previous = current;
        current = lexer.next();
        return previous;
    }

    /** Shifting the exponent keeps 1.1% the same double as 0.011, which dividing by 100 does not. */
    private static double perCent(String digits) {
        boolean hasExponent = digits.indexOf('e') >= 0 || digits.indexOf('E') >= 0;
        return hasExponent ? Double.parseDouble(digits) / 100 : Double.parseDouble(digits + "e-2");
    }

    private FormulaException tooDeep(String limit) {
        return FormulaException.limit(
                "the formula is nested deeper than the limit of " + limit + ". Move a part of it to a node of its own.",
                current.span());
    }

    private FormulaException missingValue(Token before, Token found) {
        if (found.category() == Category.UNCLOSED) {
            return FormulaException.unfinished(found.text(), found.span());
        }
        if (found.category() == Category.INVALID) {
            return FormulaException.syntax(found.text(), found.span());
        }
        if (found.category() != Category.END) {
            return FormulaException.syntax("a value is missing before " + found.text() + ".", found.span());
        }
        String hint =
                before.operator() == Operator.REMAINDER ? " It means per cent only when it touches a number." : "";
        return FormulaException.unfinished("a value is missing after " + before.text() + "." + hint, before.span());
    }

    private FormulaException unexpectedAfterValue() {
        if (current.isWord("and") || current.isWord("or")) {
            return FormulaException.syntax(
                    current.isWord("and")
                            ? "write && between two tests, or use and(a, b)."
                            : "write || between two tests, or use or(a, b).",
                    current.span());
        }
        String message = switch (current.category()) {
            case INVALID, UNCLOSED -> current.text();
            case CLOSE -> "this ) has no opening (.";
            case COMMA -> COMMAS;
            default ->
                previous.category() == Category.WORD && current.category() == Category.WORD
                        ? "put a node's name in square brackets, as in [" + previous.text() + " " + current.text()
                                + "]."
                        : "an operator such as + or * is missing before "
                                + current.span().in(source) + ".";
        };
        return FormulaException.syntax(message, current.span());
    }
}
