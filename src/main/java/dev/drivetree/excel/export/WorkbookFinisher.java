package dev.drivetree.excel.export;

import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Copies fastexcel's file and adds what that library cannot write: each formula's result, which previews and Excel's
 * protected view show, names with a relative column, and the request to recalculate on opening.
 */
final class WorkbookFinisher {
    private final WorkbookContents contents;
    private final XMLStreamReader in;
    private final XMLStreamWriter out;
    private final List<RowContent> lines;
    private int row;
    private String cell = "";
    private int formulas;
    private @Nullable Value result;

    private WorkbookFinisher(WorkbookContents contents, List<RowContent> lines, InputStream from, OutputStream to)
            throws XMLStreamException {
        XMLInputFactory inputs = XMLInputFactory.newFactory();
        inputs.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        this.contents = contents;
        this.lines = lines;
        this.in = inputs.createXMLStreamReader(from);
        this.out = XMLOutputFactory.newFactory().createXMLStreamWriter(to, "UTF-8");
    }

    /** Leaves the stream open. */
    static void copy(Path draft, WorkbookContents contents, OutputStream target) throws IOException {
        Map<String, List<RowContent>> amended = new HashMap<>();
        amended.put("xl/workbook.xml", List.of());
        amended.put("xl/worksheets/sheet1.xml", contents.linesOf(Sheet.MODEL));
        if (!contents.linesOf(Sheet.WORKINGS).isEmpty()) {
            amended.put("xl/worksheets/sheet2.xml", contents.linesOf(Sheet.WORKINGS));
        }
        try (ZipFile source = new ZipFile(draft.toFile());
                ZipOutputStream zip = new ZipOutputStream(leftOpen(target))) {
            for (ZipEntry entry : Collections.list(source.entries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                List<RowContent> lines = amended.get(entry.getName());
                try (InputStream part = source.getInputStream(entry);
                        OutputStream copy = leftOpen(zip)) {
                    if (lines == null) {
                        part.transferTo(copy);
                    } else {
                        new WorkbookFinisher(contents, lines, part, copy).amend();
                    }
                }
            }
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    private static OutputStream leftOpen(OutputStream stream) {
        return new BufferedOutputStream(stream) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    private void amend() throws XMLStreamException {
        out.writeStartDocument("UTF-8", "1.0");
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start();
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end();
            } else if (in.isCharacters()) {
                out.writeCharacters(in.getText());
            }
        }
        out.writeEndDocument();
        out.flush();
    }

    private void start() throws XMLStreamException {
        String element = in.getLocalName();
        out.writeStartElement(element);
        for (int index = 0; index < in.getNamespaceCount(); index++) {
            out.writeNamespace(Objects.requireNonNullElse(in.getNamespacePrefix(index), ""), in.getNamespaceURI(index));
        }
        for (int index = 0; index < in.getAttributeCount(); index++) {
            String prefix = in.getAttributePrefix(index);
            if (prefix == null || prefix.isEmpty()) {
                out.writeAttribute(in.getAttributeLocalName(index), in.getAttributeValue(index));
            } else {
                out.writeAttribute(
                        prefix,
                        in.getAttributeNamespace(index),
                        in.getAttributeLocalName(index),
                        in.getAttributeValue(index));
            }
        }
        if (element.equals("row")) {
            row = Integer.parseInt(in.getAttributeValue(null, "r"));
            if (folds() && row > 1 && contents.layout().rows().get(row - 2).hasItems()) {
                out.writeAttribute("outlineLevel", "1");
            }
        } else if (element.equals("sheetFormatPr") && folds()) {
            out.writeAttribute("outlineLevelRow", "1");
        } else if (element.equals("c")) {
            startCell();
        } else if (element.equals("f")) {
            shareWithItself();
        }
    }

    /** Whether cells fold away under their totals. fastexcel's own groups repeat a row wherever the sheet is flushed. */
    private boolean folds() {
        return contents.hasDimensions()
                && !lines.isEmpty()
                && lines.get(0).row().sheet() == Sheet.MODEL;
    }

    /**
     * LibreOffice ignores the request to recalculate and trusts the stored result of a plain formula, which is stale
     * once a script has changed an input. It does recalculate a shared formula, even one of a single cell.
     */
    private void shareWithItself() throws XMLStreamException {
        out.writeAttribute("t", "shared");
        out.writeAttribute("ref", cell);
        out.writeAttribute("si", String.valueOf(formulas++));
    }

    private void startCell() throws XMLStreamException {
        cell = in.getAttributeValue(null, "r");
        int period = Sheet.periodAt(cell);
        // fastexcel gives every cell a type, unless it holds a formula.
        boolean isFormula = row > 1 && period >= 0 && in.getAttributeValue(null, "t") == null;
        Vector values = isFormula ? lines.get(row - 2).values() : null;
        result = values == null ? null : values.get(period);
        if (result != null && !(result instanceof NumberValue)) {
            out.writeAttribute("t", result instanceof ErrorValue ? "e" : "str");
        }
    }

    private void end() throws XMLStreamException {
        String element = in.getLocalName();
        if (element.equals("definedNames")) {
            writeNames();
        } else if (element.equals("workbook")) {
            out.writeEmptyElement("calcPr");
            out.writeAttribute("fullCalcOnLoad", "1");
        } else if (element.equals("c") && result != null) {
            out.writeStartElement("v");
            out.writeCharacters(spelling(result));
            out.writeEndElement();
        }
        out.writeEndElement();
    }

    private void writeNames() throws XMLStreamException {
        for (Map.Entry<String, String> name :
                contents.layout().names().meanings().entrySet()) {
            out.writeStartElement("definedName");
            out.writeAttribute("name", name.getKey());
            out.writeCharacters(name.getValue());
            out.writeEndElement();
        }
    }

    private static String spelling(Value value) {
        if (value instanceof NumberValue number) {
            return String.valueOf(number.number() + 0.0);
        }
        if (value instanceof ErrorValue error) {
            return CellValues.code(error);
        }
        return CellValues.text(value instanceof TextValue text ? text.text() : value.describe());
    }
}
