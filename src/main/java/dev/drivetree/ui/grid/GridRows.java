package dev.drivetree.ui.grid;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.workbench.Results;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The Grid as it stood at one moment, for a download. Numbers keep every digit. */
record GridRows(List<Node> nodes, List<PeriodRange> columns, Results results) implements Rows {
    private static final List<String> LEADING = List.of("Node", "Unit");
    private static final NumberDisplay DISPLAY = new NumberDisplay(Locale.ROOT);

    @Override
    public List<String> header() {
        return Stream.concat(LEADING.stream(), columns.stream().map(PeriodRange::label))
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
        Value value = results.value(node.address(), columns.get(column - LEADING.size()));
        return value instanceof NumberValue number ? (Object) number.number() : DISPLAY.full(value, node);
    }
}
