package dev.drivetree.engine.function;

/** Something that is true of some functions. Each declares its own. */
public enum Trait {
    /** Given arrays in the place of numbers, it works on each of their cells. */
    BY_CELL,
    /** Its result already covers many periods, so adding it up over time would count them again. */
    RUNNING_TOTAL,
    /** Its kernel gives a cell that is not finite wherever it is handed one. */
    KERNEL_KEEPS_ERRORS,
    /** It gives the smallest of its arguments. */
    SMALLEST,
    /** It gives the largest of its arguments. */
    LARGEST,
    /** It names rows or columns after the nodes that are its arguments. */
    NAMES_AFTER_NODES,
    /** Besides its arguments, it takes the linked inputs that set an array's names. */
    TAKES_LINKED_NAMES,
    /** Its quoted arguments are formulas, which are worked out for each row of an array. */
    CALCULATES_COLUMNS,
    /** It reads the rows of its first argument by period, and ends with pairs of a column and a value to filter by. */
    FILTERS_ROWS,
    /** It makes one value of the column that its second argument names, in the way that its third does. */
    AGGREGATES_COLUMN,
    /** It looks at the period only where it is given no argument. */
    PERIOD_BY_DEFAULT,
    /** It combines the cells of its first argument over the dimensions that follow. */
    OVER_DIMENSIONS,
    /** It combines the cells of its first argument, and keeps only the dimensions that follow. */
    KEEPS_DIMENSIONS,
    /** It gives each item's place in the dimension that is its argument. */
    PLACE_OF_ITEM,
    /** It reads its first argument at the item before, in the dimension that is its second. */
    PREVIOUS_ITEM
}
