package dev.drivetree.data;

import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of a load, or of all the loads of a datasource. */
public record Schema(List<Heading> columns) {
    public static final Schema NONE = new Schema(List.of());
    /** Says what did not fit in a row. Only the loads that had such rows have it. */
    public static final String FLAG_COLUMN = "Misfits";

    /** @param blank it has no values, so its type is only a guess and gives way to any other */
    public record Heading(String name, ColumnType type, boolean blank) {}

    public static Schema of(DataTable table) {
        return new Schema(table.columns().stream()
                .map(column -> new Heading(
                        column.name(),
                        column.type(),
                        IntStream.range(0, column.size()).allMatch(column::isEmpty)))
                .toList());
    }

    public List<String> names() {
        return columns.stream().map(Heading::name).toList();
    }

    /**
     * Columns are matched by name, in any order.
     *
     * @throws DataException where a column is missing, new, or of another type
     */
    public Schema joinedBy(Schema next) {
        if (columns.isEmpty()) {
            return next;
        }
        refuseAny(lacking(next, this), "lacks");
        refuseAny(lacking(this, next), "adds");
        List<Heading> joined = new ArrayList<>(columns);
        for (Heading heading : next.columns) {
            int index = Names.indexOf(names(), heading.name());
            if (index < 0) {
                joined.add(heading);
            } else {
                joined.set(index, common(joined.get(index), heading));
            }
        }
        return new Schema(joined);
    }

    /** The type to read a file's column as, where it was detected as one that would not join these. */
    public Optional<ColumnType> typeToImpose(DataColumn column) {
        int index = Names.indexOf(names(), column.name());
        return Optional.ofNullable(index < 0 ? null : columns.get(index))
                .filter(known -> !known.blank() && !agree(known.type(), column.type()))
                .map(known -> known.type() == ColumnType.INTEGER ? ColumnType.FLOAT : known.type());
    }

    private static boolean agree(ColumnType one, ColumnType other) {
        return one == other || Set.of(one, other).equals(Set.of(ColumnType.INTEGER, ColumnType.FLOAT));
    }

    private static List<String> lacking(Schema schema, Schema wanted) {
        List<String> present = schema.names();
        return wanted.names().stream()
                .filter(name -> !name.equals(FLAG_COLUMN) && Names.indexOf(present, name) < 0)
                .toList();
    }

    private static void refuseAny(List<String> names, String verb) {
        if (!names.isEmpty()) {
            throw new DataException("Against the other loads, this file " + verb + " the column"
                    + (names.size() > 1 ? "s " : " ") + Spelling.listed(names)
                    + ". All loads need the same columns; to change them, replace everything.");
        }
    }

    private static Heading common(Heading known, Heading next) {
        if (next.blank() || known.blank()) {
            return next.blank() ? known : new Heading(known.name(), next.type(), false);
        }
        if (known.type() == next.type()) {
            return known;
        }
        if (!agree(known.type(), next.type())) {
            throw new DataException("The column “" + known.name() + "” is " + Json.word(next.type())
                    + " in this file, but " + Json.word(known.type())
                    + " in the other loads. Change its type, or replace everything.");
        }
        return new Heading(known.name(), ColumnType.FLOAT, false);
    }
}
