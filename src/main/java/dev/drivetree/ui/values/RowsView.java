package dev.drivetree.ui.values;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import java.util.List;
import java.util.function.Consumer;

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

    public void say(String text) {
        show(CellTexts.NONE);
        message.setText(text);
    }

    private final class Cells implements SheetWidget.Content {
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

        @Override
        public void paste(int top, int left, List<List<String>> cells) {
            throw readOnly();
        }

        @Override
        public Consumer<String> beginEntry(int row, int column) {
            throw readOnly();
        }

        @Override
        public void clear(Range range) {
            throw readOnly();
        }

        private ModelException readOnly() {
            return new ModelException("These values can be copied, but not edited.");
        }
    }
}
