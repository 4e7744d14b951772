package dev.drivetree.engine.plan;

import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.script.Script;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    default Shape shape() {
        return Shape.SINGLE;
    }

    default Step inCell(int cell) {
        return this;
    }

    /** Stands for one step in each cell, and each of those has a slot. Cells that are worked out alike share their step. */
    final class ByCell implements Step {
        private final Shape shape;
        private final Step[] cells;

        /** Takes the array over. */
        ByCell(Shape shape, Step[] cells) {
            this.shape = shape;
            this.cells = cells;
        }

        @Override
        public Shape shape() {
            return shape;
        }

        @Override
        public Step inCell(int cell) {
            return cells[cell];
        }

        /** Each step that any cell reads, once for each place in the formula. */
        @Override
        public List<Source> sources() {
            return distinct()
                    .flatMap(step -> step.sources().stream())
                    .map(source -> source.reading(CellLookup.FIRST))
                    .distinct()
                    .toList();
        }

        @Override
        public boolean draws() {
            return distinct().anyMatch(Step::draws);
        }

        ByCell with(int cell, Step step) {
            Step[] changed = cells.clone();
            changed[cell] = step;
            return new ByCell(shape, changed);
        }

        @SuppressWarnings("ReferenceEquality") // neighbours mostly share their step
        private Stream<Step> distinct() {
            return IntStream.range(0, cells.length)
                    .filter(cell -> cell == 0 || cells[cell] != cells[cell - 1])
                    .mapToObj(this::inCell);
        }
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
     * @param cells which of that step's cells each of this one's reads
     */
    record Source(long node, int step, Reading reading, Span span, CellLookup cells) {
        public static final int RESULT = -1;

        Source(long node, int step, Reading reading, Span span) {
            this(node, step, reading, span, CellLookup.FIRST);
        }

        Source reading(CellLookup others) {
            return new Source(node, step, reading, span, others);
        }

        boolean earlierOnly() {
            return reading == Reading.EARLIER_PERIODS;
        }

        boolean isSameEdge(Source other, int cell) {
            return node == other.node
                    && step == other.step
                    && reading == other.reading
                    && cells.at(cell) == other.cells.at(cell);
        }
    }
}
