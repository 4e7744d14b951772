package dev.drivetree.excel.export;

/**
 * The place of a row of periods, and the ways in which formulas refer to it.
 *
 * @param number from 1, as Excel shows it
 * @param name its defined name, or empty where it has none
 * @param isOneCell whether formulas read its first cell, and not the one in their own column
 */
record Row(Sheet sheet, int number, String name, boolean isOneCell) {
    /** Its value in whichever period the formula stands. */
    ExcelFormula named() {
        if (!name.isEmpty()) {
            return ExcelFormula.atom(name);
        }
        return isOneCell ? firstCell() : ExcelFormula.inOwnColumn(sheet, number, number);
    }

    ExcelFormula cell(int period) {
        return ExcelFormula.address(sheet, Sheet.columnOf(period) + number);
    }

    /** Anchored, so that a formula still holds when it is filled to the right. */
    ExcelFormula firstCell() {
        return anchored(0);
    }

    ExcelFormula anchored(int period) {
        return ExcelFormula.address(sheet, "$" + Sheet.columnOf(period) + number);
    }

    ExcelFormula moving(int first, int last) {
        return range("", first, "", last);
    }

    ExcelFormula growing(int first, int last) {
        return range("$", first, "", last);
    }

    ExcelFormula anchored(int first, int last) {
        return range("$", first, "$", last);
    }

    /** What its name stands for. Excel counts a relative column from A, so this is the column of the formula. */
    String inSameColumn() {
        return sheet.title() + "!A$" + number;
    }

    String inFirstPeriod() {
        return sheet.title() + "!$" + Sheet.columnOf(0) + "$" + number;
    }

    private ExcelFormula range(String firstAnchor, int first, String lastAnchor, int last) {
        return ExcelFormula.address(
                sheet, firstAnchor + Sheet.columnOf(first) + number + ":" + lastAnchor + Sheet.columnOf(last) + number);
    }
}
