package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.html.Div;
import dev.drivetree.analysis.NonNumericResult;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.ui.widget.ReadOnlyContent;
import dev.drivetree.ui.widget.SheetWidget;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report's rows, with each column's numbers in its node's format. The first column heads the rows. */
final class ReportSheet extends Div {
    private static final int HEADER_WIDTH = 170;
    /** For addresses, which differ only at their ends. */
    private static final int WIDE_HEADER_WIDTH = 300;

    private static final int ADDRESS_WIDTH = 200;
    private static final int ROWS_MEASURED = 50;
    private static final int COLUMN_WIDTH = 130;

    private final SheetWidget sheet;

    /** What writes the number in a cell. */
    interface Texts {
        DoubleFunction<String> at(int row, int column);
    }

    ReportSheet(Rows rows, Texts texts, NumberDisplay display) {
        this(rows, texts, row -> false, display);
    }

    /** @param isActual tells the rows that are shaded */
    ReportSheet(Rows rows, Texts texts, IntPredicate isActual, NumberDisplay display) {
        this.sheet = new SheetWidget(new Cells(rows, texts, isActual, display));
        setClassName("dt-rows");
        add(sheet);
        sheet.refresh();
    }

    void withSelection(Consumer<SheetWidget.Range> action) {
        sheet.withSelection(action);
    }

    private record Cells(Rows rows, Texts texts, IntPredicate isActual, NumberDisplay display)
            implements ReadOnlyContent {
        @Override
        public SheetWidget.Shape shape() {
            boolean wide = Stream.concat(
                            Stream.of(rows.header().get(0)),
                            IntStream.range(0, Math.min(rows.count(), ROWS_MEASURED))
                                    .mapToObj(row -> String.valueOf(rows.cell(row, 0))))
                    .anyMatch(heading -> heading.endsWith("}"));
            return new SheetWidget.Shape(
                    rows.count(),
                    rows.header().size() - 1,
                    rows.header().get(0),
                    wide ? WIDE_HEADER_WIDTH : HEADER_WIDTH,
                    rows.header().stream().skip(1).anyMatch(name -> name.endsWith("}")) ? ADDRESS_WIDTH : COLUMN_WIDTH);
        }

        @Override
        public String columnHeader(int column) {
            return rows.header().get(column + 1);
        }

        @Override
        public SheetWidget.Heading heading(int row) {
            return new SheetWidget.Heading(
                    cell(row, -1).text(),
                    null,
                    null,
                    isActual.test(row) ? List.of(SheetWidget.Look.SHADED) : List.of(),
                    null);
        }

        @Override
        public SheetWidget.Cell cell(int row, int column) {
            Object cell = rows.cell(row, column + 1);
            if (cell instanceof Double number) {
                return new SheetWidget.Cell(
                        texts.at(row, column + 1).apply(number),
                        display.exact(number, NumberStyle.AUTO),
                        false,
                        null,
                        null);
            }
            String text = Objects.toString(cell, "");
            return text.startsWith(NonNumericResult.ERROR_MARK)
                    ? new SheetWidget.Cell(
                            "⚠ Fails", text, false, "error", text.substring(NonNumericResult.ERROR_MARK.length()))
                    : new SheetWidget.Cell(text, text, false, null, null);
        }
    }
}
