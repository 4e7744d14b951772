package dev.drivetree.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be told from the text of a Python node without running it. */
public final class PythonText {
    private static final Pattern START = Pattern.compile("(?m)(?:\\A\\s*+|^)def\\s++(akumen|runonce)\\s*+\\(");

    private static final Pattern PARAMETER = Pattern.compile("\\s*+(\\*?[\\p{L}_][\\p{L}\\d_]*+)");

    private PythonText() {}

    /** Only such code depends on the node SEED, so that other Python can work the seed out. */
    public static boolean mayDraw(String code) {
        return code.contains("random") || code.contains("sample");
    }

    /** The function to call: akumen or runonce. It is empty for a formula. */
    public static String entry(String code) {
        Matcher start = START.matcher(code);
        return start.find() ? start.group(1) : "";
    }

    /** For the screens. The worker, which reads the real function, is what checks the count. */
    public static List<String> parameters(String code) {
        Matcher start = START.matcher(code);
        List<String> names = new ArrayList<>();
        int depth = start.find() ? 1 : 0;
        for (int at = depth == 0 ? 0 : start.end() - 1; depth > 0 && at < code.length(); at++) {
            char c = code.charAt(at);
            boolean opensList = at == start.end() - 1;
            depth += opensList ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            Matcher name = PARAMETER.matcher(code).region(at + 1, code.length());
            if ((opensList || (c == ',' && depth == 1)) && name.lookingAt()) {
                names.add(name.group(1));
            }
        }
        return names;
    }

    /** A line without its indentation, counted from 1. For 0, the start of the function. */
    public static Span line(String code, int number) {
        Matcher start = START.matcher(code);
        if (number < 1) {
            return start.find() ? new Span(start.start(1), start.end(1)) : Span.NONE;
        }
        Matcher line =
                Pattern.compile("[ \\t]*+([^\\r\\n]*+)(?:\\r\\n?|\\n|\\z)").matcher(code);
        Span last = Span.NONE;
        for (int seen = 0; seen < number && line.find(); seen++) {
            last = line.group(1).isEmpty() ? last : new Span(line.start(1), line.end(1));
        }
        return last;
    }
}
