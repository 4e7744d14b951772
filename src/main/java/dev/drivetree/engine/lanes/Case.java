package dev.drivetree.engine.lanes;

import dev.drivetree.engine.value.Vector;
import java.util.List;

/**
 * One scenario or sample.
 *
 * @param inputs the values of the varied inputs, in their order
 * @param sample tells its random numbers from those of other cases
 */
public record Case(List<Vector> inputs, long sample) {}
