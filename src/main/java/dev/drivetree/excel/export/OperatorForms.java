package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.ExcelFormula.fill;

/** The operators, as Excel must write them to give the model's answers. */
final class OperatorForms {
    private OperatorForms() {}

    /** Excel has no answer for 0^0, and has one for odd roots of negative numbers. */
    static ExcelFormula power(Arguments a) {
        if (a.isAlways(0, base -> base > 0) || (a.isAlwaysWhole(1) && a.isAlways(1, exponent -> exponent != 0))) {
            return fill("@0^@1", a.number(0), a.number(1));
        }
        ExcelFormula base = a.repeatedNumber(0);
        if (a.isAlways(1, exponent -> exponent != 0)) {
            return fill("@0^@1", base, a.number(1)).provided(fill("@0>=0", base));
        }
        ExcelFormula exponent = a.repeatedNumber(1);
        return exponent.type() == ExcelFormula.Type.WHOLE_NUMBER || a.isAlwaysWhole(1)
                ? fill("IF(AND(@0=0,@1=0),1,@0^@1)", base, exponent)
                : fill("IF(AND(@0=0,@1=0),1,IF(AND(@0<0,@1<>INT(@1)),#NUM!,@0^@1))", base, exponent);
    }

    static ExcelFormula truth(ExcelFormula formula) {
        return formula.as(ExcelFormula.Type.TRUTH);
    }

    /**
     * Excel's functions refuse negative numbers. Flipping all of such a number's bits gives -1 - x, which is enough
     * for xor, and the other two follow from that.
     */
    static ExcelFormula bitwise(String function, String fromXor, Arguments a) {
        ExcelFormula x = a.repeatedNumber(0);
        ExcelFormula y = a.repeatedNumber(1);
        ExcelFormula xor =
                fill("IF((@0<0)=(@1<0),@2,-1-@2)", x, y, fill("_xlfn.BITXOR(MAX(@0,-1-@0),MAX(@1,-1-@1))", x, y));
        return fill("IF(MIN(@0,@1)>=0," + function + "(@0,@1),@2)", x, y, fill(fromXor, x, y, xor))
                .provided(fill("AND(@0=INT(@0),@1=INT(@1))", x, y));
    }
}
