package dev.drivetree.data.read;

import java.util.List;
import java.util.stream.Collectors;

/** One row of a report with periods across, before it is known to be a heading, an account or a subtotal. */
final class ReportLine {
    final int gridRow;
    final List<String> labels;
    /** By period, with 0 for whatever is no number. */
    final double[] amounts;

    final Figures figures;
    final int depth;
    /** A blank row is above it. */
    final boolean setOff;
    /** Its labels in one text, without any code. */
    final String name;

    final boolean hasCode;

    enum Figures {
        NONE,
        AMOUNTS,
        PER_CENTS
    }

    /** @param leading how many of the labels stand before the periods; those after them are mostly remarks */
    ReportLine(
            int gridRow,
            List<String> labels,
            int leading,
            double[] amounts,
            Figures figures,
            int depth,
            boolean setOff) {
        this.gridRow = gridRow;
        this.labels = labels;
        this.amounts = amounts;
        this.figures = figures;
        this.depth = depth;
        this.setOff = setOff;
        String before = words(labels.subList(0, leading));
        String words = before.isEmpty() ? words(labels) : before;
        this.name = words.isEmpty() ? String.join(" ", labels).strip() : words;
        this.hasCode = labels.size() > 1 && labels.stream().anyMatch(LabelColumns::isCode);
    }

    private static String words(List<String> labels) {
        return labels.stream()
                .filter(label -> !label.isEmpty() && !LabelColumns.isCode(label))
                .collect(Collectors.joining(" "));
    }

    boolean hasFigures() {
        return figures != Figures.NONE;
    }

    /** Depths only compare between rows with as many labels, since a missing code or group also moves a row right. */
    boolean isDeeperThan(ReportLine other) {
        return depth > other.depth && labelCount() == other.labelCount();
    }

    private long labelCount() {
        return labels.stream().filter(label -> !label.isEmpty()).count();
    }

    /** By its labels alone. */
    boolean saysTotal() {
        return labels.stream().anyMatch(ReportWords::isTotal);
    }
}
