package dev.drivetree.testing;

import dev.drivetree.excel.export.ExcelExport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A workbook, read straight from its XML so that formulas, types and stored results can all be seen. */
public final class XlsxFile {
    private final Map<String, String> parts = new LinkedHashMap<>();

    /** @param value a Double, a String, a Boolean, an {@link ErrorCode}, or null */
    public record Cell(
            String address,
            @Nullable String formula,
            @Nullable Object value,
            int style) {}

    public record ErrorCode(String code) {}

    public XlsxFile(byte[] file) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    public static XlsxFile of(ExcelExport export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(out);
        return new XlsxFile(out.toByteArray());
    }

    public String part(String name) {
        return Objects.requireNonNull(parts.get(name), name);
    }

    public List<String> sheetNames() {
        return elements(root("xl/workbook.xml"), "sheet").stream()
                .map(sheet -> sheet.getAttribute("name"))
                .toList();
    }

    public Map<String, String> definedNames() {
        return elements(root("xl/workbook.xml"), "definedName").stream()
                .collect(Collectors.toMap(name -> name.getAttribute("name"), Element::getTextContent));
    }

    public String formatOf(Cell cell) {
        Element styles = root("xl/styles.xml");
        String id = elements(elements(styles, "cellXfs").get(0), "xf")
                .get(cell.style())
                .getAttribute("numFmtId");
        return elements(styles, "numFmt").stream()
                .filter(format -> format.getAttribute("numFmtId").equals(id))
                .map(format -> format.getAttribute("formatCode"))
                .findFirst()
                .orElse("General");
    }

    public List<List<Cell>> rows(String sheet) {
        List<String> shared = elements(root("xl/sharedStrings.xml"), "si").stream()
                .map(Element::getTextContent)
                .toList();
        return elements(root(partOf(sheet)), "row").stream()
                .map(row -> elements(row, "c").stream()
                        .map(cell -> cell(cell, shared))
                        .toList())
                .toList();
    }

    /** The rows of the sheet Model, by what column A says. */
    public Map<String, List<Cell>> nodeRows() {
        return rows("Model").stream()
                .skip(1)
                .collect(Collectors.toMap(row -> String.valueOf(row.get(0).value()), row -> row));
    }

    /** Types over a constant of the sheet Model. The stored results of formulas stay as they were. */
    public void overwrite(Cell cell, double number) {
        String constant = "(<c r=\"" + cell.address() + "\"[^>]*><v>)[^<]*";
        parts.put(partOf("Model"), part(partOf("Model")).replaceFirst(constant, "$1" + number));
    }

    /** So that whatever results a spreadsheet shows are its own. */
    public void forgetResults() {
        parts.replaceAll((name, xml) -> xml.replaceAll("</f><v>[^<]*</v>", "</f>"));
    }

    public void save(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private String partOf(String sheet) {
        return "xl/worksheets/sheet" + (sheetNames().indexOf(sheet) + 1) + ".xml";
    }

    private static Cell cell(Element cell, List<String> shared) {
        String stored = text(cell, cell.getAttribute("t").equals("inlineStr") ? "is" : "v");
        Object value = stored == null
                ? null
                : switch (cell.getAttribute("t")) {
                    case "s" -> unescaped(shared.get(Integer.parseInt(stored)));
                    case "str", "inlineStr" -> unescaped(stored);
                    case "e" -> new ErrorCode(stored);
                    case "b" -> stored.equals("1");
                    default -> Double.valueOf(stored);
                };
        return new Cell(cell.getAttribute("r"), text(cell, "f"), value, Integer.parseInt("0" + cell.getAttribute("s")));
    }

    private static String unescaped(String text) {
        return Pattern.compile("_x(\\p{XDigit}{4})_")
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static @Nullable String text(Element parent, String tag) {
        return elements(parent, tag).stream()
                .findFirst()
                .map(Element::getTextContent)
                .orElse(null);
    }

    private Element root(String part) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(part(part).getBytes(StandardCharsets.UTF_8)));
            return document.getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException failure) {
            throw new AssertionError(part + " is not well-formed", failure);
        }
    }

    private static List<Element> elements(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }
}
