package dev.drivetree.excel.export;

/** The sheets that have a column per period. They share their columns, so one name serves a period on both. */
enum Sheet {
    MODEL("Model"),
    WORKINGS("Workings");

    static final int MOST_COLUMNS = 16_384;
    static final int MOST_ROWS = 1_048_576;
    /** After the name, the unit and the mark. */
    static final int FIRST_PERIOD_COLUMN = 3;

    private final String title;

    Sheet(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    static String columnOf(int period) {
        StringBuilder letters = new StringBuilder();
        for (int rest = FIRST_PERIOD_COLUMN + period + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().toString();
    }

    /** @param cell an address such as D7 */
    static int periodAt(String cell) {
        int column = 0;
        for (int index = 0; Character.isLetter(cell.charAt(index)); index++) {
            column = column * 26 + cell.charAt(index) - 'A' + 1;
        }
        return column - 1 - FIRST_PERIOD_COLUMN;
    }
}
