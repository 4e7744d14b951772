package dev.drivetree.ui.values;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The first few rows and columns of an array or a table, small enough to follow typing. */
public final class TablePreview extends Div {
    private static final int MOST_ROWS = 6;
    private static final int MOST_COLUMNS = 12;

    private transient List<List<String>> shown = List.of();

    public TablePreview() {
        setClassName("dt-glimpse");
        // It scrolls sideways, so the keyboard must be able to reach it.
        getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "group")
                .setAttribute("aria-label", "First rows");
    }

    public void show(CellTexts cells) {
        List<List<String>> lines = new ArrayList<>(List.of(line("", cells, cells::header)));
        IntStream.range(0, Math.min(cells.rows(), MOST_ROWS))
                .forEach(row -> lines.add(line(cells.rowName(row), cells, column -> cells.text(row, column))));
        if (cells.rows() > MOST_ROWS) {
            lines.add(line("…", cells, column -> ""));
        }
        if (!lines.equals(shown)) {
            shown = lines;
            Element table = new Element("table");
            for (List<String> line : lines) {
                Element row = new Element("tr");
                line.forEach(text -> row.appendChild(new Element(
                                (table.getChildCount() == 0 || row.getChildCount() == 0) && !text.isEmpty()
                                        ? "th"
                                        : "td")
                        .setText(text)));
                table.appendChild(row);
            }
            getElement().removeAllChildren().appendChild(table);
        }
    }

    private static List<String> line(String name, CellTexts cells, IntFunction<String> cell) {
        List<String> line = new ArrayList<>(List.of(name));
        IntStream.range(0, Math.min(cells.columns(), MOST_COLUMNS))
                .mapToObj(cell)
                .forEach(line::add);
        if (cells.columns() > MOST_COLUMNS) {
            line.add("…");
        }
        return line;
    }
}
