package dev.drivetree.engine.function;

import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.time.Timeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a function's body sees: its arguments and its timeline, in one period at a time.
 *
 * <p>Reading an argument that is an error does not throw. It gives NaN, and the first such error becomes the
 * result whatever the body goes on to do. So an argument that a body never reads cannot fail it.
 */
public abstract sealed class Call permits CallRunner {
    /** About a second's work. Without it, a function that rereads a long timeline in every period could run for hours. */
    private static final long MOST_WORK = 1_000_000_000;

    /** In all periods together. */
    private static final long MOST_CELLS_MADE = 25_000_000;

    private static final int MOST_REMEMBERED = 4;

    private final CallSite site;

    private final Vector[] arguments;
    final Vector result;
    private final Timeline timeline;
    private final LoopArguments loop;
    private double @Nullable [] numbers;

    @Nullable
    Value outcome;

    private @Nullable ErrorValue lastError;
    private @Nullable Value lastGiven;
    int period;
    long sample;
    Supplier<String> cell = () -> "";
    private long work;
    private long cellsMade;
    boolean metArray;
    private @Nullable Map<Object, Object> memory;

    Call(CallSite site, Vector[] arguments, Vector result, Timeline timeline, LoopArguments loop) {
        this.site = site;

        this.arguments = arguments;
        this.result = result;
        this.timeline = timeline;
        this.loop = loop;
    }

    long sample() {
        return sample;
    }

    void requireRoom() {
        if (cellsMade > MOST_CELLS_MADE) {
            throw new FunctionFailure(
                    ErrorKind.LIMIT,
                    "the arrays of " + name() + " are past the limit of 25,000,000 cells in all periods.");
        }
    }

    String notFinite(double number) {
        return name()
                + (Double.isNaN(number) ? " has no answer for these numbers." : " gives a number too large to hold.");
    }

    public CallSite site() {
        return site;
    }

    public String name() {
        return site.function().name();
    }

    public Timeline timeline() {
        return timeline;
    }

    public int period() {
        return period;
    }

    public int count() {
        return arguments.length;
    }

    boolean failed() {
        return outcome != null;
    }

    double number(int argument) {
        double number = arguments[argument].number(period);
        return Double.isNaN(number) ? notANumber(arguments[argument].get(period)) : number;
    }

    /** All of the arguments, in an array that the body may change and must not keep. */
    double[] numbers() {
        if (numbers == null) {
            numbers = new double[arguments.length];
        }
        for (int argument = 0; argument < numbers.length; argument++) {
            numbers[argument] = number(argument);
        }
        return numbers;
    }

    /** Whole numbers past the range of an int are as good as its ends: both lie outside any timeline. */
    int wholeNumber(int argument) {
        return (int) whole(argument, number(argument));
    }

    double wholeNumberAt(int argument, int otherPeriod) {
        return whole(argument, numberAt(argument, otherPeriod));
    }

    private double whole(int argument, double number) {
        if (!failed() && number != Math.rint(number)) {
            fail(
                    ErrorKind.VALUE,
                    name() + " needs a whole number for " + site.function().parameterAt(argument) + ", not "
                            + Decimals.plain(number) + ".");
        }
        return number;
    }

    /** Whatever the argument is. Like the readers below, it ends the body at once if that is an error. */
    public Value value(int argument) {
        Value value = valueOrError(argument);
        if (value instanceof ErrorValue error) {
            throw stopWith(error);
        }
        return value;
    }

    public List<Value> values() {
        return IntStream.range(0, arguments.length).mapToObj(this::value).toList();
    }

    public double sureNumber(int argument) {
        return unlessFailed(number(argument)) + 0.0;
    }

    public int index(int argument) {
        return (int) unlessFailed(wholeNumber(argument));
    }

    public String text(int argument) {
        if (value(argument) instanceof TextValue text) {
            return text.text();
        }
        throw new FunctionFailure(
                ErrorKind.TYPE,
                name() + " needs text in quotes, not " + value(argument).describe() + ".");
    }

    /** Text, or a number as it is written: a column can be called 2027. */
    public String label(int argument) {
        return value(argument) instanceof NumberValue number ? Decimals.plain(number.number()) : text(argument);
    }

    public Value valueOrError(int argument) {
        return arguments[argument].get(period);
    }

    public NumberValue finite(double number) {
        if (!Double.isFinite(number)) {
            throw new FunctionFailure(ErrorKind.VALUE, notFinite(number));
        }
        return new NumberValue(number);
    }

    /** Work that later periods can use again while its key stays equal. Only the last few are kept. */
    @SuppressWarnings("unchecked") // a body uses each kind of key for one type
    public <T> T remembered(Object key, Supplier<T> work) {
        Map<Object, Object> known = memory == null ? new LinkedHashMap<>(8, 1, true) : memory;
        memory = known;
        Object found = known.get(key);
        if (found == null) {
            found = work.get();
            known.put(key, found);
            if (known.size() > MOST_REMEMBERED) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return (T) found;
    }

    /** Makes a value the result. The body returns what this returns. */
    @SuppressWarnings("ReferenceEquality") // an array that is given again takes no more memory
    double give(Value value) {
        if (value instanceof NumberValue number) {
            return number.number();
        }
        if (value instanceof ArrayValue array && array != lastGiven) {
            cellsMade += array.weight();
            requireRoom();
        }
        lastGiven = value;
        outcome = outcome == null ? value : outcome;
        return Double.NaN;
    }

    /** To be thrown. The error becomes the result as it is, with its own origin. */
    FunctionFailure stopWith(ErrorValue error) {
        outcome = outcome == null ? error : outcome;
        return new FunctionFailure(error.kind(), error.cause());
    }

    private double unlessFailed(double number) {
        if (outcome instanceof ErrorValue error) {
            throw stopWith(error);
        }
        return number;
    }

    double numberAt(int argument, int otherPeriod) {
        if (otherPeriod > lastKnownPeriod(argument)) {
            return readsAhead(argument);
        }
        double number = arguments[argument].number(otherPeriod);
        return Double.isNaN(number) ? notANumber(arguments[argument].get(otherPeriod)) : number;
    }

    boolean isError(int argument) {
        return Double.isNaN(arguments[argument].number(period))
                && arguments[argument].get(period) instanceof ErrorValue;
    }

    boolean isDict(int argument) {
        return Double.isNaN(arguments[argument].number(period)) && valueOrError(argument) instanceof DictValue;
    }

    /** Text equals text whatever its case, as in Excel, and never equals a number. */
    boolean areEqual(int first, int second) {
        double a = arguments[first].number(period);
        double b = arguments[second].number(period);
        if (!Double.isNaN(a) && !Double.isNaN(b)) {
            return a == b;
        }
        if (isError(first) || isError(second)) {
            pass(isError(first) ? first : second);
        }
        for (int argument : new int[] {first, second}) {
            if (!(valueOrError(argument) instanceof TextValue)) {
                number(argument);
            }
        }
        return arguments[first].get(period) instanceof TextValue left
                && arguments[second].get(period) instanceof TextValue right
                && left.text().equalsIgnoreCase(right.text());
    }

    /** Whether an argument is known to be the same in every period. */
    boolean isLevel(int argument) {
        return !loop.isInLoop(argument) && arguments[argument].isConstant();
    }

    /** A number that must be the same in every period. */
    double levelNumber(int argument) {
        Vector vector = arguments[argument];
        double number = number(argument);
        boolean level = loop.isInLoop(argument) ? number == numberAt(argument, 0) : vector.isConstant();
        if (!level) {
            // An error in another period is the better explanation.
            for (int other = 0; !vector.isAllNumbers() && !failed() && other <= lastKnownPeriod(argument); other++) {
                numberAt(argument, other);
            }
            String parameter = site.function().parameters().get(argument).name();
            fail(
                    ErrorKind.VALUE,
                    name() + " needs a " + parameter + " that is the same in every period, and this one varies.");
        }
        return number;
    }

    /** Makes an argument the result, whatever its type. The body returns what this returns. */
    double pass(int argument) {
        return pass(arguments[argument], period);
    }

    double passAt(int argument, int otherPeriod) {
        return otherPeriod > lastKnownPeriod(argument) ? readsAhead(argument) : pass(arguments[argument], otherPeriod);
    }

    /** Whether an argument had, one period earlier, the number that it has now. */
    boolean isUnchanged(int argument) {
        return period > 0 && arguments[argument].number(period) == arguments[argument].number(period - 1);
    }

    boolean hadResult() {
        return period > 0 && !Double.isNaN(result.number(period - 1));
    }

    /** This call's own result one period earlier. */
    double earlierResult() {
        return pass(result, period - 1);
    }

    /** Counts the periods, or the cells, that a body is about to read, over all of its calls. */
    public void spend(long periods) {
        work += periods;
        if (work > MOST_WORK) {
            throw new FunctionFailure(
                    ErrorKind.LIMIT,
                    name() + " is past the limit of 1,000,000,000 steps. Give it fewer periods or rows to look at.");
        }
    }

    private double pass(Vector vector, int at) {
        double number = vector.number(at);
        if (outcome == null && Double.isNaN(number)) {
            outcome = vector.get(at);
        }
        return number;
    }

    private int lastKnownPeriod(int argument) {
        return loop.lastKnown(argument, period, timeline.periods());
    }

    private double readsAhead(int argument) {
        String needs = loop.isWaiting(argument)
                ? " needs a period that has not passed yet, of a loop that "
                        + site.node().name() + " itself feeds. Use it only in later periods, as in if(period() > 2, "
                        + name() + "(x, 2), 0)."
                : " needs later periods of a loop that " + site.node().name()
                        + " itself feeds. Inside a loop, look only at this period and earlier ones.";
        return fail(ErrorKind.CYCLE, name() + needs);
    }

    private double notANumber(Value value) {
        if (!(value instanceof ErrorValue)) {
            metArray |= outcome == null && value instanceof ArrayValue;
            return fail(
                    ErrorKind.TYPE, name() + " needs a number, not " + value.describe() + "." + wayToANumber(value));
        }
        if (outcome == null) {
            outcome = value;
        }
        return Double.NaN;
    }

    private static String wayToANumber(Value value) {
        if (value instanceof DictValue || value instanceof TablesValue) {
            return " Take one item from it with pythonresult.";
        }
        if (value instanceof ArrayValue) {
            return " Use a function such as arraysum or arrayvalue.";
        }
        return value instanceof TableValue ? " Read it with datasource([Table], 'Column')." : "";
    }

    double fail(ErrorKind kind, String cause) {
        if (outcome == null) {
            // Periods that fail alike share one value.
            if (lastError == null || !lastError.cause().equals(cause)) {
                lastError = new ErrorValue(kind, cause, site.node().inCell(cell.get()), site.span());
            }
            outcome = lastError;
        }
        return Double.NaN;
    }
}
