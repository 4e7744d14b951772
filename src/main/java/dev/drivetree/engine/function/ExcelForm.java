package dev.drivetree.engine.function;

/**
 * How a function is written in an exported workbook. The export has a case for each, so one that it lacks fails the
 * build.
 */
public enum ExcelForm {
    /** Excel has it under the same name, with the same arguments. */
    SAME_NAME,
    /** The function's template, in which @0, @1 and so on are its arguments, as numbers. */
    TEMPLATE,
    /** Likewise, where the result is always a whole number. */
    WHOLE_TEMPLATE,
    /** The template, in which @0 is the date that it is given, or else the period's start. */
    OF_PERIOD_START,

    // These have no formula in Excel, so their values are written.
    FROZEN_ARRAYS,
    FROZEN_DATA,
    FROZEN_DRAWS,
    FROZEN_PYTHON,

    // These need checks or helper rows to give the model's answers.
    PLUS,
    NEGATE,
    NOT,
    OR_ELSE,
    AND_THEN,
    EQUALITY,
    ORDER,
    ARITHMETIC,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    POWER,
    ROUND,
    RANGE_PART,
    IS_CLOSE,
    SAFE_DIVIDE,
    IF,
    IF_ERROR,
    ALL_OR_ANY,
    SWITCH,
    SUM,
    PRODUCT,
    STATISTIC,
    COUNT,
    /** The template is Excel's function, and the cells to combine are its ranges. */
    OVER_CELLS,
    PERIOD,
    PERIODS,
    DAYS_IN_PERIOD,
    HOURS_IN_PERIOD,
    FISCAL_YEAR,
    FISCAL_QUARTER,
    IS_ACTUAL,
    ACTIVE_SHARE,
    DATE,
    PRIOR,
    OFFSET,
    CUMULATIVE,
    YEAR_TO_DATE,
    TOTAL,
    MOVING_AVERAGE,
    MOVING_SUM,
    SPREAD,
    AT,
    ONCE,
    NPV,
    NPV_ALL,
    IRR,
    IRR_ALL,
    XNPV_ALL,
    XIRR_ALL,
    PV,
    PV_ALL,
    ANNUITY,
    RATE
}
