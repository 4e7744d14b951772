package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import org.jspecify.annotations.Nullable;

/**
 * One row of the sheet Model: a node without dimensions, or a cell, a subtotal or the total of one that has some.
 *
 * @param definition null for a total and a subtotal
 */
record ResultRow(NamedResult result, Row row, @Nullable CellDefinition definition) {
    Node node() {
        return result.node();
    }

    boolean isTotal() {
        return definition == null;
    }

    /** Whether it is a part of the total above it. */
    boolean hasItems() {
        return !result.address().items().isEmpty();
    }

    boolean isTypedOver(int period) {
        return definition != null && !definition.typedOver().isBlank(period);
    }

    RowContent holding(RowContent.Role role, Evaluation evaluation, RowContent.Cells cells) {
        return new RowContent(
                row, result.name(), node().get(Field.UNIT), role, evaluation.values(result.address()), cells);
    }
}
