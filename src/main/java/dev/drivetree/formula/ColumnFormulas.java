package dev.drivetree.formula;

import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Token.Category;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows a formula's tokens, and finds the references inside the quoted formulas of arraycalculatedcolumn. */
final class ColumnFormulas {
    private final String source;
    private final Deque<Bracket> open = new ArrayDeque<>();
    private boolean afterTheFunctionsName;

    private static final class Bracket {
        private final boolean calculates;
        private final Set<String> addedColumns = new HashSet<>();
        private String nextColumn = "";
        private int argument;

        Bracket(boolean calculates) {
            this.calculates = calculates;
        }
    }

    ColumnFormulas(String source) {
        this.source = source;
    }

    void follow(Token token, List<Mention> found) {
        Bracket inside = open.peek();
        if (token.category() == Category.OPEN) {
            open.push(new Bracket(afterTheFunctionsName));
        } else if (inside != null && token.category() == Category.CLOSE) {
            open.pop();
        } else if (inside != null && token.category() == Category.COMMA) {
            inside.argument++;
        } else if (inside != null && inside.calculates && inside.argument > 0 && token.category() == Category.TEXT) {
            if (inside.argument % 2 == 1) {
                inside.nextColumn = token.text();
            } else {
                search(token, inside.addedColumns, found);
                inside.addedColumns.add(Names.key(inside.nextColumn));
            }
        }
        afterTheFunctionsName = token.isWord("arraycalculatedcolumn");
    }

    private void search(Token text, Set<String> addedColumns, List<Mention> found) {
        String quotes = Lexer.quotesLike(source.charAt(text.span().start()));
        int[] places = placesInSource(text, quotes);
        Lexer lexer = new Lexer(text.text());
        for (Token token = lexer.next(); token.category() != Category.END; token = lexer.next()) {
            if (token.category() == Category.REFERENCE
                    && !Names.isIndex(token.text())
                    && !addedColumns.contains(Names.key(token.text()))) {
                Span span = new Span(
                        places[token.span().start()], places[token.span().end()]);
                found.add(new Mention(new Reference(token.text(), span), quotes));
            }
        }
    }

    /** A quote inside a text takes two characters of the source. */
    private int[] placesInSource(Token text, String quotes) {
        int[] places = new int[text.text().length() + 1];
        places[0] = text.span().start() + 1;
        for (int index = 1; index < places.length; index++) {
            int at = places[index - 1];
            boolean doubled = quotes.indexOf(source.charAt(at)) >= 0 && source.charAt(at + 1) == source.charAt(at);
            places[index] = at + (doubled ? 2 : 1);
        }
        return places;
    }
}
