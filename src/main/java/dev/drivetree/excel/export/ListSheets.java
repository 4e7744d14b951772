package dev.drivetree.excel.export;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Names;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Page;
import dev.drivetree.model.field.Field;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes the two sheets that explain the others: Frozen and Nodes. */
final class ListSheets {
    private ListSheets() {}

    static void frozen(WorkbookContents contents, Workbook workbook) throws IOException {
        Stream<List<String>> rows = contents.frozen().stream()
                .map(part -> List.of(
                        part.node().name(),
                        part.text().isEmpty() ? "All of it" : part.text(),
                        Wording.sentence(part.reason()),
                        contents.drivers().of(part),
                        part.row().sheet().title() + ", row " + part.row().number()));
        write(
                workbook.newWorksheet("Frozen"),
                List.of("Node", "Written as values", "Why", "Does not follow changes to", "Where"),
                List.of(26, 36, 38, 44, 18),
                rows.limit(Sheet.MOST_ROWS - 1).toList());
    }

    static void nodes(WorkbookContents contents, Workbook workbook) throws IOException {
        Stream<List<String>> rows = contents.layout().nodes().stream()
                .map(node -> List.of(
                        node.name(),
                        contents.layout().rowOf(node.address()).name(),
                        contents.model().page(node.page()).map(Page::name).orElse(""),
                        node.kind() == NodeKind.PRIOR
                                ? Names.reference(node.get(Field.OF)) + ", one period earlier"
                                : node.get(Field.FORMULA),
                        node.get(Field.DESCRIPTION)));
        write(
                workbook.newWorksheet("Nodes"),
                List.of("Node", "Name in formulas", "Page", "Formula in the model", "Description"),
                List.of(26, 26, 14, 56, 44),
                rows.toList());
    }

    private static void write(Worksheet sheet, List<String> headings, List<Integer> widths, List<List<String>> rows)
            throws IOException {
        Styles.headings(sheet, 0, headings);
        for (int column = 0; column < widths.size(); column++) {
            sheet.width(column, widths.get(column));
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
        for (int row = 1; row <= rows.size(); row++) {
            for (int column = 0; column < headings.size(); column++) {
                Styles.text(sheet, row, column, rows.get(row - 1).get(column));
            }
            sheet.range(row, 0, row, headings.size() - 1)
                    .style()
                    .fontColor(Styles.INK)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
            if (row % 1_000 == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }
}
