package dev.drivetree.ui.widget;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A spreadsheet-like table. The browser asks for the cells that it shows, so its size does not matter. */
@Tag("dt-sheet")
@JsModule("context://widgets/sheet.js")
public final class SheetWidget extends Widget {
    private static final int MOST_SHOWN = 300;

    /** All four sides are included. */
    public record Range(int top, int left, int bottom, int right) {
        public long cells() {
            return (bottom - top + 1L) * (right - left + 1L);
        }

        Range within(Shape shape) {
            return new Range(
                    Math.max(0, top),
                    Math.max(0, left),
                    Math.min(bottom, shape.rows() - 1),
                    Math.min(right, shape.columns() - 1));
        }
    }

    public record Shape(
            int rows,
            int columns,
            String corner,
            int headerWidth,
            @Nullable Integer columnWidth,
            boolean builds,
            boolean tallHeader,
            boolean list) {
        public Shape(
                int rows,
                int columns,
                String corner,
                int headerWidth,
                @Nullable Integer columnWidth,
                boolean builds,
                boolean tallHeader) {
            this(rows, columns, corner, headerWidth, columnWidth, builds, tallHeader, false);
        }

        public Shape(
                int rows, int columns, String corner, int headerWidth, @Nullable Integer columnWidth, boolean builds) {
            this(rows, columns, corner, headerWidth, columnWidth, builds, builds);
        }

        public Shape(int rows, int columns, String corner, int headerWidth, @Nullable Integer columnWidth) {
            this(rows, columns, corner, headerWidth, columnWidth, false);
        }
    }

    /** How a whole row or column is set off from the others. */
    public enum Look {
        SHADED,
        STRONG,
        ITALIC,
        /** It holds names, and not numbers. */
        TEXT;

        @JsonValue
        public String word() {
            return Json.word(this);
        }
    }

    /** @param detail a second line, where the shape has a tall header */
    public record ColumnHeading(String header, @Nullable String detail, List<Look> looks) {}

    public record Heading(
            String header,
            @Nullable String detail,
            @Nullable String kind,
            List<Look> looks,
            RowBuilding.@Nullable Controls controls) {
        public Heading(String header, @Nullable String detail, @Nullable String kind) {
            this(header, detail, kind, List.of(), null);
        }
    }

    /**
     * @param raw what a copy gives, and what editing starts from unless there is a formula
     * @param aside shown small, before the text
     */
    public record Cell(
            String text,
            String raw,
            boolean editable,
            @Nullable String state,
            @Nullable String hint,
            @Nullable String aside,
            @Nullable String formula) {
        public Cell(String text, String raw, boolean editable, @Nullable String state, @Nullable String hint) {
            this(text, raw, editable, state, hint, null, null);
        }
    }

    /** What the sheet shows, and what entering something does. A {@link ModelException} refuses an entry. */
    public interface Content {
        Shape shape();

        /** Where rows can come and go, what tells them apart, so that the selection stays on its own. */
        default List<?> rowIds() {
            return List.of();
        }

        default List<Long> columnIds() {
            return List.of();
        }

        String columnHeader(int column);

        default ColumnHeading columnHeading(int column) {
            return new ColumnHeading(columnHeader(column), null, List.of());
        }

        Heading heading(int row);

        Cell cell(int row, int column);

        /** @param cells by row; an empty text blanks a cell */
        void paste(int top, int left, List<List<String>> cells);

        /** Gives what takes the typed text. It must still reach the same cell if rows have shifted by then. */
        Consumer<String> beginEntry(int row, int column);

        void clear(Range range);
    }

    private record Row(@JsonUnwrapped Heading heading, List<Cell> cells) {}

    private record Block(int top, int left, List<ColumnHeading> columnHeaders, List<Row> rows) {}

    private record Event(int row, int column, String text, List<List<String>> cells) {}

    private record Folding(int row, boolean all) {}

    private record Copy(int top, int left, int bottom, int right, boolean headers) {}

    private record Entry(int row, int column, Consumer<String> target) {}

    private final Content content;
    private @Nullable Entry open;
    private List<?> rowIds = List.of();
    private List<Long> columnIds = List.of();
    private @Nullable Shape shape;
    private @Nullable Block shown;
    private Range window = new Range(0, 0, -1, -1);

    public SheetWidget(Content content) {
        this.content = content;
        on("window", Range.class, this::show);
        on("edit", Event.class, this::begin);
        on("enter", Event.class, this::enter);
        on("paste", Event.class, paste -> content.paste(paste.row(), paste.column(), paste.cells()));
        on("clear", Range.class, range -> content.clear(range.within(content.shape())));
        on("copy", Copy.class, this::copy);
        if (content instanceof RowBuilding building) {
            new BuildingEvents(this, building).listen();
        }
    }

    public void onOpen(IntConsumer handler) {
        onOpenCell((row, column) -> handler.accept(row));
    }

    /** For rows that open into others. The handler is told whether all of the group is meant. */
    public void onFold(BiConsumer<Integer, Boolean> handler) {
        on("fold", Folding.class, fold -> {
            try {
                handler.accept(fold.row(), fold.all());
            } finally {
                send("done");
            }
        });
    }

    public void onOpenCell(BiConsumer<Integer, Integer> handler) {
        on("open", Event.class, event -> handler.accept(event.row(), event.column()));
    }

    public void onTypingInReadOnlyCell(BiConsumer<Integer, Integer> handler) {
        on("readonly", Event.class, event -> handler.accept(event.row(), event.column()));
    }

    public void startAt(int row, int column) {
        send("startAt", Map.of("row", row, "column", column));
    }

    public void onTypingInReadOnlyRow(IntConsumer handler) {
        onTypingInReadOnlyCell((row, column) -> handler.accept(row));
    }

    /** The action runs once the browser has said what is selected. */
    public void withSelection(Consumer<Range> action) {
        on("selection", Range.class, range -> action.accept(range.within(content.shape())));
        send("tellSelection");
    }

    public void focus() {
        send("focus");
    }

    /** Sends the visible cells if they have changed. */
    public void refresh() {
        followShifts();
        if (!content.shape().equals(shape)) {
            shape = content.shape();
            set("shape", shape);
        }
        Block block = block();
        if (!block.equals(shown)) {
            shown = block;
            send("cells", block);
        }
    }

    private void followShifts() {
        List<RowShift.Run> rows = RowShift.between(rowIds, content.rowIds());
        List<RowShift.Run> columns = RowShift.between(columnIds, content.columnIds());
        rowIds = content.rowIds();
        columnIds = content.columnIds();
        if (!rows.isEmpty() || !columns.isEmpty()) {
            send("shift", Map.of("rows", rows, "columns", columns));
            open = open == null
                    ? null
                    : new Entry(RowShift.of(open.row(), rows), RowShift.of(open.column(), columns), open.target());
        }
    }

    private void show(Range asked) {
        window = new Range(
                asked.top(),
                asked.left(),
                Math.min(asked.bottom(), asked.top() + MOST_SHOWN),
                Math.min(asked.right(), asked.left() + MOST_SHOWN));
        shown = null;
        refresh();
    }

    private Block block() {
        Range range = window.within(content.shape());
        List<Row> rows = IntStream.rangeClosed(range.top(), range.bottom())
                .mapToObj(row -> {
                    Heading heading = content.heading(row);
                    List<Cell> cells = IntStream.rangeClosed(range.left(), range.right())
                            .mapToObj(column -> content.cell(row, column))
                            .toList();
                    return new Row(heading, cells);
                })
                .toList();
        List<ColumnHeading> headers = IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(content::columnHeading)
                .toList();
        return new Block(range.top(), range.left(), headers, rows);
    }

    private Entry begin(Event cell) {
        Entry begun = new Entry(cell.row(), cell.column(), content.beginEntry(cell.row(), cell.column()));
        open = begun;
        return begun;
    }

    private void enter(Event entry) {
        try {
            boolean isOpen = open != null && open.row() == entry.row() && open.column() == entry.column();
            (open != null && isOpen ? open : begin(entry)).target().accept(entry.text());
            open = null;
        } catch (ModelException refusal) {
            refuse(entry.row(), entry.column(), entry.text(), refusal);
        }
    }

    /** Puts the text back into its cell, with the reason. */
    void refuse(int row, int column, String text, ModelException refusal) {
        send(
                "refused",
                Map.of("row", row, "column", column, "text", text, "message", String.valueOf(refusal.getMessage())));
    }

    private void copy(Copy copy) {
        Range range = new Range(copy.top(), copy.left(), copy.bottom(), copy.right()).within(content.shape());
        send("clipboard", Map.of("text", ClipboardText.of(content, range, copy.headers())));
    }
}
