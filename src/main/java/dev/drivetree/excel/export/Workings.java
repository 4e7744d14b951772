package dev.drivetree.excel.export;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The helper rows, which keep the sheet Model to one row per node. */
final class Workings {
    private static final int LONGEST_DETAIL = 200;

    private final DefinedNames names;
    private final List<RowContent> lines = new ArrayList<>();
    private final Map<Long, Integer> countByNode = new HashMap<>();

    Workings(DefinedNames names) {
        this.names = names;
    }

    List<RowContent> lines() {
        return lines;
    }

    int nextRowNumber() {
        return lines.size() + 2;
    }

    /** Moves a piece of a node's formula to a new row. */
    TranslatedPart hold(Node node, TranslatedPart piece) {
        ExcelFormula formula = piece.formula().asValue();
        return piece.heldIn(part(node, piece.span(), RowContent.Role.FORMULA, piece.values(), period -> formula));
    }

    Row part(Node node, Span span, RowContent.Role role, @Nullable Vector values, RowContent.Cells cells) {
        String name = node.name() + " part" + countByNode.merge(node.id(), 1, Integer::sum);
        return add(name, node.name(), quote(node, span), role, values, cells);
    }

    Row add(
            String name,
            String label,
            String detail,
            RowContent.Role role,
            @Nullable Vector values,
            RowContent.Cells cells) {
        if (nextRowNumber() > Sheet.MOST_ROWS) {
            throw new ModelException("The formulas need more helper rows than the 1,048,576 of an Excel sheet."
                    + " Export a smaller model, or download the results as CSV.");
        }
        Row row = new Row(Sheet.WORKINGS, nextRowNumber(), names.claim(name));
        names.define(row.name(), row.inSameColumn());
        lines.add(new RowContent(row, label, detail, role, values, cells));
        return row;
    }

    /** A stretch of a node's formula, on one line. */
    static String quote(Node node, Span span) {
        int end = Math.min(span.end(), span.start() + LONGEST_DETAIL);
        return node.get(Field.FORMULA).substring(span.start(), end).replaceAll("\\s+", " ")
                + (end < span.end() ? "…" : "");
    }
}
