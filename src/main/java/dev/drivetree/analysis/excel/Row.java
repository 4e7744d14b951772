package dev.drivetree.analysis.excel;

/**
 * The place of a row of periods, and the ways in which formulas refer to it.
 *
 * @param number from 1, as Excel shows it
 * @param name its defined name
 */
record Row(Sheet sheet, int number, String name) {
    /** Its value in whichever period the formula stands. */
    Formula named() {
        return Formula.atom(name);
    }

    Formula cell(int period) {
        return Formula.address(sheet, Sheet.columnOf(period) + number);
    }

    /** Anchored, so that a formula still holds when it is filled to the right. */
    Formula firstCell() {
        return Formula.address(sheet, "$" + Sheet.columnOf(0) + number);
    }

    Formula moving(int first, int last) {
        return range("", first, "", last);
    }

    Formula growing(int first, int last) {
        return range("$", first, "", last);
    }

    Formula anchored(int first, int last) {
        return range("$", first, "$", last);
    }

    /** What its name stands for. Excel counts a relative column from A, so this is the column of the formula. */
    String inSameColumn() {
        return sheet.title() + "!A$" + number;
    }

    String inFirstPeriod() {
        return sheet.title() + "!$" + Sheet.columnOf(0) + "$" + number;
    }

    private Formula range(String firstAnchor, int first, String lastAnchor, int last) {
        return Formula.address(
                sheet, firstAnchor + Sheet.columnOf(first) + number + ":" + lastAnchor + Sheet.columnOf(last) + number);
    }
}
