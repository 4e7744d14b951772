package dev.drivetree.engine.plan;

import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.script.Script;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import java.util.List;

/**
 * The unit of scheduling, whose result is kept between edits. Most nodes are one step. A function that reads other
 * periods is a step of its own, and so is each of its arguments: that is how a loop can pass through the middle of
 * a formula, and how the rest of that formula stays out of the loop.
 */
public sealed interface Step {
    List<Source> sources();

    /** Whether it takes random numbers. */
    default boolean draws() {
        return false;
    }

    /** Typed numbers, or an error found before running. */
    record Given(Vector vector) implements Step {
        @Override
        public List<Source> sources() {
            return List.of();
        }
    }

    record Computed(List<Instruction> code, List<Source> sources) implements Step {
        @Override
        public boolean draws() {
            return code.stream().anyMatch(instruction -> instruction.site().draws());
        }

        public Instruction last() {
            return code.get(code.size() - 1);
        }
    }

    /**
     * A Python node or a calculator.
     *
     * @param inputs how many of the sources are its arguments; one more is the model's seed
     */
    record Scripted(Node node, Script script, List<Source> sources, int inputs, long drawStream, boolean draws)
            implements Step {
        public Scripted inSample(long sample) {
            return draws ? new Scripted(node, script, sources, inputs, drawStream ^ sample, true) : this;
        }
    }

    /**
     * Another step that this one reads.
     *
     * @param step its index among that node's steps, or {@link #RESULT}
     */
    record Source(long node, int step, Reading reading, Span span) {
        public static final int RESULT = -1;

        boolean earlierOnly() {
            return reading == Reading.EARLIER_PERIODS;
        }

        boolean isSameEdge(Source other) {
            return node == other.node && step == other.step && reading == other.reading;
        }
    }
}
