package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The finance functions, with the model's timing, signs and choice of root. */
final class FinanceForms {
    private FinanceForms() {}

    /** Excel discounts the first flow too, which one more period's interest undoes. */
    static ExcelFormula npv(Arguments a, CashWindow window) {
        return level(a, 0, window, rate -> {
            ExcelFormula value =
                    window.over(1, flows -> fill("NPV(@0,@1)*(1+@0)", rate, flows), ExcelFormula.number(0));
            return aboveMinusOne(a, 0, rate, value);
        });
    }

    /** Excel's IRR finds a root near its guess, so the guess is the first trial rate at which the value changes sign. */
    static ExcelFormula irr(Arguments a, CashWindow window) {
        ExcelFormula trials = a.nameOf(SolverGuesses.RATES);
        String guess = "INDEX(@1,1,SUMPRODUCT(MATCH(-1,SIGN(NPV(@1,@0))*SIGN(SUM(@0)),0)))";
        ExcelFormula irr = window.over(
                0,
                flows -> fill("IF(AND(SUM(@0)=0,MAX(@0)>0),0,IRR(@0," + guess + "))", flows, trials),
                ExcelFormula.NO_ANSWER);
        return window.isWholeTimeline() || (window.standsStill() && !a.isInLoop(0)) ? a.computedOnce(irr) : irr;
    }

    /** Written out, because Excel's XNPV refuses a negative rate. */
    static ExcelFormula xnpv(Arguments a) {
        CashWindow window = CashWindow.all(a);
        Row days = a.calendar().firstDays();
        ExcelFormula years = fill("(@0-@1)/365", days.anchored(0, a.periods() - 1), days.firstCell());
        return level(a, 0, window, rate -> {
            ExcelFormula value = window.over(
                    1, flows -> fill("SUMPRODUCT(@0/(1+@1)^@2)", flows, rate, years), ExcelFormula.number(0));
            return aboveMinusOne(a, 0, rate, value);
        });
    }

    /**
     * Excel's XIRR gives nearly 0 for flows that start with a 0, so those are left out. It can also miss a root that is
     * far from its guess, so it starts from the model's.
     */
    static ExcelFormula xirr(Arguments a) {
        ExcelFormula days = a.calendar().firstDays().anchored(0, a.periods() - 1);
        double found = a.result().number(0);
        ExcelFormula guess = ExcelFormula.number(Double.isNaN(found) ? 0.1 : found);
        ExcelFormula count = ExcelFormula.number(a.periods());
        return a.computedOnce(CashWindow.all(a)
                .over(
                        0,
                        flows -> fill(
                                "XIRR(INDEX(@0,1,@2):INDEX(@0,1,@3),INDEX(@1,1,@2):INDEX(@1,1,@3),@4)",
                                flows,
                                days,
                                fill("SUMPRODUCT(MATCH(TRUE,@0<>0,0))", flows),
                                count,
                                guess),
                        ExcelFormula.NO_ANSWER));
    }

    static ExcelFormula pv(Arguments a, CashWindow window) {
        return level(a, 0, window, rate -> {
            ExcelFormula value = level(
                    a,
                    1,
                    window,
                    payment -> window.ofLength(length -> fill("PV(@0,@1,-@2,0,1)", rate, length, payment)));
            return aboveMinusOne(a, 0, rate, value);
        });
    }

    static ExcelFormula annuity(String function, Arguments a) {
        ExcelFormula rate = a.repeatedNumber(0);
        return aboveMinusOne(a, 0, rate, ExcelFormula.call(function, withTypeAsFlag(a, a.count() - 1)));
    }

    /** Excel's RATE can run past the nearest root, so it starts from the nearest step at which the sign changes. */
    static ExcelFormula rate(Arguments a) {
        IntStream.range(0, a.count()).forEach(a::repeatedNumber);
        List<ExcelFormula> terms = withTypeAsFlag(a, 4);
        ExcelFormula guess = terms.get(5);
        ExcelFormula steps = a.nameOf(SolverGuesses.STEPS);
        UnaryOperator<ExcelFormula> side = rate -> fill(
                "SIGN(PV(@0,@1,@2,@4,@5)-@3)",
                rate,
                terms.get(0),
                terms.get(1),
                terms.get(2),
                terms.get(3),
                terms.get(4));
        ExcelFormula crossed = fill("@0<>@1", side.apply(fill("(1+@0)*EXP(@1)-1", guess, steps)), side.apply(guess));
        terms.set(
                5,
                fill(
                        "(1+@0)*EXP(INDEX(@1,1,SUMPRODUCT(MATCH(TRUE,@2,0))))-1",
                        guess,
                        a.nameOf(SolverGuesses.STARTS),
                        crossed));
        return aboveMinusOne(a, 5, guess, ExcelFormula.call("RATE", terms));
    }

    private static List<ExcelFormula> withTypeAsFlag(Arguments a, int typeAt) {
        List<ExcelFormula> numbers = new ArrayList<>(a.numbers());
        if (!a.isAlways(typeAt, type -> type == 0 || type == 1)) {
            numbers.set(typeAt, a.test(typeAt).asValue());
        }
        return numbers;
    }

    private static ExcelFormula aboveMinusOne(Arguments a, int index, ExcelFormula rate, ExcelFormula result) {
        return a.isAlways(index, number -> number > -1) ? result : result.provided(fill("@0>-1", rate));
    }

    /** Uses an argument that must be the same in every period. */
    private static ExcelFormula level(Arguments a, int index, CashWindow window, UnaryOperator<ExcelFormula> use) {
        if (!a.canVaryByPeriod(index)) {
            return use.apply(a.repeatedNumber(index));
        }
        Row row = a.rowOfNumbers(index);
        if (!a.isInLoop(index)) {
            return use.apply(row.named()).provided(fill("MIN(@0)=MAX(@0)", row.anchored(0, a.periods() - 1)));
        }
        ExcelFormula result = use.apply(row.firstCell());
        return window.isWholeTimeline() ? result : result.provided(fill("@0=@1", row.named(), row.firstCell()));
    }
}
