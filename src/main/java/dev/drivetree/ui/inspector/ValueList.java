package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Nodes with their values. Choosing one goes to it. */
final class ValueList extends Div {
    private static final int MOST_LISTED = 30;

    private final transient Workbench workbench;
    private final Div rows = new Div();
    private final Span more = Html.span("dt-hint", "");
    private final transient List<Line> lines = new ArrayList<>();
    private transient List<Link> listed = List.of();

    /** @param unlink removes the hand-drawn link that puts the node in this list */
    record Link(long node, String name, @Nullable Edit unlink) {}

    /** @param note says of which period and items the value is, or how it was combined, where that is not plain */
    record Figure(String note, String value) {}

    /** @param figure is asked for only if the row is among those shown */
    record Row(Link link, Supplier<Figure> figure) {
        static Row of(Node node, Supplier<Figure> figure) {
            return new Row(new Link(node.id(), node.name(), null), figure);
        }
    }

    private record Line(Span note, Span value) {}

    ValueList(Workbench workbench, String title, Component... controls) {
        this.workbench = workbench;
        add(Html.heading(title));
        add(controls);
        add(rows, more);
    }

    /** The node's value in the current period. */
    Supplier<Figure> now(Node node) {
        return () -> {
            Results results = workbench.results().shown();
            ResultAddress address = workbench.focus().address(node);
            return new Figure(
                    results.itemsText(address),
                    results.valueText(address, workbench.focus().period()));
        };
    }

    /** Rows are kept while they are the same, so that the keyboard's place in them is too. */
    void show(List<Row> all) {
        List<Link> wanted = all.stream().limit(MOST_LISTED).map(Row::link).toList();
        if (!wanted.equals(listed)) {
            listed = wanted;
            rows.removeAll();
            lines.clear();
            wanted.forEach(this::addRow);
        }
        for (int index = 0; index < listed.size(); index++) {
            Figure figure = all.get(index).figure().get();
            lines.get(index).note().setText(figure.note());
            lines.get(index).value().setText(figure.value());
        }
        more.setText(all.size() > MOST_LISTED ? "And " + (all.size() - MOST_LISTED) + " more." : "");
        setVisible(!all.isEmpty());
    }

    private void addRow(Link row) {
        Span value = Html.span("dt-list-value", "");
        Span note = Html.span("dt-list-note", "");
        lines.add(new Line(note, value));
        NativeButton jump = Buttons.of(
                "",
                "dt-list-jump",
                () -> workbench.focus().jumpTo(workbench.model().require(row.node()), Focus.Request.REVEAL));
        jump.add(Html.span("dt-list-name", row.name()), note, value);
        Div line = Html.div("dt-list-row", jump);
        Edit unlink = row.unlink();
        if (unlink != null) {
            line.add(Buttons.icon(VaadinIcon.CLOSE_SMALL, "Unlink " + row.name(), () -> workbench.edit(unlink)));
        }
        rows.add(line);
    }
}
