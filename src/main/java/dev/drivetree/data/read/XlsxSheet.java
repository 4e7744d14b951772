package dev.drivetree.data.read;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.drivetree.data.Micros;
import dev.drivetree.data.read.CellFormat.Meaning;
import dev.drivetree.data.text.Dates;
import dev.drivetree.data.text.Durations;
import dev.drivetree.data.text.Reals;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLStreamException;

/** Turns a sheet's cells into text that can be read in only one way, so that they are typed as a CSV's are. */
final class XlsxSheet {
    private static final int ROWS_PER_REPORT = 5_000;
    private static final long DAY_ZERO_1900 = LocalDate.of(1899, 12, 30).toEpochDay();
    private static final long DAY_ZERO_1904 = LocalDate.of(1904, 1, 1).toEpochDay();
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;
    /** That of the year 10000. */
    private static final int SERIAL_PAST_THE_END = 2_958_466;
    /** Under a format that shows only the time, a number this large is a date and not a length of time. */
    private static final int SMALLEST_HIDDEN_DATE = 367;

    private final XmlPart xml;
    private final RawColumn sharedStrings;
    private final List<CellFormat> formats;
    private final boolean from1904;
    private final CellGrid grid = new CellGrid();
    private int rowNumber;
    private int uncalculated;
    private int firstUncalculatedRow;

    XlsxSheet(XmlPart xml, RawColumn sharedStrings, List<CellFormat> formats, boolean from1904) {
        this.xml = xml;
        this.sharedStrings = sharedStrings;
        this.formats = formats;
        this.from1904 = from1904;
    }

    void read(DoubleConsumer progress) throws XMLStreamException {
        for (int rows = 1; xml.nextElement(); rows++) {
            if (xml.is("row") && xml.depth() == 3) {
                readRow();
            }
            if (rows % ROWS_PER_REPORT == 0) {
                progress.accept(xml.shareRead());
            }
        }
    }

    CellGrid grid() {
        return grid;
    }

    void noteUncalculated(ReadNotes findings) {
        if (uncalculated > 0) {
            findings.note("The workbook has no saved result for " + ReadNotes.counted(uncalculated, "formula")
                    + ", starting in row " + firstUncalculatedRow
                    + ". Such cells are empty; to fill them, open it in a spreadsheet and save it again.");
        }
    }

    private void readRow() throws XMLStreamException {
        String number = xml.attribute("r");
        rowNumber = number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number);
        int next = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                int position = reference.isEmpty() ? next : position(reference);
                if (position < next) {
                    throw new XMLStreamException("Cells are out of order");
                }
                readCell(position);
                next = position + 1;
            }
        }
        grid.endRow(rowNumber, next);
    }

    private static int position(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(reference.length(), 4) && reference.charAt(at) >= 'A'; at++) {
            column = column * 26 + (Character.toUpperCase(reference.charAt(at)) - 'A' + 1);
        }
        return column - 1;
    }

    private void readCell(int position) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                grid.add(position, xml.richText());
                return;
            } else if (xml.is("f")) {
                formula = true;
            }
        }
        if (value.isBlank()) {
            if (formula && !type.equals("str") && uncalculated++ == 0) {
                firstUncalculatedRow = rowNumber;
            }
            return;
        }
        switch (type) {
            case "", "n" -> addNumber(position, value.strip(), format(style));
            case "s" -> grid.add(position, sharedString(Integer.parseInt(value.strip())));
            case "b" -> grid.add(position, value.equals("1") || value.equalsIgnoreCase("true") ? "TRUE" : "FALSE");
            default -> grid.add(position, XmlPart.unescaped(value));
        }
    }

    private String sharedString(int index) throws XMLStreamException {
        if (index < 0 || index >= sharedStrings.size()) {
            throw new XMLStreamException("There is no shared string " + index);
        }
        return sharedStrings.get(index);
    }

    private CellFormat format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && index < formats.size() ? formats.get(index) : CellFormat.NUMBER;
    }

    private void addNumber(int position, String written, CellFormat format) {
        double number = NumberInput.parseDouble(written, true);
        Meaning meaning = format.meaning();
        boolean isTime = meaning != Meaning.NUMBER && meaning != Meaning.CODE && Math.abs(number) < SERIAL_PAST_THE_END;
        if (!Double.isFinite(number)) {
            grid.add(position, "#NUM!");
        } else if (isTime
                && (meaning == Meaning.ELAPSED || (meaning == Meaning.CLOCK && number < SMALLEST_HIDDEN_DATE))) {
            grid.add(position, Durations.text(micros(number)));
        } else if (isTime) {
            grid.add(position, date(number));
        } else {
            String text = isInteger(written) ? written : Reals.text(number);
            boolean padded = text.length() < format.digits() && number >= 0 && isInteger(text);
            grid.addNumber(position, padded ? "0".repeat(format.digits() - text.length()) + text : text);
        }
    }

    /** Kept as written, since a double may not hold all of its digits. */
    private static boolean isInteger(String written) {
        for (int at = written.startsWith("-") ? 1 : 0; at < written.length(); at++) {
            if (written.charAt(at) < '0' || written.charAt(at) > '9') {
                return false;
            }
        }
        return written.length() <= 18;
    }

    private String date(double serial) {
        if (!from1904 && Math.floor(serial) == FALSE_LEAP_DAY) {
            return "1900-02-29";
        }
        boolean beforeFalseLeapDay = serial >= 1 && serial < FALSE_LEAP_DAY;
        long dayZero = from1904 ? DAY_ZERO_1904 : DAY_ZERO_1900 + (beforeFalseLeapDay ? 1 : 0);
        long moment = dayZero * Micros.PER_DAY + micros(serial);
        return Dates.text(moment, moment % Micros.PER_DAY != 0);
    }

    /** To the millisecond: below that, a serial number holds only rounding errors. */
    private static long micros(double days) {
        return Math.round(days * 86_400_000) * 1_000;
    }
}
