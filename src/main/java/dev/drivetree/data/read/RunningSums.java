package dev.drivetree.data.read;

import java.util.ArrayList;
import java.util.List;

/** The arithmetic of a report, read downwards. A subtotal takes the place of the terms that it adds up. */
final class RunningSums {
    static final int NO_MATCH = -1;

    private static final int MOST_ADDED = 5_000;
    private static final int MOST_SIGNED = 10;
    private static final int MOST_RECALLED = 24;

    private final int periods;
    /** The last digit that the report shows. Each term may be out by half of it. */
    private final double rounding;

    private final List<Term> terms = new ArrayList<>();
    private final List<Term> history = new ArrayList<>();

    /** @param group accounts of one group enter a result with the same sign; 0 is no group */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Term(double[] amounts, int group, boolean subtotal) {}

    RunningSums(int periods, double rounding) {
        this.periods = periods;
        this.rounding = rounding;
    }

    int size() {
        return terms.size();
    }

    void addAccount(double[] amounts, int group) {
        add(new Term(amounts, group, false));
    }

    /** In place of the terms from that one on. */
    void addSubtotal(double[] amounts, int from) {
        terms.subList(from, terms.size()).clear();
        add(new Term(amounts, 0, true));
    }

    boolean hasSubtotalFrom(int from) {
        return terms.subList(from, terms.size()).stream().anyMatch(Term::subtotal);
    }

    boolean isSumFrom(double[] stated, int from) {
        return isSumOf(
                stated,
                terms.subList(from, terms.size()).stream().map(Term::amounts).toList());
    }

    boolean isSumOf(double[] stated, List<double[]> parts) {
        double[] sum = new double[periods];
        parts.forEach(part -> addTo(sum, part, 1));
        return agree(stated, sum, parts.size());
    }

    /** The first of the longest run of last terms that adds up to these amounts. */
    int startOfSum(double[] stated) {
        int start = NO_MATCH;
        double[] sum = new double[periods];
        for (int from = terms.size() - 1; from >= Math.max(0, terms.size() - MOST_ADDED); from--) {
            addTo(sum, terms.get(from).amounts(), 1);
            start = agree(stated, sum, terms.size() - from) ? from : start;
        }
        return start;
    }

    /** The same where some of the terms are taken away, as costs are from income. */
    int startOfResult(double[] stated) {
        int start = startOfSigned(stated, new double[periods], terms.size(), MOST_SIGNED, true);
        if (start == NO_MATCH) {
            start = startOfSigned(stated, new double[periods], terms.size(), MOST_SIGNED, false);
        }
        return start == NO_MATCH && isFirstLessRest(stated) ? 0 : start;
    }

    /** Whether two or three recent rows give it, even those that a subtotal has taken in, as with EBITDA. */
    boolean followsFromEarlierRows(double[] stated) {
        List<Term> recalled = new ArrayList<>();
        for (int index = history.size() - 1; index >= 0 && recalled.size() < MOST_RECALLED; index--) {
            if (history.get(index).subtotal() || recalled.size() < MOST_RECALLED / 2) {
                recalled.add(history.get(index));
            }
        }
        return combines(stated, new double[periods], recalled, 0);
    }

    private boolean combines(double[] stated, double[] sum, List<Term> left, int used) {
        if (used > 1 && agree(stated, sum, used)) {
            return true;
        }
        for (int index = 0; index < left.size() && used < 3; index++) {
            for (int sign = 1; sign >= (used == 0 ? 1 : -1); sign -= 2) {
                double[] next = addTo(sum.clone(), left.get(index).amounts(), sign);
                if (combines(stated, next, left.subList(index + 1, left.size()), used + 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int startOfSigned(double[] stated, double[] sum, int end, int stepsLeft, boolean grouped) {
        if (end < terms.size() && agree(stated, sum, terms.size() - end) && terms.size() - end > 1) {
            return end;
        }
        if (end == 0 || stepsLeft == 0) {
            return NO_MATCH;
        }
        int group = terms.get(end - 1).group();
        double[] step = new double[periods];
        int from = end;
        do {
            addTo(step, terms.get(--from).amounts(), 1);
        } while (grouped && group != 0 && from > 0 && terms.get(from - 1).group() == group);
        int start = startOfSigned(stated, addTo(sum.clone(), step, 1), from, stepsLeft - 1, grouped);
        return start != NO_MATCH || end == terms.size()
                ? start
                : startOfSigned(stated, addTo(sum.clone(), step, -1), from, stepsLeft - 1, grouped);
    }

    /** For a long list without headings, in which income comes first and costs follow. */
    private boolean isFirstLessRest(double[] stated) {
        if (terms.size() > MOST_ADDED) {
            return false;
        }
        double[] sum = new double[periods];
        terms.forEach(term -> addTo(sum, term.amounts(), -1));
        return terms.stream().anyMatch(term -> agree(stated, addTo(sum, term.amounts(), 2), terms.size()));
    }

    private void add(Term term) {
        terms.add(term);
        history.add(term);
    }

    /** With either sign, since a total of costs may be shown as what it takes away. */
    private boolean agree(double[] stated, double[] sum, int count) {
        boolean same = true;
        boolean opposite = true;
        for (int period = 0; period < periods && (same || opposite); period++) {
            double size = Math.abs(stated[period]);
            double slack = Math.min(rounding * (count + 1) / 2, size / 100 + rounding / 2) + size * 1e-9;
            same &= Math.abs(stated[period] - sum[period]) <= slack;
            opposite &= Math.abs(stated[period] + sum[period]) <= slack;
        }
        return same || opposite;
    }

    private static double[] addTo(double[] sum, double[] amounts, int times) {
        for (int period = 0; period < sum.length; period++) {
            sum[period] += times * amounts[period];
        }
        return sum;
    }
}
