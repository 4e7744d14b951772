package dev.drivetree.excel.export;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Page;
import dev.drivetree.model.dimension.Shape;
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
                        part.place()));
        write(
                workbook.newWorksheet("Frozen"),
                List.of("Node", "Written as values", "Why", "Does not follow changes to", "Where"),
                List.of(26, 36, 38, 44, 18),
                rows.limit(Sheet.MOST_ROWS - 1).toList());
    }

    static void nodes(WorkbookContents contents, Workbook workbook) throws IOException {
        List<String> headings =
                List.of("Node", "Name in formulas", "Page", "Formula in the model", "Description", "By", "Total");
        int columns = contents.hasDimensions() ? headings.size() : headings.indexOf("By");
        write(
                workbook.newWorksheet("Nodes"),
                headings.subList(0, columns),
                List.of(26, 26, 14, 56, 44, 22, 10).subList(0, columns),
                contents.layout().nodes().stream()
                        .map(node -> about(node, contents))
                        .toList());
    }

    private static List<String> about(Node node, WorkbookContents contents) {
        Shape shape = contents.evaluation().shapes().of(node.id());
        List<ResultRow> rows = shape.isSingle()
                ? contents.layout().cellsOf(node.id())
                : contents.layout().totalsOf(node.id());
        return List.of(
                node.name(),
                rows.get(0).row().name(),
                contents.model().page(node.page()).map(Page::name).orElse(""),
                node.kind() == NodeKind.PRIOR
                        ? Names.reference(node.get(Field.OF)) + ", one period earlier"
                        : node.get(Field.FORMULA),
                node.get(Field.DESCRIPTION),
                shape.words(),
                shape.isSingle()
                        ? ""
                        : contents.evaluation().rollUps().total(node.address()).label());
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
