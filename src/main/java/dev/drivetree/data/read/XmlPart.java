package dev.drivetree.data.read;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams one XML part of a workbook. Names are matched without their namespace, which differs in Strict files. */
final class XmlPart implements Closeable {
    /** The parser holds a whole tag or text in memory, and every open element. */
    private static final int LONGEST_TOKEN = 4_000_000;

    private static final int DEEPEST = 100;
    private static final int LONGEST_ATTRIBUTE = 1_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private final long size;
    private long read;
    private long readAtLastToken;
    private int depth;

    XmlPart(XMLInputFactory factory, InputStream content, long size, IntConsumer onRead) throws XMLStreamException {
        this.size = size;
        this.bytes = new FilterInputStream(content) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                read += Math.max(count, 0);
                onRead.accept(Math.max(count, 0));
                ReadLimits.require(read - readAtLastToken, LONGEST_TOKEN, "bytes in one piece of a workbook");
                return count;
            }
        };
        this.xml = factory.createXMLStreamReader(bytes);
    }

    /** Moves to the next start tag; false at the end of the part. */
    boolean nextElement() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next start tag inside the element at that depth; false at that element's end. */
    boolean nextWithin(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty where there is none. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                String value = xml.getAttributeValue(index);
                return value.substring(0, Math.min(value.length(), LONGEST_ATTRIBUTE));
            }
        }
        return "";
    }

    /** The text up to the end of this element. */
    String text() throws XMLStreamException {
        String text = "";
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = joined(text, xml.getText());
            }
        }
        return text;
    }

    /** The runs of a string item as one text, without the phonetic guides. */
    String richText() throws XMLStreamException {
        String text = "";
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                text = joined(text, text());
            } else if (is("rPh")) {
                text();
            }
        }
        return unescaped(text);
    }

    /** Excel writes a carriage return as _x000D_, and so on. */
    static String unescaped(String text) {
        String plain = text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
        return plain.indexOf('\r') < 0 ? plain : plain.replace("\r\n", "\n").replace('\r', '\n');
    }

    double shareRead() {
        return Math.min(1, (double) read / Math.max(1, size));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private static String joined(String start, String rest) {
        ReadLimits.require((long) start.length() + rest.length(), ReadLimits.CELL_LENGTH, "characters in a cell");
        return start.isEmpty() ? rest : start + rest;
    }

    private int next() throws XMLStreamException {
        readAtLastToken = read;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new XMLStreamException("Elements nest too deeply");
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }
}
