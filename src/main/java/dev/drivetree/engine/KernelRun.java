package dev.drivetree.engine;

import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
import dev.drivetree.engine.value.Magnitudes;
import dev.drivetree.engine.value.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a step as nothing but kernels, in the hope that every number stays finite. Nearly every step does, and the rest
 * are run again with care.
 */
final class KernelRun implements IntFunction<double[]> {
    private static final int SPREAD_BITS = 3;

    private final int periods;
    private final Vector[] results;
    /** Constants spread over the timeline. Many cells in a row use the same ones. */
    private final double[][] spread = new double[Kernel.LIVE_ARGUMENTS << SPREAD_BITS][];

    private Register[] registers = new Register[0];
    private double[][] arguments = new double[Kernel.LIVE_ARGUMENTS][];
    private boolean constant;

    /** Of the arguments' magnitudes. */
    private int largest;

    private long sum;

    private static final class Register {
        private final double[] single = new double[1];
        private final double[] timeline;
        private double[] held;
        private int magnitude;

        Register(int periods) {
            timeline = new double[periods];
            held = timeline;
        }
    }

    KernelRun(int periods, Vector[] results) {
        this.periods = periods;
        this.results = results;
    }

    /** Null where a function has no kernel, or anything is not a finite number. */
    @Nullable
    Vector run(List<Instruction> code, int[] inputs) {
        int last = code.size() - 1;
        for (int index = 0; ; index++) {
            Instruction instruction = code.get(index);
            Definition function = instruction.site().function();
            Kernel kernel = function.kernel();
            if (kernel == null || !load(instruction.arguments(), inputs, function.is(Trait.KERNEL_KEEPS_ERRORS))) {
                return null;
            }
            if (index == last) {
                double[] cells = new double[constant ? 1 : periods];
                kernel.run(this, instruction.arguments().size(), cells);
                int magnitude =
                        checked(magnitudeAfter(function, instruction.arguments().size()), cells);
                return magnitude < Magnitudes.UNSAFE ? Vector.within(magnitude, cells) : null;
            }
            Register register = register(instruction.register());
            register.magnitude =
                    magnitudeAfter(function, instruction.arguments().size());
            register.held = constant ? register.single : register.timeline;
            kernel.run(this, instruction.arguments().size(), register.held);
        }
    }

    @Override
    public double[] apply(int argument) {
        double[] cells = arguments[argument];
        return constant || cells.length > 1 ? cells : spread(cells[0], argument);
    }

    /** A register is looked over only before a kernel that could hide what is wrong with it. */
    private boolean load(List<Operand> operands, int[] inputs, boolean keepsErrors) {
        int count = operands.size();
        arguments = count > arguments.length ? new double[count][] : arguments;
        constant = true;
        largest = 0;
        sum = 0;
        for (int index = 0; index < count; index++) {
            Operand operand = operands.get(index);
            double[] cells;
            int magnitude;
            if (operand instanceof Operand.Register named) {
                Register register = registers[named.index()];
                cells = register.held;
                magnitude = keepsErrors ? register.magnitude : checked(register.magnitude, cells);
                if (!keepsErrors && magnitude >= Magnitudes.UNSAFE) {
                    return false;
                }
            } else {
                Vector values = operand instanceof Operand.Input input
                        ? results[inputs[input.index()]]
                        : ((Operand.Literal) operand).vector();
                if (!values.isAllNumbers()) {
                    return false;
                }
                cells = values.cells();
                magnitude = values.magnitude();
            }
            largest = Math.max(largest, magnitude);
            sum += magnitude;
            arguments[index] = cells;
            constant &= cells.length == 1;
        }
        return count > 0;
    }

    /** It is never negative, so an argument that may not be finite leaves the result so. */
    private int magnitudeAfter(Definition function, int count) {
        long magnitude = switch (function.meaning()) {
            case ADD, SUBTRACT -> largest + Integer.SIZE - Integer.numberOfLeadingZeros(count);
            case MULTIPLY -> sum + 1;
            case NEGATE, IF, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> largest;
            default -> Magnitudes.UNSAFE;
        };
        return (int) Math.min(magnitude, Magnitudes.UNSAFE);
    }

    private static int checked(int magnitude, double[] cells) {
        return magnitude < Magnitudes.UNSAFE ? magnitude : Magnitudes.of(cells);
    }

    private Register register(int index) {
        if (index >= registers.length) {
            registers = Arrays.copyOf(registers, 2 * index + 2);
        }
        if (registers[index] == null) {
            registers[index] = new Register(periods);
        }
        return registers[index];
    }

    private double[] spread(double number, int argument) {
        long bits = Double.doubleToRawLongBits(number);
        int place = (argument % Kernel.LIVE_ARGUMENTS << SPREAD_BITS)
                + (int) ((bits * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SPREAD_BITS));
        if (spread[place] == null) {
            spread[place] = new double[periods];
        }
        if (Double.doubleToRawLongBits(spread[place][0]) != bits) {
            Arrays.fill(spread[place], number);
        }
        return spread[place];
    }
}
