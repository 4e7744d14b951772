package dev.drivetree.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.testing.Tables;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Groups and Tablesaw's selections must find the same rows as a test of each row. */
class RowSearchTest {
    private static final List<String> NAMES =
            List.of("Leeds", "LEEDS", "leeds ", "", "Straße", "STRASSE", "İz", "iz", "Σς", "σσ", "𐐀", "𐐨", "7");
    private static final List<String> NUMBERS = List.of("", "0", "-0", "7", "007", "+7", "-3", "7.0", "2.5");

    private final Random random = new Random(14);
    private final DataTable table = new DataTable(List.of(
            DataColumn.ofTexts(
                    "name", IntStream.range(0, 400).mapToObj(row -> pick(NAMES)).toArray(String[]::new)),
            DataColumn.ofWholes(
                    "code",
                    ColumnType.INTEGER,
                    IntStream.range(0, 400)
                            .mapToLong(row -> pick(List.of(0L, 7L, -3L, DataColumn.EMPTY)))
                            .toArray()),
            DataColumn.ofReals(
                    "amount",
                    IntStream.range(0, 400)
                            .mapToDouble(row -> pick(List.of(0.0, -0.0, 7.0, 2.5, Double.NaN)))
                            .toArray()),
            DataColumn.ofWholes(
                    "date",
                    ColumnType.DATETIME,
                    IntStream.range(0, 400)
                            .mapToLong(row -> row % 9 == 0 ? DataColumn.EMPTY : random.nextInt(40) * Micros.PER_DAY)
                            .toArray())));

    @Test
    void findsWhatAScanFinds() {
        int found = 0;
        for (int round = 0; round < 600; round++) {
            List<RowFilter> filters =
                    Stream.generate(this::filter).limit(1 + random.nextInt(2)).toList();
            RowSearch search = new RowSearch(table);
            IntPredicate all = row -> true;
            for (RowFilter filter : filters) {
                search.where(table.require(filter.column()), filter.test(), filter.value());
                all = all.and(RowTests.of(table.require(filter.column()), filter.test(), filter.value()));
            }
            int[] expected = IntStream.range(0, table.rowCount()).filter(all).toArray();
            found += expected.length;

            assertThat(search.rows()).as("%s", filters).isEqualTo(expected);
            assertThat(search.byDate(table.require("date")).rows())
                    .as("%s", filters)
                    .isEqualTo(IntStream.of(table.require("date").dateIndex().rows())
                            .filter(all)
                            .toArray());
            assertThat(Tables.cells(
                            Loads.of(List.of(new Loads.Load("1", table))).select(List.of(), filters)))
                    .as("%s", filters)
                    .isEqualTo(Tables.cells(table.rows(expected)));
        }
        assertThat(found).isGreaterThan(10_000);
    }

    @Test
    void aWorkedOutNumberFindsItsCode() {
        DataColumn codes = table.require("code");

        assertThat(new RowSearch(table).where(codes, -3).rows())
                .isNotEmpty()
                .isEqualTo(new RowSearch(table)
                        .where(codes, Comparison.EQUAL, "-3")
                        .rows());
        assertThat(new RowSearch(table).where(codes, 7.5).rows()).isEmpty();
    }

    @Test
    void aGroupIsFoundWithoutLookingAtTheOtherRows() {
        DataColumn shops = DataColumn.ofTexts(
                "shop",
                IntStream.range(0, 50_000)
                        .mapToObj(row -> "Shop " + row % 1_000)
                        .toArray(String[]::new));
        DataTable till = new DataTable(List.of(shops));
        RowGroups groups = till.groupedBy(List.of(shops), null);

        assertThat(till.groupedBy(List.of(shops), null)).isSameAs(groups);
        assertThat(IntStream.range(0, 1_000)
                        .mapToLong(shop -> groups.candidates(RowGroups.combined(0, RowGroups.hash("shop " + shop)))
                                .count())
                        .sum())
                .isBetween(50_000L, 60_000L);
    }

    private RowFilter filter() {
        String column = pick(List.of("name", "code", "amount"));
        return new RowFilter(
                column,
                random.nextBoolean() ? Comparison.EQUAL : pick(List.of(Comparison.values())),
                pick(column.equals("name") ? NAMES : NUMBERS));
    }

    private <T> T pick(List<T> from) {
        return from.get(random.nextInt(from.size()));
    }
}
