package dev.drivetree.engine.warning;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.RowTests;
import dev.drivetree.engine.function.array.DatasourceFunctions;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows that pass some filters. Its answer is shared, so it is never changed. */
record RowQuery(List<Filter> filters) implements TableFindings.Question<BitSet> {
    /** @param value a number or a text */
    record Filter(String column, Comparison test, Value value) {
        static Filter of(RowFilter filter) {
            return new Filter(filter.column(), filter.test(), new TextValue(filter.value()));
        }

        static Filter filled(String column) {
            return new Filter(column, Comparison.NOT_EQUAL, new TextValue(""));
        }

        String text() {
            return value instanceof NumberValue number ? Decimals.plain(number.number()) : ((TextValue) value).text();
        }

        /** As in: Account “Rent”. */
        String words() {
            return column
                    + (test == Comparison.EQUAL ? "" : " " + test.symbol())
                    + (text().isEmpty() ? " empty" : " “" + text() + "”");
        }

        private IntPredicate on(DataColumn cells) {
            return value instanceof NumberValue number
                    ? DatasourceFunctions.equalTo(cells, number)
                    : RowTests.of(cells, test, text());
        }
    }

    BitSet rowsIn(DataTable table) {
        return TableFindings.ask(table, this);
    }

    String words() {
        return filters.stream().map(Filter::words).collect(Collectors.joining(" and "));
    }

    @Override
    public BitSet answer(DataTable table) {
        IntStream rows = IntStream.range(0, table.rowCount());
        for (Filter filter : filters) {
            rows = rows.filter(filter.on(table.require(filter.column())));
        }
        BitSet passed = new BitSet();
        rows.forEach(passed::set);
        return passed;
    }
}
