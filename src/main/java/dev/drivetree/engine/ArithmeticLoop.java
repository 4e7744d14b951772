package dev.drivetree.engine;

import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Steps a feedback loop that is plain arithmetic on earlier values, as most balances are, without calling the functions'
 * bodies. It gives up at the first number that is not finite, and the loop is then run again with care.
 */
final class ArithmeticLoop {
    private enum Action {
        COPY,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        SMALLER,
        LARGER,
        LESS,
        LESS_OR_EQUAL,
        CHOOSE,
        EARLIER
    }

    private static final Set<Action> FOLDING = EnumSet.of(Action.ADD, Action.MULTIPLY, Action.SMALLER, Action.LARGER);

    private final Plan plan;
    private final Vector[] results;
    private final int periods;
    private final List<Vector> registers = new ArrayList<>();
    private Operation[] operations = new Operation[16];
    private int count;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Operation(Action action, Vector first, Vector second, Vector third, double[] out) {}

    ArithmeticLoop(Plan plan, Vector[] results, int periods) {
        this.plan = plan;
        this.results = results;
        this.periods = periods;
    }

    /** Fills in the loop's results, which mean nothing unless it returns true. */
    boolean run(int[] slots) {
        for (int slot : slots) {
            results[slot] = new Vector(new double[periods]);
        }
        count = 0;
        for (int slot : slots) {
            if (!(plan.step(slot) instanceof Step.Computed step) || !addAll(step.code(), slot)) {
                return false;
            }
        }
        for (int period = 0; period < periods; period++) {
            for (int index = 0; index < count; index++) {
                Operation operation = operations[index];
                double number = compute(operation, period);
                if (!Double.isFinite(number)) {
                    return false;
                }
                operation.out[period] = number;
            }
        }
        return true;
    }

    private static double compute(Operation operation, int period) {
        if (operation.action == Action.EARLIER) {
            return period == 0 ? operation.second.number(0) : operation.first.number(period - 1);
        }
        double a = operation.first.number(period);
        double b = operation.second.number(period);
        return switch (operation.action) {
            case COPY, EARLIER -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case SMALLER -> Math.min(a, b);
            case LARGER -> Math.max(a, b);
            case LESS -> a < b ? 1 : 0;
            case LESS_OR_EQUAL -> a <= b ? 1 : 0;
            case CHOOSE -> a != 0 ? b : operation.third.number(period);
        };
    }

    private boolean addAll(List<Instruction> code, int slot) {
        for (int index = 0; index < code.size(); index++) {
            Instruction instruction = code.get(index);
            Vector[] arguments = new Vector[instruction.arguments().size()];
            for (int place = 0; place < arguments.length; place++) {
                arguments[place] = valueOf(instruction.arguments().get(place), slot);
                if (!arguments[place].isAllNumbers()) {
                    return false;
                }
            }
            if (arguments.length == 0
                    || !add(
                            instruction.site().function(),
                            arguments,
                            index == code.size() - 1 ? results[slot] : register(instruction.register()))) {
                return false;
            }
        }
        return true;
    }

    private boolean add(Definition function, Vector[] arguments, Vector out) {
        Action action = actionOf(function);
        if (action == null) {
            return false;
        }
        boolean folds = FOLDING.contains(action);
        boolean swapped = function.meaning() == Meaning.GREATER || function.meaning() == Meaning.GREATER_OR_EQUAL;
        Vector second = arguments[Math.min(1, arguments.length - 1)];
        add(new Operation(
                folds && arguments.length == 1 ? Action.COPY : action,
                swapped ? second : arguments[0],
                swapped ? arguments[0] : second,
                arguments[arguments.length - 1],
                out.cells()));
        for (int further = 2; folds && further < arguments.length; further++) {
            add(new Operation(action, out, arguments[further], out, out.cells()));
        }
        return true;
    }

    /** A function with a kernel is no more than its meaning, wherever the result is finite. */
    private static @Nullable Action actionOf(Definition function) {
        if (function.kernel() == null) {
            return function.meaning() == Meaning.PRIOR ? Action.EARLIER : null;
        }
        return switch (function.meaning()) {
            case ADD -> Action.ADD;
            case SUBTRACT -> Action.SUBTRACT;
            case MULTIPLY -> Action.MULTIPLY;
            case DIVIDE -> Action.DIVIDE;
            case NEGATE -> Action.NEGATE;
            case LESS, GREATER -> Action.LESS;
            case LESS_OR_EQUAL, GREATER_OR_EQUAL -> Action.LESS_OR_EQUAL;
            case IF -> Action.CHOOSE;
            default -> function.is(Trait.SMALLEST) ? Action.SMALLER : function.is(Trait.LARGEST) ? Action.LARGER : null;
        };
    }

    private void add(Operation operation) {
        operations = count < operations.length ? operations : Arrays.copyOf(operations, 2 * count);
        operations[count++] = operation;
    }

    private Vector valueOf(Operand operand, int slot) {
        if (operand instanceof Operand.Input input) {
            return results[plan.graph().inputs(slot)[input.index()]];
        }
        return operand instanceof Operand.Register register
                ? register(register.index())
                : ((Operand.Literal) operand).vector();
    }

    private Vector register(int index) {
        while (registers.size() <= index) {
            registers.add(new Vector(new double[periods]));
        }
        return registers.get(index);
    }
}
