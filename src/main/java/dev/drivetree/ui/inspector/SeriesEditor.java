package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A series as one column of cells. A row or a column pasted from a spreadsheet runs down it. */
final class SeriesEditor implements SheetWidget.Content {
    private static final int HEADER_WIDTH = 136;

    private final NodeForm form;
    private final Workbench workbench;

    private SeriesEditor(NodeForm form) {
        this.form = form;
        this.workbench = form.workbench();
    }

    /** Returns what puts the cursor in it. */
    static Runnable addTo(NodeForm form, Div into) {
        SeriesEditor editor = new SeriesEditor(form);
        SheetWidget sheet = new SheetWidget(editor);
        sheet.onOpen(form.workbench().focus()::showPeriod);
        sheet.onTypingInReadOnlyRow(editor::requireOpen);
        H2 heading = Html.heading("");
        form.onRefresh(node -> {
            heading.setText("Values" + form.workbench().results().shown().headingSuffix(form.address()));
            sheet.refresh();
        });
        into.add(
                heading,
                Html.div("dt-series", sheet),
                Html.span("dt-hint", "Type, or paste a row or a column from Excel."),
                form.bindOnBaseline(
                        Selects.of("Blank periods", List.of(Fill.values()), SeriesEditor::describe),
                        node -> node.definitions().get(0).get(Field.FILL),
                        fill -> form.set(Field.FILL, fill)));
        return sheet::focus;
    }

    @Override
    public Shape shape() {
        return new Shape(timeline().periods(), 1, "Period", HEADER_WIDTH, null);
    }

    @Override
    public String columnHeader(int column) {
        return "Value";
    }

    @Override
    public Heading heading(int row) {
        boolean actual = timeline().isActual(row);
        return new Heading(
                PeriodLabels.of(timeline(), row),
                actual ? "Actual" : null,
                null,
                actual ? List.of(SheetWidget.Look.SHADED) : List.of(),
                null);
    }

    @Override
    public Cell cell(int row, int column) {
        return form.hasCells()
                ? BreakdownCells.at(
                        workbench,
                        form.address(),
                        row,
                        workbench.results().shown().rowFormat(form.address()))
                : SheetCells.inPeriod(workbench, form.node(), row);
    }

    @Override
    public Consumer<String> beginEntry(int row, int column) {
        requireOpen(row);
        EditContext editContext = workbench.editContext();
        return text -> entry().typed(row, text).enter(workbench, editContext);
    }

    @Override
    public void paste(int top, int left, List<List<String>> cells) {
        if (cells.size() > 1 && cells.stream().anyMatch(row -> row.size() > 1)) {
            throw new ModelException(
                    "Nothing was pasted. Copy one row or one column, or paste the block into the Grid.");
        }
        requireOpen(top);
        List<String> values = cells.stream().flatMap(List::stream).toList();
        if (form.hasCells()) {
            entry().texts(top, values, NumberStyle.AUTO).enter(workbench, workbench.editContext());
        } else {
            workbench.enter(NumberEntry.pasted(form.node(), top, values, workbench));
        }
        Toasts.info(SheetCells.overflow(timeline(), top + values.size()));
    }

    @Override
    public void clear(Range range) {
        requireOpen(range.top());
        workbench.enter(
                form.hasCells()
                        ? entry().values(
                                        range.top(),
                                        Collections.nCopies(range.bottom() - range.top() + 1, Series.BLANK))
                                .edits()
                        : List.of(SheetCells.blank(form.node(), range.top(), range.bottom())));
    }

    private CellEntry entry() {
        return CellEntry.at(workbench, form.address());
    }

    private void requireOpen(int period) {
        if (SheetCells.isHeld(timeline(), form.node(), period)) {
            throw SheetCells.held(timeline(), form.node(), period);
        }
    }

    private Timeline timeline() {
        return workbench.model().timeline();
    }

    private static String describe(Fill fill) {
        return switch (fill) {
            case ZERO -> "Count as zero";
            case FORWARD -> "Repeat the last value";
            case LINEAR -> "Lie on a line between values";
        };
    }
}
