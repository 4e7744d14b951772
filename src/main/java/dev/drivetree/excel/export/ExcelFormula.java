package dev.drivetree.excel.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Excel text that may differ by period and by sheet. It knows when it needs brackets, and how large it can get. */
final class ExcelFormula {
    static final ExcelFormula NO_ANSWER = atom("#NUM!");

    private static final int COMPARISON = 1;
    private static final int SUM = 2;
    private static final int PRODUCT = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;
    private static final Pattern SLOT = Pattern.compile("@(\\d+)");

    enum Type {
        NUMBER,
        WHOLE_NUMBER,
        /** Excel's TRUE or FALSE, which its sums skip and its comparisons rank above every number. */
        TRUTH,
        NUMBER_OR_TEXT
    }

    private interface Text {
        String at(Sheet sheet, int period);
    }

    private record Uniform(String text) implements Text {
        @Override
        public String at(Sheet sheet, int period) {
            return text;
        }
    }

    private final Text text;
    private final Type type;
    private final int binding;
    private final int length;
    private final int depth;

    private ExcelFormula(Text text, Type type, int binding, int length, int depth) {
        this.text = text;
        this.type = type;
        this.binding = binding;
        this.length = length;
        this.depth = depth;
    }

    static ExcelFormula atom(String text) {
        return new ExcelFormula(new Uniform(text), Type.NUMBER, ATOM, text.length(), 0);
    }

    static ExcelFormula number(double number) {
        BigDecimal size = BigDecimal.valueOf(Math.abs(number)).stripTrailingZeros();
        ExcelFormula digits =
                atom(Math.abs(size.precision() - size.scale()) > 15 ? size.toString() : size.toPlainString());
        return number < 0 ? fill("-@0", digits) : digits;
    }

    static ExcelFormula address(Sheet target, String cells) {
        String elsewhere = target.title() + "!" + cells;
        return new ExcelFormula(
                (sheet, period) -> sheet == target ? cells : elsewhere, Type.NUMBER, ATOM, elsewhere.length(), 0);
    }

    /** Those rows' cells in the period of the formula. */
    static ExcelFormula inOwnColumn(Sheet target, int top, int bottom) {
        Text text = (sheet, period) -> (sheet == target ? "" : target.title() + "!")
                + Sheet.columnOf(period)
                + top
                + (top == bottom ? "" : ":" + Sheet.columnOf(period) + bottom);
        int longest = target.title().length()
                + "!XFD:XFD".length()
                + 2 * String.valueOf(bottom).length();
        return new ExcelFormula(text, Type.NUMBER, ATOM, longest, 0);
    }

    /** @param form is asked more than once for a period, so it must add no rows */
    static ExcelFormula byPeriod(int periods, IntFunction<ExcelFormula> form) {
        int binding = ATOM;
        int length = 0;
        int depth = 0;
        for (int period = 0; period < periods; period++) {
            ExcelFormula one = form.apply(period);
            binding = Math.min(binding, one.binding);
            length = Math.max(length, one.length);
            depth = Math.max(depth, one.depth);
        }
        return new ExcelFormula(
                (sheet, period) -> form.apply(period).at(sheet, period), Type.NUMBER, binding, length, depth);
    }

    static ExcelFormula call(String function, List<ExcelFormula> arguments) {
        String template = IntStream.range(0, arguments.size())
                .mapToObj(index -> "@" + index)
                .collect(Collectors.joining(",", function + "(", ")"));
        return fill(template, arguments.toArray(ExcelFormula[]::new));
    }

    /** Fills {@code @0}, {@code @1} and so on, in brackets where the operators beside them would bind tighter. */
    static ExcelFormula fill(String template, ExcelFormula... arguments) {
        List<Text> pieces = new ArrayList<>();
        int length = template.length();
        int depth = 0;
        int open = 0;
        int binding = ATOM;
        int copied = 0;
        Matcher slot = SLOT.matcher(template);
        for (int at = 0; at < template.length(); at++) {
            char next = template.charAt(at);
            open += next == '(' ? 1 : next == ')' ? -1 : 0;
            depth = Math.max(depth, open);
            binding = open == 0 && bindingOf(next) > 0 ? Math.min(binding, bindingOf(next)) : binding;
            if (next == '@' && slot.find(at)) {
                ExcelFormula argument = arguments[Integer.parseInt(slot.group(1))];
                boolean bracketed = argument.needsBrackets(template, at, slot.end());
                pieces.add(new Uniform(template.substring(copied, at) + (bracketed ? "(" : "")));
                pieces.add(argument.text);
                pieces.add(new Uniform(bracketed ? ")" : ""));
                copied = slot.end();
                length += argument.length;
                depth = Math.max(depth, open + argument.depth + (bracketed ? 1 : 0));
            }
        }
        pieces.add(new Uniform(template.substring(copied)));
        return new ExcelFormula(joined(pieces), Type.NUMBER, binding, length, depth);
    }

    /** The formula where the condition holds, and elsewhere the error that the model gives too. */
    ExcelFormula provided(ExcelFormula condition) {
        return fill("IF(@0,@1,@2)", condition, this, NO_ANSWER).as(type);
    }

    ExcelFormula as(Type other) {
        return new ExcelFormula(text, other, binding, length, depth);
    }

    /** As a cell may hold it: the model has 1 and 0 for true and false. */
    ExcelFormula asValue() {
        return type == Type.TRUTH ? fill("IF(@0,1,0)", this) : this;
    }

    String at(Sheet sheet, int period) {
        return text.at(sheet, period);
    }

    Type type() {
        return type;
    }

    /** No period's text is longer. */
    int length() {
        return length;
    }

    int depth() {
        return depth;
    }

    private boolean needsBrackets(String template, int start, int end) {
        int left = start == 0 ? 0 : bindingOf(template.charAt(start - 1));
        int right = end == template.length() ? 0 : bindingOf(template.charAt(end));
        // Excel's sign binds tighter than its power, and its powers group from the left.
        boolean signed = left == SUM && (start == 1 || "(,".indexOf(template.charAt(start - 2)) >= 0);
        if (signed || right == POWER) {
            return binding < ATOM;
        }
        return binding <= left || binding < right;
    }

    private static int bindingOf(char operator) {
        return switch (operator) {
            case '=', '<', '>' -> COMPARISON;
            case '+', '-' -> SUM;
            case '*', '/' -> PRODUCT;
            case '^' -> POWER;
            default -> 0;
        };
    }

    private static Text joined(List<Text> pieces) {
        Text text = (sheet, period) -> {
            StringBuilder whole = new StringBuilder();
            for (Text piece : pieces) {
                whole.append(piece.at(sheet, period));
            }
            return whole.toString();
        };
        return pieces.stream().allMatch(Uniform.class::isInstance) ? new Uniform(text.at(Sheet.MODEL, 0)) : text;
    }
}
