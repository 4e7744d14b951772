package dev.drivetree.ui.workbench;

import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;

/** What the screens call each kind of node. */
public final class KindLabels {
    /** A formula node whose text is Python. */
    public static final String PYTHON = "Python";

    /** In the palette, this and an id stand for that node of a library. */
    public static final String LIBRARY_PREFIX = "library:";

    private KindLabels() {}

    public static String label(NodeKind kind) {
        return switch (kind) {
            case NUMBER -> "Number";
            case SERIES -> "Time series";
            case FORMULA -> "Formula";
            case PRIOR -> "Prior value";
            case DATASOURCE -> "Datasource";
            case CALCULATOR -> "Calculator";
            case LIBRARY -> "Library node";
        };
    }

    public static String explanation(NodeKind kind) {
        return switch (kind) {
            case NUMBER -> "One number for every period, such as a price";
            case SERIES -> "A number for each period, typed or pasted from Excel";
            case FORMULA -> "Worked out from other nodes";
            case PRIOR -> "Another node's value one period earlier, such as an opening balance";
            case DATASOURCE -> "The rows of a CSV or Excel file that you have loaded";
            case CALCULATOR -> "Adds columns to a table, each from a Python expression";
            case LIBRARY -> "A node that a library offers";
        };
    }

    /** Whether it was added, and has not been given what it needs yet. */
    public static boolean isUnfilled(Node node) {
        return (node.kind() == NodeKind.FORMULA && node.get(Field.FORMULA).isBlank())
                || (node.kind() == NodeKind.DATASOURCE
                        && node.get(Field.DATASOURCE).isEmpty());
    }
}
