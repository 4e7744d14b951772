package dev.drivetree.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * A dimension, or one of its items, as a formula or an address writes it.
 *
 * @param item empty where the dimension stands alone
 */
public record Braces(String dimension, String item, Span span) {
    public static String dimension(String name) {
        return "{" + name.replace("}", "}}") + "}";
    }

    public static String item(String dimension, String item) {
        return dimension(dimension + ": " + item);
    }

    /** Empty unless the text is nothing but items. */
    public static List<Braces> itemsIn(String text) {
        List<Braces> found = new ArrayList<>();
        Lexer lexer = new Lexer(text);
        for (Token token = lexer.next(); token.category() != Token.Category.END; token = lexer.next()) {
            if (token.category() != Token.Category.BRACES || !of(token).hasItem()) {
                return List.of();
            }
            found.add(of(token));
        }
        return found;
    }

    static Braces of(Token token) {
        String[] names = token.text().split(":", 2);
        return new Braces(Names.trim(names[0]), names.length == 1 ? "" : Names.trim(names[1]), token.span());
    }

    public boolean hasItem() {
        return !item.isEmpty();
    }

    public String written() {
        return hasItem() ? item(dimension, item) : dimension(dimension);
    }
}
