package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.fill;
import static dev.drivetree.excel.export.OperatorForms.truth;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Excel form of each function that has one. Arguments that have a default are already filled in. */
final class FunctionForms {
    private static final int MOST_ARGUMENTS = 255;
    private static final int LONGEST_ARGUMENT_LIST = 3_500;
    private static final Map<String, Function<Arguments, ExcelFormula>> FORMS = new HashMap<>();

    static {
        Stream.of("abs", "sqrt", "exp", "ln", "log10", "log", "sign", "trunc").forEach(FunctionForms::sameInExcel);
        Stream.of("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")
                .forEach(FunctionForms::sameInExcel);
        FORMS.put("pow", OperatorForms::power);
        FORMS.put("floor", a -> whole(fill("INT(@0)", a.number(0))));
        FORMS.put("ceiling", a -> whole(fill("_xlfn.CEILING.MATH(@0)", a.number(0))));
        FORMS.put("round", FunctionForms::round);
        FORMS.put("rangepart", FunctionForms::rangePart);
        FORMS.put("isclose", FunctionForms::isClose);
        FORMS.put("safedivide", FunctionForms::safeDivide);

        FORMS.put(
                "if",
                a -> fill("IF(@0,@1,@2)", a.test(0), a.value(1), a.value(2)).as(a.typeOf(1, 2)));
        FORMS.put("iferror", a -> fill("IFERROR(@0,@1)", a.value(0), a.value(1)).as(a.typeOf(0, 1)));
        FORMS.put("and", a -> truth(ExcelFormula.call("AND", list(a, a::test))));
        FORMS.put("or", a -> truth(ExcelFormula.call("OR", list(a, a::test))));
        FORMS.put("not", OperatorForms::not);
        FORMS.put("switch", FunctionForms::firstMatch);

        aggregate("sum", ExcelFormula.number(0));
        aggregate("product", ExcelFormula.number(1));
        Stream.of("average", "min", "max", "median").forEach(name -> aggregate(name, ExcelFormula.NO_ANSWER));
        FORMS.put("count", FunctionForms::count);

        FORMS.put("period", a -> whole(a.calendar().period()));
        FORMS.put("periods", a -> ExcelFormula.number(a.periods()));
        ofStart("year", "YEAR(@0)");
        ofStart("quarter", "ROUNDUP(MONTH(@0)/3,0)");
        ofStart("month", "MONTH(@0)");
        ofStart("day", "DAY(@0)");
        ofStart("hour", "HOUR(@0)");
        ofStart("perioddate", "INT(@0)");
        FORMS.put("daysinperiod", a -> a.calendar().days());
        FORMS.put("hoursinperiod", a -> a.calendar().hours());

        FORMS.putAll(TimeForms.ALL);
        FORMS.putAll(FinanceForms.ALL);
    }

    private FunctionForms() {}

    static Optional<Function<Arguments, ExcelFormula>> find(String name) {
        return Optional.ofNullable(FORMS.get(name));
    }

    private static void sameInExcel(String name) {
        FORMS.put(name, a -> ExcelFormula.call(name.toUpperCase(Locale.ROOT), a.numbers()));
    }

    private static void aggregate(String name, ExcelFormula ofNothing) {
        FORMS.put(
                name,
                a -> a.count() == 0 ? ofNothing : ExcelFormula.call(name.toUpperCase(Locale.ROOT), list(a, a::number)));
    }

    private static void ofStart(String name, String template) {
        FORMS.put(name, a -> whole(a.calendar().ofStart(name, template, a.result())));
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
