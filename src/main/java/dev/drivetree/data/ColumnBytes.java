package dev.drivetree.data;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tech.tablesaw.api.StringColumn;

/**
 * A run of a column's cells as bytes, all little-endian: a 64-bit integer or a double for each number, and for texts
 * each one's 32-bit length followed by all of their UTF-8. The database holds these and Python takes them, so the layout never changes.
 */
public final class ColumnBytes {
    private ColumnBytes() {}

    public static byte[] of(DataColumn column, int first, int end) {
        if (!column.hasNumbers()) {
            return ofTexts(IntStream.range(first, end).mapToObj(column::text).toList());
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
            return DataColumn.ofReals(name, readReals(block, rows));
        }
        long[] wholes = new long[rows];
        littleEndian(block).asLongBuffer().get(wholes);
        return DataColumn.ofWholes(name, type, wholes);
    }

    public static double[] readReals(byte[] block, int rows) {
        requireSound(block.length == (long) rows * Double.BYTES);
        double[] reals = new double[rows];
        littleEndian(block).asDoubleBuffer().get(reals);
        return reals;
    }

    public static byte[] ofReals(double[] reals) {
        byte[] block = new byte[reals.length * Double.BYTES];
        littleEndian(block).asDoubleBuffer().put(reals);
        return block;
    }

    public static void readTexts(byte[] block, int rows, Consumer<String> each) {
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

    public static byte[] ofTexts(List<String> cells) {
        ByteBuffer lengths = littleEndian(new byte[cells.size() * Integer.BYTES]);
        ByteArrayOutputStream texts = new ByteArrayOutputStream();
        for (String cell : cells) {
            byte[] text = cell.getBytes(StandardCharsets.UTF_8);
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
