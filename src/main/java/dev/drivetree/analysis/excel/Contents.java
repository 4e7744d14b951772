package dev.drivetree.analysis.excel;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Model;
import java.util.List;

/**
 * Everything that a workbook is written from.
 *
 * @param lines those of the sheet Model, in the order of the layout's nodes
 */
record Contents(
        Evaluation evaluation,
        String scenario,
        Layout layout,
        List<Line> lines,
        List<FrozenPart> frozen,
        Drivers drivers) {

    Model model() {
        return evaluation.model();
    }

    List<Line> linesOf(Sheet sheet) {
        return sheet == Sheet.MODEL ? lines : layout.workings().lines();
    }
}
