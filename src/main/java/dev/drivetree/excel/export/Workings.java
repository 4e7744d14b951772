package dev.drivetree.excel.export;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.ModelException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The helper rows, which keep the sheet Model to one row per result. */
final class Workings {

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
    TranslatedPart hold(Quoted source, TranslatedPart piece) {
        ExcelFormula formula = piece.formula().asValue();
        return piece.heldIn(part(source, piece.span(), RowContent.Role.FORMULA, piece.values(), period -> formula));
    }

    Row part(Quoted source, Span span, RowContent.Role role, @Nullable Vector values, RowContent.Cells cells) {
        String name =
                source.node().name() + " part" + countByNode.merge(source.node().id(), 1, Integer::sum);
        return add(name, source.label(), source.text(span), role, values, cells);
    }

    /** A row that only ranges read, and that so needs no name. */
    Row step(String label, String detail, ExcelFormula formula) {
        return add("", label, detail, RowContent.Role.FORMULA, null, period -> formula);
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
        Row row = names.row(Sheet.WORKINGS, nextRowNumber(), names.hasRoomFor(1) ? name : "", false);
        lines.add(new RowContent(row, label, detail, role, values, cells));
        return row;
    }
}
