package dev.drivetree.engine.warning;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.warning.RowQuery.Filter;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which of some filters that no row passes is at fault, and what it probably meant. */
public final class NearestValues {
    private static final int MOST_COMPARED = 10_000;

    private NearestValues() {}

    /**
     * @param filter its place among the filters
     * @param wayOut a sentence
     */
    record Diagnosis(int filter, @Nullable String nearest, String wayOut) {}

    private record Blame(RowQuery query) implements TableFindings.Question<Diagnosis> {
        @Override
        public Diagnosis answer(DataTable table) {
            List<Filter> filters = query.filters();
            int faulty = filters.size() - 1;
            for (int index = filters.size() - 1; index >= 0; index--) {
                faulty = new RowQuery(List.of(filters.get(index))).rowsIn(table).isEmpty() ? index : faulty;
            }
            List<Filter> others = new ArrayList<>(filters);
            Filter filter = others.remove(faulty);
            RowQuery rest = new RowQuery(new RowQuery(others).rowsIn(table).isEmpty() ? List.of() : others);
            DataColumn column = table.require(filter.column());
            List<String> values = rest.rowsIn(table).stream()
                    .filter(row -> !column.isEmpty(row))
                    .mapToObj(TypedValues.texts(column))
                    .distinct()
                    .limit(MOST_COMPARED)
                    .toList();
            boolean spelt = filter.test() == Comparison.EQUAL
                    && (column.type() == ColumnType.TEXT || column.type() == ColumnType.INTEGER);
            String nearest = spelt ? nearest(filter.text(), values).orElse(null) : null;
            String known =
                    values.isEmpty() ? "That column is empty." : "The column has " + Spelling.listed(values) + ".";
            return new Diagnosis(faulty, nearest, nearest == null ? known : "Did you mean “" + nearest + "”?");
        }
    }

    /** A datasource node's filter with the nearest value, where no row passes it and some value is near. */
    public static Optional<RowFilter> inPlaceOf(RowFilter filter, DataTable table) {
        RowQuery query = new RowQuery(List.of(Filter.of(filter)));
        try {
            return query.rowsIn(table).isEmpty()
                    ? Optional.ofNullable(of(query, table).nearest())
                            .map(value -> new RowFilter(filter.column(), filter.test(), value))
                    : Optional.empty();
        } catch (DataException shownAsAnError) {
            return Optional.empty();
        }
    }

    static Diagnosis of(RowQuery query, DataTable table) {
        return TableFindings.ask(table, new Blame(query));
    }

    /** A slip of the keys, or else a part of a longer name, as Rent is of 469 - Rent. */
    private static Optional<String> nearest(String typed, List<String> values) {
        String key = Names.key(typed);
        return key.isEmpty()
                ? Optional.empty()
                : Spelling.closest(typed, values)
                        .or(() -> values.stream()
                                .filter(value ->
                                        key.length() > 2 && Names.key(value).contains(key))
                                .min(Comparator.comparingInt(String::length)));
    }
}
