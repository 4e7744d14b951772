package dev.drivetree.engine.warning;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.RowSearch;
import dev.drivetree.engine.function.array.DatasourceFunctions;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

        private void narrow(RowSearch search, DataColumn cells) {
            if (value instanceof NumberValue number) {
                DatasourceFunctions.whereEqual(search, cells, number);
            } else {
                search.where(cells, test, text());
            }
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
        BitSet passed = new BitSet();
        IntStream.of(searchIn(table).rows()).forEach(passed::set);
        return passed;
    }

    /** For the cells of a node, which are too many to keep an answer for each. */
    RowSearch searchIn(DataTable table) {
        RowSearch search = new RowSearch(table);
        filters.forEach(filter -> filter.narrow(search, table.require(filter.column())));
        return search;
    }

    RowQuery and(RowQuery other) {
        return new RowQuery(
                Stream.concat(filters.stream(), other.filters.stream()).toList());
    }
}
