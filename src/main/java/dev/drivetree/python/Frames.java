package dev.drivetree.python;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.EndianUtils;

/** Messages to and from a worker: the length of a JSON header and a count of buffers, the header, then the buffers. */
final class Frames {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private static final int MOST_HEADER_BYTES = 16_000_000;
    private static final int MOST_BUFFERS = 100_000;
    private static final long MOST_BYTES = 200_000_000;

    private final InputStream in;
    private final OutputStream out;

    record Frame(JsonNode header, List<byte[]> buffers) {}

    /** A reply that no sound worker sends. People's code can write to the connection, so any byte may arrive. */
    static final class GarbledException extends IOException {
        private static final long serialVersionUID = 1L;

        GarbledException(String what) {
            super(what);
        }
    }

    Frames(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in, 1 << 16);
        this.out = new BufferedOutputStream(out, 1 << 16);
    }

    static void expect(boolean sound, String what) throws GarbledException {
        if (!sound) {
            throw new GarbledException(what);
        }
    }

    void write(Frame frame) throws IOException {
        byte[] header = MAPPER.writeValueAsBytes(frame.header());
        EndianUtils.writeSwappedInteger(out, header.length);
        EndianUtils.writeSwappedInteger(out, frame.buffers().size());
        out.write(header);
        for (byte[] buffer : frame.buffers()) {
            EndianUtils.writeSwappedInteger(out, buffer.length);
            // In pieces, because a channel copies each write whole into memory outside the heap, and keeps that.
            for (int at = 0; at < buffer.length; at += 1 << 16) {
                out.write(buffer, at, Math.min(1 << 16, buffer.length - at));
            }
        }
        out.flush();
    }

    Frame read() throws IOException {
        int length = length(MOST_HEADER_BYTES);
        int count = length(MOST_BUFFERS);
        JsonNode header;
        try {
            header = MAPPER.readTree(bytes(length));
        } catch (JsonProcessingException | CharConversionException notJson) {
            throw new GarbledException("no JSON");
        }
        List<byte[]> buffers = new ArrayList<>();
        long room = MOST_BYTES;
        while (buffers.size() < count) {
            byte[] buffer = bytes(length(room));
            room -= buffer.length;
            buffers.add(buffer);
        }
        return new Frame(header, buffers);
    }

    private int length(long most) throws IOException {
        int length = EndianUtils.readSwappedInteger(bytes(Integer.BYTES), 0);
        expect(length >= 0 && length <= most, "too large");
        return length;
    }

    /** Memory is taken as the bytes arrive, and not on the worker's word. */
    private byte[] bytes(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }
}
