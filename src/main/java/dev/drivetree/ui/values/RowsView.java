package dev.drivetree.ui.values;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.ReadOnlyContent;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Shape;

/** An array or a table in a sheet that cannot be edited. Only the cells in view are sent to the browser. */
public final class RowsView extends Div {
    private static final int NAME_WIDTH = 170;
    private static final int NUMBER_WIDTH = 84;
    private static final int COLUMN_WIDTH = 140;

    private final SheetWidget sheet = new SheetWidget(new Cells());
    private final Span message = Html.span("dt-empty", "");
    private transient CellTexts shown = CellTexts.NONE;

    public RowsView() {
        setClassName("dt-rows");
        add(message, sheet);
    }

    public void show(CellTexts cells) {
        shown = cells;
        sheet.refresh();
        message.setText(cells.rows() == 0 ? "There are no rows." : "");
        message.setVisible(cells.rows() == 0);
        sheet.setClassName("dt-hidden", cells.rows() == 0);
    }

    public void showMessage(String text) {
        show(CellTexts.NONE);
        message.setText(text);
    }

    private final class Cells implements ReadOnlyContent {
        @Override
        public Shape shape() {
            return new Shape(
                    shown.rows(),
                    shown.columns(),
                    "Row",
                    shown.hasRowNames() ? NAME_WIDTH : NUMBER_WIDTH,
                    COLUMN_WIDTH);
        }

        @Override
        public String columnHeader(int column) {
            return shown.header(column);
        }

        @Override
        public Heading heading(int row) {
            return new Heading(shown.rowName(row), shown.hasRowNames() ? String.valueOf(row) : null, null);
        }

        @Override
        public Cell cell(int row, int column) {
            return new Cell(shown.text(row, column), shown.exact(row, column), false, null, null);
        }
    }
}
