package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.fill;

/** The functions of dates and of the fiscal year. */
final class DateForms {
    private static final int FIRST_YEAR = 1900;

    private DateForms() {}

    static ExcelFormula fiscalYear(String function, Arguments a) {
        int firstMonth = a.calendar().timeline().yearStart();
        String template = firstMonth == 1 ? "YEAR(@0)" : "YEAR(@0)+IF(MONTH(@0)>=" + firstMonth + ",1,0)";
        return a.calendar().ofStart(function, template, a.result());
    }

    static ExcelFormula fiscalQuarter(String function, Arguments a) {
        String template = "INT(MOD(MONTH(@0)-" + a.calendar().timeline().yearStart() + ",12)/3)+1";
        return a.calendar().ofStart(function, template, a.result());
    }

    /** Excel counts a small year from 1900. LibreOffice does not, so the formula says so. */
    static ExcelFormula date(Arguments a) {
        ExcelFormula year = a.isAlways(0, number -> number >= FIRST_YEAR)
                ? a.number(0)
                : fill("IF(@0<1900,TRUNC(@0)+1900,@0)", a.repeatedNumber(0)).provided(fill("@0>-1", a.number(0)));
        return fill("DATE(@0,@1,@2)", year, truncated(a, 1), truncated(a, 2));
    }

    /** Both ends are measured from the period's start, which keeps an hour's digits. */
    static ExcelFormula activeShare(Arguments a) {
        ExcelFormula start = a.calendar().start();
        ExcelFormula days = a.calendar().days();
        ExcelFormula until = a.count() > 1 ? fill("MIN(@0,INT(@1)+1-@2)", days, a.number(1), start) : days;
        return fill("MAX(0,@0-MAX(0,INT(@1)-@2))/@3", until, a.number(0), start, days);
    }

    private static ExcelFormula truncated(Arguments a, int index) {
        ExcelFormula number = a.number(index);
        return a.isAlwaysWhole(index) || number.type() == ExcelFormula.Type.WHOLE_NUMBER
                ? number
                : fill("TRUNC(@0)", number);
    }
}
