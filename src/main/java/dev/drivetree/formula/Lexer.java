package dev.drivetree.formula;

import dev.drivetree.formula.Token.Category;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts a formula into tokens. It never fails, so that the references in a broken formula can still be found. */
final class Lexer {
    private static final String SINGLE_QUOTES = "'‘’";
    private static final String DOUBLE_QUOTES = "\"“”„";
    private static final List<Map.Entry<String, Operator>> SYMBOLS_LONGEST_FIRST = Arrays.stream(Operator.values())
            .flatMap(operator -> operator.spellings().stream().map(spelling -> Map.entry(spelling, operator)))
            .sorted(Comparator.comparingInt(symbol -> -symbol.getKey().length()))
            .toList();

    private final String source;
    private int start;
    private int at;
    private boolean afterCsvFunction;
    private boolean beforeRawText;

    Lexer(String source) {
        this.source = source;
    }

    /** The marks that can end a text that this one begins. */
    static String quotesLike(char opening) {
        return SINGLE_QUOTES.indexOf(opening) >= 0 ? SINGLE_QUOTES : DOUBLE_QUOTES;
    }

    Token next() {
        Token token = beforeRawText ? rawText() : scan();
        beforeRawText = afterCsvFunction && token.category() == Category.OPEN;
        afterCsvFunction = token.isWord("arrayfromcsv");
        return token;
    }

    /** Everything up to the bracket that closes arrayfromcsv. Brackets in a quoted cell do not count. */
    private Token rawText() {
        start = at;
        int depth = 0;
        for (; at < source.length(); at++) {
            char c = source.charAt(at);
            if (c == '"') {
                at = endOfQuotedCell(at);
            } else if (c == '(') {
                depth++;
            } else if (c == ')' && --depth < 0) {
                return token(Category.TEXT, source.substring(start, at));
            }
        }
        return token(Category.UNCLOSED, "the rows of arrayfromcsv have no closing ).");
    }

    /** A quote that is not closed on its line, as in 6" pipe, is only a character. */
    private int endOfQuotedCell(int opening) {
        for (int index = opening + 1; index < source.length() && source.charAt(index) != '\n'; index++) {
            if (source.charAt(index) == '"') {
                return index;
            }
        }
        return opening;
    }

    private Token scan() {
        start = skipBlanks(at);
        at = start;
        if (at == source.length()) {
            return token(Category.END, "");
        }
        char first = source.charAt(at);
        if (first == '[') {
            return reference();
        }
        if (first == '{') {
            return braces();
        }
        if (startsNumber(at)) {
            return number();
        }
        if (startsWord(at)) {
            return word();
        }
        if (SINGLE_QUOTES.indexOf(first) >= 0) {
            return text(SINGLE_QUOTES);
        }
        return DOUBLE_QUOTES.indexOf(first) >= 0 ? text(DOUBLE_QUOTES) : symbol();
    }

    private Token reference() {
        String name = enclosed("]");
        if (name == null) {
            return token(Category.UNCLOSED, "this name has no closing ].");
        }
        return name.isEmpty()
                ? token(Category.INVALID, "put a node's name between the square brackets.")
                : token(Category.REFERENCE, name);
    }

    private Token braces() {
        String text = enclosed("}");
        if (text == null) {
            return token(Category.UNCLOSED, "this { has no closing }.");
        }
        return text.isEmpty() || text.startsWith(":") || text.indexOf(':') == text.length() - 1
                ? token(
                        Category.INVALID,
                        "put a dimension between the braces, as in {Shop}, or an item, as in {Shop: Leeds}.")
                : token(Category.BRACES, text);
    }

    /** What stands before the closing mark, which is doubled within it. Null where there is none. */
    private @Nullable String enclosed(String closing) {
        int close = source.indexOf(closing, at);
        while (close >= 0 && source.startsWith(closing, close + 1)) {
            close = source.indexOf(closing, close + 2);
        }
        at = close < 0 ? source.length() : close + 1;
        return close < 0 ? null : Names.trim(source.substring(start + 1, close).replace(closing + closing, closing));
    }

    private Token number() {
        skipDigits();
        if (charAt(at) == '.') {
            at++;
            skipDigits();
        }
        if (charAt(at) == 'e' || charAt(at) == 'E') {
            int exponent = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
            if (isDigit(exponent)) {
                at = exponent;
                skipDigits();
            }
        }
        String digits = source.substring(start, at);
        if (charAt(at) == '%' && !startsOperand(skipBlanks(at + 1))) {
            at++;
            return token(Category.PER_CENT, digits);
        }
        return token(Category.NUMBER, digits);
    }

    private Token word() {
        at = endOfWord(at);
        String word = source.substring(start, at);
        return isXor(start) ? operator(Operator.BIT_XOR) : token(Category.WORD, word);
    }

    private Token text(String quotes) {
        StringBuilder text = new StringBuilder();
        for (at++; at < source.length(); at++) {
            char c = source.charAt(at);
            boolean apostrophe = c == '’' && at > start + 1 && startsWord(at - 1) && startsWord(at + 1);
            if (quotes.indexOf(c) >= 0 && !apostrophe) {
                at++;
                if (charAt(at) != c) {
                    return token(Category.TEXT, text.toString());
                }
            }
            text.append(c);
        }
        return token(Category.UNCLOSED, "this text has no closing quote.");
    }

    private Token symbol() {
        for (Map.Entry<String, Operator> symbol : SYMBOLS_LONGEST_FIRST) {
            if (source.startsWith(symbol.getKey(), at)) {
                at += symbol.getKey().length();
                return operator(symbol.getValue());
            }
        }
        at = source.offsetByCodePoints(at, 1);
        String symbol = source.substring(start, at);
        return switch (symbol) {
            case "(" -> token(Category.OPEN, symbol);
            case ")" -> token(Category.CLOSE, symbol);
            case "," -> token(Category.COMMA, symbol);
            case "!" -> token(Category.NOT, symbol);
            case ";" -> token(Category.INVALID, "separate arguments with a comma, not a semicolon.");
            case "}" -> token(Category.INVALID, "this } has no opening {.");
            case "]" -> token(Category.INVALID, "this ] has no opening [.");
            case "$", "€", "£", "¥" ->
                token(Category.INVALID, "leave " + symbol + " out of the formula, and set it as the node's unit.");
            default -> token(Category.INVALID, "a formula cannot contain " + symbol + " here.");
        };
    }

    private Token token(Category category, String text) {
        return new Token(category, text, new Span(start, at), null);
    }

    private Token operator(Operator operator) {
        return new Token(Category.OPERATOR, source.substring(start, at), new Span(start, at), operator);
    }

    private int skipBlanks(int from) {
        int index = from;
        boolean inComment = false;
        for (; index < source.length(); index++) {
            char c = source.charAt(index);
            inComment = c == '#' || (inComment && c != '\n' && c != '\r');
            if (!inComment && !Names.isSpace(c)) {
                break;
            }
        }
        return index;
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    private int endOfWord(int from) {
        int index = from;
        while (startsWord(index) || isDigit(index)) {
            index++;
        }
        return index;
    }

    private boolean startsOperand(int index) {
        return startsNumber(index)
                || (startsWord(index) && !isXor(index))
                || charAt(index) == '['
                || charAt(index) == '(';
    }

    private boolean isXor(int index) {
        return source.regionMatches(true, index, "xor", 0, 3) && endOfWord(index) == index + 3;
    }

    private boolean startsNumber(int index) {
        return isDigit(index) || (charAt(index) == '.' && isDigit(index + 1));
    }

    private boolean startsWord(int index) {
        return Character.isLetter(charAt(index)) || charAt(index) == '_';
    }

    private boolean isDigit(int index) {
        return charAt(index) >= '0' && charAt(index) <= '9';
    }

    private char charAt(int index) {
        return index < source.length() ? source.charAt(index) : '\0';
    }
}
