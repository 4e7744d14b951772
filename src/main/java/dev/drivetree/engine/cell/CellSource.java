package dev.drivetree.engine.cell;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.value.Value;
import java.util.List;

/** Where one cell of a part of a formula gets its value, for the parts whose cells are not all worked out alike. */
public sealed interface CellSource {
    record Known(Value value) implements CellSource {}

    /** @param cell in the operand's own shape */
    record Read(BoundExpression operand, int cell) implements CellSource {}

    /** @param cells in the operand's own shape; they are the function's arguments */
    record Combined(CallSite site, BoundExpression operand, List<Integer> cells) implements CellSource {}
}
