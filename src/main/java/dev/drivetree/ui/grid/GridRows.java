package dev.drivetree.ui.grid;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.rollup.PeriodGroups;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Grid as it stood at one moment, for a download. Numbers keep every digit. */
record GridRows(List<Node> nodes, PeriodGroups columns, Evaluation evaluation, List<RollUp> methods) implements Rows {
    private static final List<String> LEADING = List.of("Node", "Unit");
    private static final NumberDisplay DISPLAY = new NumberDisplay(Locale.ROOT);

    @Override
    public List<String> header() {
        return Stream.concat(
                        LEADING.stream(), IntStream.range(0, columns.count()).mapToObj(columns::label))
                .toList();
    }

    @Override
    public int count() {
        return nodes.size();
    }

    @Override
    public Object cell(int row, int column) {
        Node node = nodes.get(row);
        if (column < LEADING.size()) {
            return column == 0 ? node.name() : node.get(Field.UNIT);
        }
        Value value = columns.rollUp(evaluation.values(node.address()), column - LEADING.size(), methods.get(row));
        return value instanceof NumberValue number ? (Object) number.number() : DISPLAY.full(value, node);
    }
}
