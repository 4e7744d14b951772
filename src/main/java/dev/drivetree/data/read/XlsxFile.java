package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.quoted;

import com.fasterxml.aalto.UncheckedStreamException;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.read.XlsxPackage.Link;
import dev.drivetree.formula.Names;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/**
 * Reads one sheet of a workbook into a grid. It streams the XML itself, because fastexcel's reader fails on ISO date
 * cells and has no bound on its memory.
 */
final class XlsxFile {
    private static final int MOST_SHEETS = 10_000;
    private static final int MOST_FORMATS = 100_000;
    private static final int LONGEST_COVER = 20;
    private static final int MOST_SHEETS_LISTED = 30;

    private record Sheet(String name, String part, boolean visible) {}

    private final XlsxPackage zip;
    private final String fileName;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private final RawColumn sharedStrings = new RawColumn();
    private boolean from1904;

    private XlsxFile(XlsxPackage zip, String fileName) {
        this.zip = zip;
        this.fileName = fileName;
    }

    static RawTable read(Path file, String name, ReadSettings settings, ReadNotes findings, DoubleConsumer progress)
            throws IOException {
        try (XlsxPackage zip = new XlsxPackage(file)) {
            return new XlsxFile(zip, name).read(settings, findings, progress);
        } catch (ZipException
                | EOFException
                | XMLStreamException
                | UncheckedStreamException
                | IllegalArgumentException damage) {
            throw new DataException(name + " is damaged or incomplete. Open it in a spreadsheet and save it again.");
        }
    }

    private RawTable read(ReadSettings settings, ReadNotes findings, DoubleConsumer progress)
            throws IOException, XMLStreamException {
        String workbook =
                XlsxPackage.partOfType(zip.links(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = zip.links(workbook);
        if (zip.has(workbook) && !workbook.endsWith(".bin")) {
            readSheetList(workbook, links);
        }
        if (sheets.isEmpty()) {
            throw new DataException(fileName + " is a zip or a document of another kind, not an XLSX workbook."
                    + " Save the table as .xlsx or CSV.");
        }
        List<Sheet> candidates = candidates(settings);
        Optional<String> styles = XlsxPackage.partOfType(links, "styles").filter(zip::has);
        if (styles.isPresent()) {
            readFormats(styles.get());
        }
        Optional<String> strings =
                XlsxPackage.partOfType(links, "sharedStrings").filter(zip::has);
        if (strings.isPresent()) {
            readSharedStrings(strings.get());
        }
        RawTable source = firstWithData(candidates, settings, findings, progress);
        if (settings.sheet() == null && sheets.size() > 1) {
            findings.note(
                    "Read the sheet " + quoted(String.valueOf(source.settings().sheet())) + ". " + sheetList());
        }
        return source;
    }

    private RawTable firstWithData(
            List<Sheet> candidates, ReadSettings settings, ReadNotes findings, DoubleConsumer progress)
            throws IOException, XMLStreamException {
        RawTable cover = null;
        for (Sheet sheet : candidates) {
            if (cover != null && !sheet.visible()) {
                break;
            }
            XlsxSheet cells;
            try (XmlPart xml = zip.open(sheet.part())) {
                cells = new XlsxSheet(xml, sharedStrings, formats, from1904);
                cells.read(progress);
            }
            ReadSettings used = settings.withEncoding(null).withSeparator(null).withSheet(sheet.name());
            RawTable source = new RawTable(cells.grid(), used, names());
            if (!isBlankOrCover(source.grid())) {
                cells.noteUncalculated(findings);
                return source;
            }
            cover = cover == null && source.grid().rowCount() > 0 ? source : cover;
        }
        if (cover != null) {
            return cover;
        }
        String wanted = settings.sheet();
        throw new DataException(
                wanted == null ? fileName + " is empty." : "The sheet " + quoted(wanted) + " is empty. " + sheetList());
    }

    /** A cover is one lone text, or a few with a sentence among them. */
    private static boolean isBlankOrCover(CellGrid grid) {
        if (grid.rowCount() > LONGEST_COVER) {
            return false;
        }
        List<List<String>> rows =
                IntStream.range(0, grid.rowCount()).mapToObj(grid::filled).toList();
        return rows.stream().allMatch(row -> row.size() == 1 && CellKind.of(row.get(0)) == CellKind.TEXT)
                && (rows.size() <= 1 || rows.stream().anyMatch(row -> row.get(0).split(" ", -1).length > 2));
    }

    private List<Sheet> candidates(ReadSettings settings) {
        String wanted = settings.sheet();
        if (wanted == null) {
            List<Sheet> visibleFirst = new ArrayList<>(sheets);
            visibleFirst.sort((one, other) -> Boolean.compare(other.visible(), one.visible()));
            return visibleFirst;
        }
        int index = Names.indexOf(names(), wanted);
        if (index < 0 && wanted.matches("\\d{1,4}")) {
            index = Integer.parseInt(wanted) - 1;
        }
        if (index < 0 || index >= sheets.size()) {
            throw new DataException("There is no sheet " + quoted(wanted) + " in " + fileName + ". " + sheetList());
        }
        return List.of(sheets.get(index));
    }

    private List<String> names() {
        return sheets.stream().map(Sheet::name).toList();
    }

    private String sheetList() {
        return names().stream()
                .limit(MOST_SHEETS_LISTED)
                .map(ReadNotes::quoted)
                .collect(Collectors.joining(
                        ", ", "The workbook has ", sheets.size() > MOST_SHEETS_LISTED ? " and more." : "."));
    }

    private void readSheetList(String part, Map<String, Link> links) throws IOException, XMLStreamException {
        try (XmlPart xml = zip.open(part)) {
            while (xml.nextElement()) {
                Link link = xml.is("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null && link.type().equals("worksheet")) {
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    sheets.add(new Sheet(XmlPart.unescaped(xml.attribute("name")), link.part(), visible));
                    ReadLimits.require(sheets.size(), MOST_SHEETS, "sheets");
                } else if (xml.is("workbookPr")) {
                    from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
                }
            }
        }
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        try (XmlPart xml = zip.open(part)) {
            while (xml.nextElement()) {
                boolean ofCells = xml.is("cellXfs");
                if (!ofCells && !xml.is("numFmts")) {
                    continue;
                }
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    String written = xml.attribute("numFmtId");
                    int id = written.isEmpty() ? 0 : Integer.parseInt(written);
                    if (xml.is("numFmt")) {
                        custom.put(id, CellFormat.of(xml.attribute("formatCode")));
                    } else if (ofCells && xml.is("xf")) {
                        formats.add(custom.getOrDefault(id, CellFormat.builtIn(id)));
                    }
                    ReadLimits.require(formats.size() + (long) custom.size(), MOST_FORMATS, "cell formats");
                }
            }
        }
    }

    private void readSharedStrings(String part) throws IOException, XMLStreamException {
        long characters = 0;
        try (XmlPart xml = zip.open(part)) {
            while (xml.nextElement()) {
                if (xml.is("si")) {
                    String text = xml.richText();
                    characters += text.length();
                    ReadLimits.require(characters, DataLimits.FILE_BYTES / 2, "characters in a workbook's texts");
                    ReadLimits.require(sharedStrings.size() + 1L, DataLimits.CELLS, "texts");
                    sharedStrings.set(sharedStrings.size(), text);
                }
            }
        }
    }
}
