package dev.drivetree.formula;

import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What can be told and done from a formula's text alone, whether or not it parses. */
public final class FormulaText {

    private FormulaText() {}

    public static boolean isPython(String formula) {
        return formula.contains("def") && !PythonText.entry(formula).isEmpty();
    }

    /** Whether its first fault is that it stops too soon, as every formula does while it is being typed. */
    public static boolean isUnfinished(String formula) {
        try {
            Parser.parse(formula);
            return false;
        } catch (FormulaException fault) {
            return fault.kind() == FormulaException.Kind.UNFINISHED && !isPython(formula);
        }
    }

    /** Whether it starts with a function that names an array's rows or columns. */
    public static boolean setsNames(String formula) {
        Lexer lexer = new Lexer(formula);
        Token first = lexer.next();
        Token word = first.operator() == Operator.EQUAL ? lexer.next() : first;
        return word.isWord("arraysetcolumnnames") || word.isWord("arraysetrownames");
    }

    /**
     * In order, with repeats. Brackets inside a comment, Python or a text are no references, unless that text is the
     * formula of a calculated column.
     */
    public static List<Reference> references(String formula) {
        return mentions(formula).stream().map(Mention::reference).toList();
    }

    /** Rewrites the references whose {@link Names#key} has a new name, and no other character. */
    public static String rename(String formula, Map<String, String> newNameByKey) {
        return rename(formula, newNameByKey, name -> false);
    }

    /** @param isColumn tells the names that, in a calculated column, mean a column and not the node of that name */
    public static String rename(String formula, Map<String, String> newNameByKey, Predicate<String> isColumn) {
        StringBuilder renamed = new StringBuilder();
        int copied = 0;
        for (Mention mention : mentions(formula)) {
            Reference reference = mention.reference();
            String newName = newNameByKey.get(Names.key(reference.name()));
            if (newName != null && !(mention.isQuoted() && isColumn.test(reference.name()))) {
                renamed.append(formula, copied, reference.span().start()).append(mention.spell(newName));
                copied = reference.span().end();
            }
        }
        return renamed.append(formula, copied, formula.length()).toString();
    }

    private static List<Mention> mentions(String formula) {
        List<Mention> mentions = new ArrayList<>();
        if (isPython(formula)) {
            return mentions;
        }
        Lexer lexer = new Lexer(formula);
        ColumnFormulas columns = new ColumnFormulas(formula);
        for (Token token = lexer.next(); token.category() != Category.END; token = lexer.next()) {
            if (token.category() == Category.REFERENCE) {
                mentions.add(new Mention(new Reference(token.text(), token.span()), ""));
            }
            columns.follow(token, mentions);
        }
        return mentions;
    }
}
