package dev.drivetree.engine.plan;

import dev.drivetree.engine.function.CallSite;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Collects one step's instructions, and reuses a register as soon as its value has been read. */
final class StepBuilder {
    /** Nearly all operands are among these. Shared, they stay in the processor's cache. */
    private static final int SHARED = 16;

    private static final List<Operand.Input> INPUTS =
            IntStream.range(0, SHARED).mapToObj(Operand.Input::new).toList();
    private static final List<Operand.Register> REGISTERS =
            IntStream.range(0, SHARED).mapToObj(Operand.Register::new).toList();

    private final List<Instruction> code = new ArrayList<>();
    private final List<Step.Source> sources = new ArrayList<>();
    private final BitSet registersInUse = new BitSet();

    Operand read(Step.Source source) {
        int index = sources.size();
        sources.add(source);
        return index < SHARED ? INPUTS.get(index) : new Operand.Input(index);
    }

    Operand.Register emit(CallSite site, List<Operand> arguments) {
        // Taken before the arguments are freed: a failed cell is explained by reading them again.
        int register = registersInUse.nextClearBit(0);
        registersInUse.set(register);
        for (Operand argument : arguments) {
            if (argument instanceof Operand.Register used) {
                registersInUse.clear(used.index());
            }
        }
        code.add(new Instruction(site, List.copyOf(arguments), register));
        return register < SHARED ? REGISTERS.get(register) : new Operand.Register(register);
    }

    Step build() {
        return new Step.Computed(List.copyOf(code), List.copyOf(sources));
    }
}
