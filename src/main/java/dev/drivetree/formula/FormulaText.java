package dev.drivetree.formula;

import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What can be told and done from a formula's text alone, whether or not it parses. */
public final class FormulaText {

    private FormulaText() {}

    /** A text as a formula writes it, whatever quotes it holds. */
    public static String quoted(String text) {
        return "'" + text.replaceAll("[" + Lexer.quotesLike('\'') + "]", "$0$0") + "'";
    }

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

    /** The references to one name that read it in the same period: all but those in the first argument of prior or previousitem. */
    public static List<Reference> samePeriodReferences(String formula, String name) {
        List<Reference> found = new ArrayList<>();
        Lexer lexer = new Lexer(isPython(formula) ? "" : formula);
        int depth = 0;
        // The depth of the outermost prior whose first argument is being read, or 0.
        int priorAt = 0;
        boolean afterPrior = false;
        for (Token token = lexer.next(); token.category() != Category.END; token = lexer.next()) {
            if (token.category() == Category.OPEN) {
                depth++;
                priorAt = priorAt == 0 && afterPrior ? depth : priorAt;
            } else if (token.category() == Category.CLOSE || token.category() == Category.COMMA) {
                priorAt = priorAt == depth ? 0 : priorAt;
                depth -= token.category() == Category.CLOSE ? 1 : 0;
            } else if (token.category() == Category.REFERENCE
                    && priorAt == 0
                    && Names.key(token.text()).equals(Names.key(name))) {
                found.add(new Reference(token.text(), token.span()));
            }
            afterPrior = token.isWord("prior") || token.isWord("previousitem");
        }
        return found;
    }

    /** Whether it has a word, such as a function's name, and not only names, numbers and operators. */
    public static boolean hasWords(String formula) {
        Lexer lexer = new Lexer(formula);
        return Stream.generate(lexer::next)
                .takeWhile(token -> token.category() != Category.END)
                .anyMatch(token -> token.category() == Category.WORD);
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

    /** The dimensions and items that it names, in order. */
    public static List<Braces> braces(String formula) {
        Lexer lexer = new Lexer(formula.indexOf('{') < 0 || isPython(formula) ? "" : formula);
        return Stream.generate(lexer::next)
                .takeWhile(token -> token.category() != Category.END)
                .filter(token -> token.category() == Category.BRACES)
                .map(Braces::of)
                .toList();
    }

    /** Rewrites the dimensions and items that the function changes, and no other character. */
    public static String renameItems(String formula, UnaryOperator<Braces> renamed) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Braces braces : braces(formula)) {
            Braces now = renamed.apply(braces);
            if (!now.equals(braces)) {
                result.append(formula, copied, braces.span().start()).append(now.written());
                copied = braces.span().end();
            }
        }
        return result.append(formula, copied, formula.length()).toString();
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
