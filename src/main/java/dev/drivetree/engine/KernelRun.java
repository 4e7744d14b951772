package dev.drivetree.engine;

import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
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

    private static final class Register {
        private final double[] single = new double[1];
        private final double[] timeline;
        private double[] held;

        Register(int periods) {
            timeline = new double[periods];
            held = timeline;
        }
    }

    KernelRun(int periods, Vector[] results) {
        this.periods = periods;
        this.results = results;
    }

    /** A sum is not finite where any term is not. Four of them keep the processor busy. */
    static boolean seemFinite(double[] cells) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int cell = 0;
        for (; cell + 3 < cells.length; cell += 4) {
            first += cells[cell];
            second += cells[cell + 1];
            third += cells[cell + 2];
            fourth += cells[cell + 3];
        }
        for (; cell < cells.length; cell++) {
            first += cells[cell];
        }
        return Double.isFinite(first + second + third + fourth);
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
                return seemFinite(cells) ? new Vector(cells) : null;
            }
            Register register = register(instruction.register());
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
        for (int index = 0; index < count; index++) {
            Operand operand = operands.get(index);
            double[] cells;
            if (operand instanceof Operand.Register register) {
                cells = registers[register.index()].held;
                if (!keepsErrors && !seemFinite(cells)) {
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
            }
            arguments[index] = cells;
            constant &= cells.length == 1;
        }
        return count > 0;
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
