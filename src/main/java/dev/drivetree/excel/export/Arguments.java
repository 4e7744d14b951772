package dev.drivetree.excel.export;

import dev.drivetree.engine.NodeParts;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The translated arguments of one call or operator, in whichever shape its Excel form needs them. */
final class Arguments {
    /** Six of these, and what a form adds, stay within Excel's 8,192 characters and 64 levels. */
    private static final int LONGEST = 1_000;

    private static final int DEEPEST = 40;
    private static final int LONGEST_REPEATED = 60;

    private final Quoted source;
    private final WorkbookLayout layout;
    private final Span span;
    private final NodeParts.Result result;
    private final List<TranslatedPart> pieces;

    Arguments(Quoted source, WorkbookLayout layout, Span span, NodeParts.Result result, List<TranslatedPart> pieces) {
        this.source = source;
        this.layout = layout;
        this.span = span;
        this.result = result;
        this.pieces = new ArrayList<>(pieces);
        this.pieces.replaceAll(this::withinLimits);
    }

    int count() {
        return pieces.size();
    }

    int periods() {
        return calendar().timeline().periods();
    }

    CalendarRows calendar() {
        return layout.calendar();
    }

    ExcelFormula nameOf(SolverGuesses list) {
        return layout.nameOf(list);
    }

    /** What the engine gave for the call. */
    Vector result() {
        return result.values();
    }

    OptionalDouble fixed(int index) {
        return pieces.get(index).fixed();
    }

    /** Whether the argument passes the test whatever the inputs are. */
    boolean isAlways(int index, DoublePredicate test) {
        return fixed(index).stream().anyMatch(test);
    }

    boolean isAlwaysWhole(int index) {
        return isAlways(index, number -> number == Math.rint(number));
    }

    boolean canVaryByPeriod(int index) {
        return pieces.get(index).change() == TranslatedPart.Change.BY_PERIOD;
    }

    boolean isInLoop(int index) {
        return result.argumentsInLoop().isInLoop(index);
    }

    /** The last period of an argument that a cell may refer to. In a loop, a later one would be a circle. */
    int lastKnown(int index, int period) {
        return result.argumentsInLoop().lastKnown(index, period, periods());
    }

    /** The type of a result that is one of these arguments. */
    ExcelFormula.Type typeOf(int... indexes) {
        return IntStream.of(indexes).anyMatch(this::canBeText)
                ? ExcelFormula.Type.NUMBER_OR_TEXT
                : ExcelFormula.Type.NUMBER;
    }

    ExcelFormula value(int index) {
        return pieces.get(index).formula().asValue();
    }

    /** For a form that writes the argument several times. */
    ExcelFormula repeatedValue(int index) {
        if (value(index).length() > LONGEST_REPEATED) {
            row(index);
        }
        return value(index);
    }

    /** Excel would read "1" as a number, and leave other text out of a sum. */
    ExcelFormula number(int index) {
        if (canBeText(index)) {
            ExcelFormula checked = ExcelFormula.fill("IF(ISTEXT(@0),#VALUE!,@0)", repeatedValue(index));
            pieces.set(index, TranslatedPart.step(checked, pieces.get(index).span()));
        }
        return value(index);
    }

    ExcelFormula repeatedNumber(int index) {
        number(index);
        return repeatedValue(index);
    }

    List<ExcelFormula> numbers() {
        return IntStream.range(0, count()).mapToObj(this::number).toList();
    }

    ExcelFormula test(int index) {
        ExcelFormula formula = pieces.get(index).formula();
        return formula.type() == ExcelFormula.Type.TRUTH
                ? formula
                : ExcelFormula.fill("@0<>0", number(index)).as(ExcelFormula.Type.TRUTH);
    }

    /** The row that holds the argument, so that other periods of it can be read. */
    Row row(int index) {
        if (pieces.get(index).row() == null) {
            pieces.set(index, layout.workings().hold(source, pieces.get(index)));
        }
        return Objects.requireNonNull(pieces.get(index).row());
    }

    Row rowOfNumbers(int index) {
        number(index);
        return row(index);
    }

    /** A helper row for a step of a form, so that other periods of it can be read. */
    Row rowFor(ExcelFormula step) {
        return Objects.requireNonNull(
                layout.workings().hold(source, TranslatedPart.step(step, span)).row());
    }

    /** All of the arguments as one range, on rows below each other. */
    ExcelFormula stacked() {
        numbers();
        List<Row> rows = pieces.stream()
                .map(piece -> Objects.requireNonNull(
                        layout.workings().hold(source, piece).row()))
                .toList();
        int top = rows.get(0).number();
        int bottom = rows.get(rows.size() - 1).number();
        return ExcelFormula.byPeriod(
                periods(),
                period -> ExcelFormula.address(
                        Sheet.WORKINGS, Sheet.columnOf(period) + top + ":" + Sheet.columnOf(period) + bottom));
    }

    /** All of the arguments, with neighbouring rows as ranges. */
    RowRanges ranges() {
        return new RowRanges(
                IntStream.range(0, count()).mapToObj(this::rowOfNumbers).toList(), this::rowFor);
    }

    /** For a costly result that is the same in every period: only the first cell of a row works it out. */
    ExcelFormula computedOnce(ExcelFormula formula) {
        Workings workings = layout.workings();
        ExcelFormula first = ExcelFormula.address(Sheet.WORKINGS, "$" + Sheet.columnOf(0) + workings.nextRowNumber());
        return workings.part(source, span, RowContent.Role.FORMULA, result(), period -> period == 0 ? formula : first)
                .named();
    }

    /** For a form that nests as often as it has arguments. */
    ExcelFormula withinLimits(ExcelFormula step) {
        return withinLimits(TranslatedPart.step(step, span)).formula();
    }

    private TranslatedPart withinLimits(TranslatedPart piece) {
        ExcelFormula formula = piece.formula();
        return formula.length() > LONGEST || formula.depth() > DEEPEST
                ? layout.workings().hold(source, piece)
                : piece;
    }

    private boolean canBeText(int index) {
        return pieces.get(index).formula().type() == ExcelFormula.Type.NUMBER_OR_TEXT;
    }
}
