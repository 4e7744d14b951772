package dev.drivetree.ui.values;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.ui.form.Html;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A node's value in a sheet, with a choice of piece where it is a dict or a list of tables. */
public final class ValueView {
    private final NumberDisplay display;
    private final RowsView rows = new RowsView();
    private final Select<Integer> choice = new Select<>();
    private final Span size = Html.span("dt-hint", "");
    private List<String> labels = List.of();
    private Runnable redraw = () -> {};
    private Value shown = new TextValue("");

    public ValueView(NumberDisplay display) {
        this.display = display;
        choice.setAriaLabel("Part of the value");
        choice.setItemLabelGenerator(index -> labels.get(index));
        choice.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                redraw.run();
            }
        });
    }

    public RowsView rows() {
        return rows;
    }

    /** For a toolbar above the rows. */
    public Div controls() {
        return Html.div("dt-values-bar", choice, size);
    }

    /** The piece that is on show. */
    public Value shown() {
        return shown;
    }

    /** Returns whether there are cells to show. */
    public boolean show(Value value, Node node) {
        redraw = () -> show(value, node);
        List<Tabular.Piece> pieces = Tabular.pieces(value);
        List<String> wanted = pieces.stream().map(Tabular.Piece::label).toList();
        if (!wanted.equals(labels)) {
            int kept = choice.getOptionalValue()
                    .filter(index -> index < wanted.size())
                    .orElse(0);
            choice.clear();
            labels = wanted;
            choice.setItems(IntStream.range(0, wanted.size()).boxed().toList());
            choice.setValue(kept);
        }
        choice.setVisible(pieces.size() > 1);
        shown = pieces.get(choice.getValue()).value();
        Optional<CellTexts> cells = CellTexts.of(shown, node, display);
        size.setText(cells.map(
                        known -> Wording.count(known.rows(), "row") + " · " + Wording.count(known.columns(), "column"))
                .orElse(""));
        cells.ifPresentOrElse(rows::show, () -> rows.showMessage(placeholder(shown)));
        return cells.isPresent();
    }

    private static String placeholder(Value value) {
        if (value instanceof ErrorValue error) {
            return error.kind() == ErrorKind.PENDING ? "Calculating…" : "⚠ " + error.message();
        }
        return value instanceof TablesValue ? "The list has no tables." : "Here it is " + value.describe() + ".";
    }
}
