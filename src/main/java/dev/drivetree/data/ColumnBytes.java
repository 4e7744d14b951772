package dev.drivetree.data;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import tech.tablesaw.api.StringColumn;

/**
 * A run of a column's cells as bytes, all little-endian: a 64-bit integer or a double for each number, and for texts
 * each one's 32-bit length followed by all of their UTF-8. The database holds these, so the layout never changes.
 */
public final class ColumnBytes {
    private ColumnBytes() {}

    public static byte[] of(DataColumn column, int first, int end) {
        if (!column.hasNumbers()) {
            return ofTexts(column, first, end);
        }
        byte[] block = new byte[(end - first) * Long.BYTES];
        ByteBuffer bytes = littleEndian(block);
        for (int row = first; row < end; row++) {
            if (column.type() == ColumnType.FLOAT) {
                bytes.putDouble(column.number(row));
            } else {
                bytes.putLong(column.whole(row));
            }
        }
        return block;
    }

    /** @throws DataException where the bytes do not hold that many cells */
    public static DataColumn read(String name, ColumnType type, byte[] block, int rows) {
        if (type.storage() == ColumnType.Storage.TEXT) {
            StringColumn texts = StringColumn.create("");
            readTexts(block, rows, texts::append);
            return DataColumn.of(name, type, texts);
        }
        requireSound(block.length == (long) rows * Long.BYTES);
        if (type == ColumnType.FLOAT) {
            double[] reals = new double[rows];
            littleEndian(block).asDoubleBuffer().get(reals);
            return DataColumn.ofReals(name, reals);
        }
        long[] wholes = new long[rows];
        littleEndian(block).asLongBuffer().get(wholes);
        return DataColumn.ofWholes(name, type, wholes);
    }

    static void readTexts(byte[] block, int rows, Consumer<String> each) {
        requireSound(rows >= 0 && rows <= block.length / Integer.BYTES);
        ByteBuffer lengths = littleEndian(block);
        int at = rows * Integer.BYTES;
        for (int row = 0; row < rows; row++) {
            int length = lengths.getInt();
            requireSound(length >= 0 && length <= block.length - at);
            each.accept(new String(block, at, length, StandardCharsets.UTF_8));
            at += length;
        }
    }

    private static byte[] ofTexts(DataColumn column, int first, int end) {
        ByteBuffer lengths = littleEndian(new byte[(end - first) * Integer.BYTES]);
        ByteArrayOutputStream texts = new ByteArrayOutputStream();
        for (int row = first; row < end; row++) {
            byte[] text = column.text(row).getBytes(StandardCharsets.UTF_8);
            lengths.putInt(text.length);
            texts.writeBytes(text);
        }
        return ByteBuffer.allocate(lengths.capacity() + texts.size())
                .put(lengths.rewind())
                .put(texts.toByteArray())
                .array();
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void requireSound(boolean sound) {
        if (!sound) {
            throw new DataException("A column's bytes are damaged.");
        }
    }
}
