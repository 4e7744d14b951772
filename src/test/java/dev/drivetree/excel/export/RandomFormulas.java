package dev.drivetree.excel.export;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Formulas from a seed. Their arithmetic is exact in binary, because a spreadsheet rounds to 15 digits before it
 * compares, and the engine does not.
 */
final class RandomFormulas {
    private static final List<String> LEAVES = List.of(
            "[N]",
            "[Rate]",
            "[Zero]",
            "[Sales]",
            "[Flow]",
            "0",
            "1",
            "2",
            "3",
            "0.5",
            "period()",
            "month()",
            "fiscalquarter()",
            "true",
            "prior([Self], 1) % 8");
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "+", "-", "*", "%", "<", "<=", ">", ">=", "=", "<>", "&&", "||", "&", "|", "xor");
    private static final List<String> SHAPES = List.of(
            "-?",
            "!?",
            "(?)",
            "(?)^2",
            "-2^(? > 1)",
            "? / 4",
            "(? / [Zero])",
            "abs(?)",
            "sign(?)",
            "floor(?)",
            "ceiling(?)",
            "trunc(?)",
            "round(?)",
            "roundup(?)",
            "rounddown(?, -1)",
            "sln(?, ?, 4)",
            "day(date(2027, ? % 64, ? % 64))",
            "month(edate(46418, ? % 64))",
            "day(eomonth(46418 + ? % 64, 1))",
            "if(?, ?, ?)",
            "iferror(?, ?)",
            "and(?, ?)",
            "or(?, ?)",
            "not(?)",
            "min(?, ?)",
            "max(?, ?, ?)",
            "sum(?, ?)",
            "product(?, ?)",
            "average(?, ?)",
            "median(?, ?, ?)",
            "count(?, ?)",
            "switch(?, ?, ?, ?)",
            "rangepart(?, ?, ?)",
            "safedivide(?, ? > 2, ?)",
            "prior(?, ?)",
            "offset(?, ?, ?)",
            "offset(?, -1)",
            "cumulative(?)",
            "yeartodate(?)",
            "total(?)",
            "once(?)",
            "movingaverage(?, 2)",
            "movingsum(?, ?)",
            "spread(?, 2)",
            "spread(?, 1 + (? > 1))",
            "at(?, ?)",
            "iferror(at([Self], 1) % 8, ?)",
            "npv(1, ?)",
            "npv(1, ?, ?)",
            "if(? > 20, [Region], ?)");

    private final Random random;

    RandomFormulas(long seed) {
        this.random = new Random(seed);
    }

    String next(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return pick(LEAVES);
        }
        if (random.nextInt(3) == 0) {
            return next(depth - 1) + " " + pick(OPERATORS) + " " + next(depth - 1);
        }
        return Pattern.compile("\\?").matcher(pick(SHAPES)).replaceAll(slot -> next(depth - 1));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
