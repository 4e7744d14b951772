package dev.drivetree.engine.value;

/** How much memory a value takes, in numbers. */
public final class MemorySize {
    private static final int BYTES_PER_NUMBER = 8;

    private MemorySize() {}

    public static long of(Value value) {
        if (value instanceof ArrayValue array) {
            return array.weight();
        }
        if (value instanceof TableValue table) {
            return (long) table.table().rowCount() * table.table().columns().size();
        }
        if (value instanceof TablesValue list) {
            return list.tables().stream().mapToLong(MemorySize::of).sum();
        }
        if (value instanceof DictValue dict) {
            return dict.values().stream()
                    .mapToLong(item -> BYTES_PER_NUMBER + of(item))
                    .sum();
        }
        return value instanceof TextValue text ? 1 + text.text().length() / BYTES_PER_NUMBER : 1;
    }
}
