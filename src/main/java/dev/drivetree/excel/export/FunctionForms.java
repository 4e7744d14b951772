package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.fill;
import static dev.drivetree.excel.export.OperatorForms.truth;

import dev.drivetree.engine.function.Definition;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The Excel form of each function that has one. Arguments that have a default are already filled in. */
final class FunctionForms {
    private static final int MOST_ARGUMENTS = 255;
    private static final int LONGEST_ARGUMENT_LIST = 3_500;

    private FunctionForms() {}

    static ExcelFormula write(Definition function, Arguments a) {
        String name = function.name().toUpperCase(Locale.ROOT);
        String template = function.excelTemplate();
        return switch (function.excelForm()) {
            case SAME_NAME -> ExcelFormula.call(name, a.numbers());
            case TEMPLATE -> fill(template, a.numbers().toArray(ExcelFormula[]::new));
            case WHOLE_TEMPLATE -> whole(fill(template, a.numbers().toArray(ExcelFormula[]::new)));
            case OF_PERIOD_START ->
                whole(
                        a.count() > 0
                                ? fill(template, a.number(0))
                                : a.calendar().ofStart(function.name(), template, a.result()));
            case FROZEN_ARRAYS, FROZEN_DATA, FROZEN_DRAWS, FROZEN_PYTHON ->
                throw new IllegalArgumentException(name + " is written as values.");
            case PLUS -> a.value(0);
            case NEGATE -> fill("-@0", a.number(0));
            case NOT -> truth(fill("NOT(@0)", a.test(0)));
            // Excel's AND and OR would fail on an error in the side that is not needed.
            case OR_ELSE -> truth(fill("IF(@0,TRUE,@1)", a.test(0), a.test(1)));
            case AND_THEN -> truth(fill("IF(@0,@1,FALSE)", a.test(0), a.test(1)));
            case EQUALITY -> truth(fill("@0" + name + "@1", a.value(0), a.value(1)));
            case ORDER -> truth(fill("@0" + name + "@1", a.number(0), a.number(1)));
            case ARITHMETIC -> fill("@0" + name + "@1", a.number(0), a.number(1));
            case BIT_OR -> OperatorForms.bitwise("_xlfn.BITOR", "(@0+@1+@2)/2", a);
            case BIT_XOR -> OperatorForms.bitwise("_xlfn.BITXOR", "(@2)", a);
            case BIT_AND -> OperatorForms.bitwise("_xlfn.BITAND", "(@0+@1-@2)/2", a);
            case POWER -> OperatorForms.power(a);
            case ROUND -> round(a);
            case RANGE_PART -> rangePart(a);
            case IS_CLOSE -> isClose(a);
            case SAFE_DIVIDE -> safeDivide(a);
            case IF -> fill("IF(@0,@1,@2)", a.test(0), a.value(1), a.value(2)).as(a.typeOf(1, 2));
            case IF_ERROR -> fill("IFERROR(@0,@1)", a.value(0), a.value(1)).as(a.typeOf(0, 1));
            case ALL_OR_ANY -> truth(ExcelFormula.call(name, list(a, a::test)));
            case SWITCH -> firstMatch(a);
            case SUM -> aggregate(name, a, ExcelFormula.number(0));
            case PRODUCT -> aggregate(name, a, ExcelFormula.number(1));
            case STATISTIC -> aggregate(name, a, ExcelFormula.NO_ANSWER);
            case COUNT -> count(a);
            case OVER_CELLS -> overCells(template, a);
            case PERIOD -> whole(a.calendar().period());
            case PERIODS -> ExcelFormula.number(a.periods());
            case DAYS_IN_PERIOD -> a.calendar().days();
            case HOURS_IN_PERIOD -> a.calendar().hours();
            case FISCAL_YEAR -> whole(DateForms.fiscalYear(function.name(), a));
            case FISCAL_QUARTER -> whole(DateForms.fiscalQuarter(function.name(), a));
            case IS_ACTUAL -> whole(a.calendar().actual());
            case ACTIVE_SHARE -> DateForms.activeShare(a);
            case DATE -> whole(DateForms.date(a));
            case PRIOR -> TimeForms.prior(a);
            case OFFSET -> TimeForms.offset(a);
            case CUMULATIVE -> TimeForms.cumulative(a);
            case YEAR_TO_DATE -> TimeForms.yearToDate(a);
            case TOTAL -> TimeForms.total(a);
            case MOVING_AVERAGE -> TimeForms.moving("AVERAGE", a);
            case MOVING_SUM -> TimeForms.moving("SUM", a);
            case SPREAD -> TimeForms.spread(a);
            case AT -> TimeForms.at(a);
            case ONCE -> a.row(0).firstCell().as(a.typeOf(0));
            case NPV -> FinanceForms.npv(a, CashWindow.from(a, 2));
            case NPV_ALL -> FinanceForms.npv(a, CashWindow.all(a));
            case IRR -> FinanceForms.irr(a, CashWindow.from(a, 1));
            case IRR_ALL -> FinanceForms.irr(a, CashWindow.all(a));
            case XNPV_ALL -> FinanceForms.xnpv(a);
            case XIRR_ALL -> FinanceForms.xirr(a);
            case PV -> FinanceForms.pv(a, CashWindow.from(a, 2));
            case PV_ALL -> FinanceForms.pv(a, CashWindow.all(a));
            case ANNUITY -> FinanceForms.annuity(name, a);
            case RATE -> FinanceForms.rate(a);
        };
    }

    private static ExcelFormula aggregate(String name, Arguments a, ExcelFormula ofNothing) {
        return a.count() == 0 ? ofNothing : ExcelFormula.call(name, list(a, a::number));
    }

    private static ExcelFormula overCells(String function, Arguments a) {
        if (a.count() == 0) {
            return function.equals("SUM") ? ExcelFormula.number(0) : ExcelFormula.NO_ANSWER;
        }
        return a.ranges().apply(function);
    }

    /** One by one where they fit, and otherwise as a range. */
    private static List<ExcelFormula> list(Arguments a, IntFunction<ExcelFormula> each) {
        List<ExcelFormula> all = IntStream.range(0, a.count()).mapToObj(each).toList();
        boolean fits = all.size() <= MOST_ARGUMENTS
                && all.stream().mapToInt(one -> one.length() + 5).sum() <= LONGEST_ARGUMENT_LIST;
        return fits ? all : List.of(a.stacked());
    }

    /** COUNT alone would pass over an error. */
    private static ExcelFormula count(Arguments a) {
        return a.count() == 0
                ? ExcelFormula.number(0)
                : fill("@0+0*@1", ExcelFormula.number(a.count()), ExcelFormula.call("MAX", list(a, a::number)));
    }

    /** LibreOffice rounds 7486.499999999999 as the half that one sees at any number of digits except 0. */
    private static ExcelFormula round(Arguments a) {
        if (a.isAlways(1, digits -> digits == 0)) {
            return whole(fill("ROUND(@0*10,-1)/10", a.number(0)));
        }
        return a.isAlwaysWhole(1)
                ? fill("ROUND(@0,@1)", a.number(0), a.number(1))
                : fill("ROUND(ROUND(@0*10,TRUNC(@1)-1)/10,TRUNC(@1))", a.number(0), a.repeatedNumber(1));
    }

    private static ExcelFormula whole(ExcelFormula formula) {
        return formula.as(ExcelFormula.Type.WHOLE_NUMBER);
    }

    private static ExcelFormula rangePart(Arguments a) {
        ExcelFormula capped = a.count() > 2 ? fill("MIN(@0,@1)", a.number(0), a.number(2)) : a.number(0);
        return fill("MAX(0,@0-@1)", capped, a.number(1));
    }

    private static ExcelFormula isClose(Arguments a) {
        ExcelFormula tolerance = a.repeatedNumber(2);
        ExcelFormula close = truth(fill(
                "ABS(@0-@1)<=@2+SIGN(@2)*MAX(ABS(@0),ABS(@1))/2^52",
                a.repeatedNumber(0),
                a.repeatedNumber(1),
                tolerance));
        return a.isAlways(2, number -> number >= 0) ? close : close.provided(fill("@0>=0", tolerance));
    }

    /** An error in the dividend counts even where the divisor is 0. */
    private static ExcelFormula safeDivide(Arguments a) {
        String template = a.fixed(0).isPresent() ? "IF(@1=0,@2,@0/@1)" : "IF(AND(@1=0,ISNUMBER(@0)),@2,@0/@1)";
        return fill(template, a.repeatedNumber(0), a.repeatedNumber(1), a.value(2))
                .as(a.typeOf(2));
    }

    /** Excel 2016 has no SWITCH. */
    private static ExcelFormula firstMatch(Arguments a) {
        ExcelFormula x = a.repeatedValue(0);
        ExcelFormula rest = a.count() % 2 == 0 ? a.value(a.count() - 1) : ExcelFormula.atom("#N/A");
        for (int option = (a.count() - 1) / 2 * 2 - 1; option > 0; option -= 2) {
            ExcelFormula.Type type =
                    rest.type() == ExcelFormula.Type.NUMBER_OR_TEXT ? rest.type() : a.typeOf(option + 1);
            rest = fill("IF(@0=@1,@2,@3)", x, a.value(option), a.value(option + 1), a.withinLimits(rest))
                    .as(type);
        }
        return rest;
    }
}
