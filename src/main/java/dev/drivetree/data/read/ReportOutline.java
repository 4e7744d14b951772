package dev.drivetree.data.read;

import static dev.drivetree.data.read.RunningSums.NO_MATCH;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a report's headings, accounts and subtotals apart. A subtotal needs two signs: its arithmetic and its label or
 * position, or a label that names the heading above it. So an account that happens to equal a sum stays.
 */
final class ReportOutline {
    private final List<ReportLine> lines;
    private final RunningSums sums;
    /** The headings for which a total of the same name follows, and those totals. */
    private final BitSet paired = new BitSet();

    private final Deque<Section> open = new ArrayDeque<>();
    private final boolean headingsAreSetOff;
    private final boolean accountsHaveCodes;

    final List<Account> accounts = new ArrayList<>();
    final List<ReportLine> subtotals = new ArrayList<>();
    /** Subtotals that are not the sum of the rows under their headings. */
    final List<ReportLine> unequal = new ArrayList<>();
    /** Accounts that are called a total or a result, and are none. */
    final List<ReportLine> keptDespiteLabel = new ArrayList<>();
    /** Accounts that end a section and equal the rest of it. */
    final List<ReportLine> keptDespiteSum = new ArrayList<>();
    /** Rows without figures that head nothing. */
    final List<ReportLine> empty = new ArrayList<>();

    /** @param outer the heading that its section stands under, or "" */
    record Account(ReportLine line, String section, String outer) {}

    private record Section(int index, ReportLine heading, int firstTerm, int firstAccount, boolean indents) {}

    ReportOutline(List<ReportLine> lines, int periods, double rounding) {
        this.lines = lines;
        this.sums = new RunningSums(periods, rounding);
        pairHeadingsWithTotals();
        boolean setOff = false;
        long coded = 0;
        for (int index = 0; index < lines.size(); index++) {
            ReportLine line = lines.get(index);
            setOff |= index > 0 && !line.hasFigures() && line.setOff && hasFigures(index + 1);
            coded += line.hasFigures() && !line.saysTotal() ? (line.hasCode ? 1 : -1) : 0;
        }
        headingsAreSetOff = setOff;
        accountsHaveCodes = coded > 0;
        for (int index = 0; index < lines.size(); index++) {
            read(index);
        }
    }

    private void pairHeadingsWithTotals() {
        Map<String, Deque<Integer>> waiting = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            ReportLine line = lines.get(index);
            if (!line.hasFigures() || line.saysTotal()) {
                Deque<Integer> headings =
                        waiting.computeIfAbsent(ReportWords.subject(line.name), name -> new ArrayDeque<>());
                if (!line.saysTotal()) {
                    headings.push(index);
                } else if (!headings.isEmpty()) {
                    paired.set(headings.pop());
                    paired.set(index);
                }
            }
        }
    }

    private void read(int index) {
        ReportLine line = lines.get(index);
        if (paired.get(index) && line.saysTotal()) {
            closeNamed(line);
        } else if (!line.hasFigures()) {
            if (isHeading(index)) {
                openSection(index);
            } else {
                empty.add(line);
            }
        } else if (line.figures == ReportLine.Figures.PER_CENTS && ReportWords.isResult(line.name)) {
            subtotals.add(line);
        } else if (isTotalOnTop(index)) {
            subtotals.add(line);
            openSection(index);
        } else if (!takeAsSubtotal(index)) {
            addAccount(index);
        }
    }

    /** An account without any amounts looks much like a heading, and would take the rows below it for its own. */
    private boolean isHeading(int index) {
        ReportLine line = lines.get(index);
        if (paired.get(index) || indents(index)) {
            return true;
        }
        if (line.saysTotal() || (line.hasCode && !line.setOff && index > 0) || index + 1 == lines.size()) {
            return false;
        }
        Section within = open.peek();
        if (within == null || line.setOff || subtotalIsAbove(index)) {
            return true;
        }
        boolean indented = within.indents() && line.depth > within.heading().depth;
        return !indented && !paired.get(within.index()) && !(headingsAreSetOff && hasFigures(index - 1));
    }

    private void openSection(int index) {
        ReportLine heading = lines.get(index);
        while (canClose() && open.element().heading().depth >= heading.depth) {
            open.pop();
        }
        open.push(new Section(index, heading, sums.size(), accounts.size(), indents(index)));
    }

    private void closeNamed(ReportLine total) {
        String subject = ReportWords.subject(total.name);
        Section section = open.stream()
                .filter(each -> ReportWords.subject(each.heading().name).equals(subject))
                .findFirst()
                .orElse(null);
        subtotals.add(total);
        if (section == null) {
            return;
        }
        int from = Math.min(section.firstTerm(), sums.size());
        if (total.hasFigures() && !sums.isSumFrom(total.amounts, from) && !addsUpWithoutSuspects(total, section)) {
            int start = sums.startOfResult(total.amounts);
            if (start == NO_MATCH) {
                unequal.add(total);
            }
        }
        sums.addSubtotal(total.amounts, from);
        while (open.contains(section)) {
            open.pop();
        }
    }

    /** A total that only holds without a row that equals a sum shows that row to be a subtotal after all. */
    private boolean addsUpWithoutSuspects(ReportLine total, Section section) {
        List<Account> within = accounts.subList(section.firstAccount(), accounts.size());
        List<ReportLine> suspects = within.stream()
                .map(Account::line)
                .filter(keptDespiteSum::contains)
                .toList();
        List<double[]> others = within.stream()
                .filter(account -> !suspects.contains(account.line()))
                .map(account -> account.line().amounts)
                .toList();
        if (suspects.isEmpty() || !sums.isSumOf(total.amounts, others)) {
            return false;
        }
        within.removeIf(account -> suspects.contains(account.line()));
        keptDespiteSum.removeAll(suspects);
        subtotals.addAll(subtotals.size() - 1, suspects);
        return true;
    }

    /** A heading that carries the total of the rows indented under it. */
    private boolean isTotalOnTop(int index) {
        if (!indents(index)) {
            return false;
        }
        ReportLine line = lines.get(index);
        List<double[]> parts = new ArrayList<>();
        int depth = Integer.MAX_VALUE;
        for (int lower = index + 1; lower < lines.size() && lines.get(lower).depth > line.depth; lower++) {
            ReportLine part = lines.get(lower);
            if (part.hasFigures() && part.depth <= depth && !part.saysTotal()) {
                parts.add(part.amounts);
                depth = part.depth;
            }
        }
        return isNotZero(line) && sums.isSumOf(line.amounts, parts);
    }

    private boolean takeAsSubtotal(int index) {
        ReportLine line = lines.get(index);
        boolean coded = accountsHaveCodes && line.hasCode;
        boolean labelled = line.saysTotal() || line.name.isEmpty() || (ReportWords.isResult(line.name) && !coded);
        if (!labelled && !standsApart(index) && !ReportWords.isResult(line.name)) {
            return false;
        }
        int start = sums.startOfSum(line.amounts);
        if (start == NO_MATCH || (!line.saysTotal() && start == sums.size() - 1)) {
            int signed = sums.startOfResult(line.amounts);
            start = signed == NO_MATCH ? start : signed;
        }
        boolean found = start != NO_MATCH && (line.saysTotal() ? isSum(line, start, coded) : isResult(index, start));
        if (!found) {
            boolean bare = line.saysTotal() && ReportWords.subject(line.name).isEmpty() && sums.size() > 0;
            if (bare || (labelled && isNotZero(line) && sums.followsFromEarlierRows(line.amounts))) {
                subtotals.add(line);
                return true;
            }
            if (line.saysTotal() || (labelled && !line.name.isEmpty() && standsApart(index))) {
                keptDespiteLabel.add(line);
            }
            return false;
        }
        subtotals.add(line);
        sums.addSubtotal(line.amounts, start);
        while (canClose() && open.element().firstTerm() >= start) {
            open.pop();
        }
        return true;
    }

    /** For a row that is called a total. It may still be an account that equals the one above it. */
    private boolean isSum(ReportLine line, int start, boolean coded) {
        return (isNotZero(line) || !coded)
                && (start < sums.size() - 1 || start == 0 || sums.hasSubtotalFrom(start) || startsSection(start));
    }

    /** For a row that is not called a total. Equalling the one account above it means little, unless that is a section. */
    private boolean isResult(int index, int start) {
        ReportLine line = lines.get(index);
        boolean called = line.name.isEmpty() || ReportWords.isResult(line.name);
        if (start == sums.size() - 1) {
            boolean alone = sums.hasSubtotalFrom(start) && standsApart(index);
            return (called && alone) || (isNotZero(line) && startsSection(start) && namesSection(line));
        }
        return isNotZero(line) ? called || standsApart(index) : called && standsApart(index);
    }

    private boolean startsSection(int term) {
        return !open.isEmpty() && open.element().firstTerm() == term;
    }

    private boolean namesSection(ReportLine line) {
        return !open.isEmpty()
                && (line.name.isEmpty()
                        || line.name.equalsIgnoreCase(open.element().heading().name));
    }

    /** Whether it stands where a subtotal would, and not as one more account of a list. */
    private boolean standsApart(int index) {
        ReportLine line = lines.get(index);
        if (index == 0 || !hasFigures(index - 1)) {
            return false;
        }
        if (accountsHaveCodes) {
            return !line.hasCode;
        }
        boolean alone = line.setOff && (!hasFigures(index + 1) || lines.get(index + 1).setOff);
        boolean outdented = lines.get(index - 1).isDeeperThan(line);
        return alone
                || outdented
                || (subtotalIsAbove(index) && open.stream().noneMatch(this::awaitsItsTotal))
                || (namesSection(line) && !paired.get(open.element().index()));
    }

    private boolean awaitsItsTotal(Section section) {
        return paired.get(section.index());
    }

    private void addAccount(int index) {
        ReportLine line = lines.get(index);
        while (canClose()
                && open.element().indents()
                && line.depth <= open.element().heading().depth) {
            open.pop();
        }
        Section section = open.peek();
        int first = section == null ? 0 : Math.min(section.firstTerm(), sums.size());
        boolean last = !hasFigures(index + 1)
                || lines.get(index + 1).setOff
                || lines.get(index + 1).saysTotal();
        if (last && sums.size() - first > 1 && isNotZero(line) && sums.isSumFrom(line.amounts, first)) {
            keptDespiteSum.add(line);
        }
        accounts.add(new Account(
                line, name(section), name(open.stream().skip(1).findFirst().orElse(null))));
        sums.addAccount(line.amounts, section == null ? 0 : section.index() + 1);
    }

    /** A section whose own total is still to come stays open until then. */
    private boolean canClose() {
        return !open.isEmpty() && !paired.get(open.element().index());
    }

    private boolean subtotalIsAbove(int index) {
        return !subtotals.isEmpty()
                && subtotals.get(subtotals.size() - 1).gridRow == lines.get(index - 1).gridRow
                && (open.isEmpty() || open.element().index() != index - 1);
    }

    private boolean indents(int index) {
        return index + 1 < lines.size() && lines.get(index + 1).isDeeperThan(lines.get(index));
    }

    private boolean hasFigures(int index) {
        return index >= 0 && index < lines.size() && lines.get(index).hasFigures();
    }

    private static boolean isNotZero(ReportLine line) {
        return DoubleStream.of(line.amounts).anyMatch(amount -> amount != 0);
    }

    private static String name(@Nullable Section section) {
        return section == null ? "" : section.heading().name.replaceFirst("\\h*:$", "");
    }
}
