package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Model;
import java.util.List;

/**
 * Everything that a workbook is written from.
 *
 * @param lines those of the sheet Model, in the order of the layout's rows
 */
record WorkbookContents(
        Evaluation evaluation,
        String scenario,
        WorkbookLayout layout,
        List<RowContent> lines,
        List<FrozenPart> frozen,
        FrozenInputs drivers) {

    Model model() {
        return evaluation.model();
    }

    List<RowContent> linesOf(Sheet sheet) {
        return sheet == Sheet.MODEL ? lines : layout.workings().lines();
    }

    boolean hasDimensions() {
        return !evaluation.shapes().byNode().isEmpty();
    }
}
