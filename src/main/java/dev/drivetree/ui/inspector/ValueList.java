package dev.drivetree.ui.inspector;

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
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nodes with their current values. Choosing one goes to it. */
final class ValueList extends Div {
    private static final int MOST_LISTED = 30;

    private final transient Workbench workbench;
    private final Div rows = new Div();
    private final Span more = Html.span("dt-hint", "");
    private final transient List<Span> values = new ArrayList<>();
    private transient List<Row> listed = List.of();

    /** @param unlink removes the hand-drawn link that puts the node in this list */
    record Row(long node, String name, @Nullable Edit unlink) {
        static Row of(Node node) {
            return new Row(node.id(), node.name(), null);
        }
    }

    ValueList(Workbench workbench, String title) {
        this.workbench = workbench;
        add(Html.heading(title), rows, more);
    }

    /** Rows are kept while they are the same, so that the keyboard's place in them is too. */
    void show(List<Row> all) {
        List<Row> wanted = all.subList(0, Math.min(all.size(), MOST_LISTED));
        if (!wanted.equals(listed)) {
            listed = wanted;
            rows.removeAll();
            values.clear();
            wanted.forEach(this::addRow);
        }
        for (int index = 0; index < listed.size(); index++) {
            ResultAddress address = new ResultAddress(listed.get(index).node());
            values.get(index)
                    .setText(workbench
                            .results()
                            .shown()
                            .valueText(address, workbench.focus().period()));
        }
        more.setText(all.size() > MOST_LISTED ? "And " + (all.size() - MOST_LISTED) + " more." : "");
        setVisible(!all.isEmpty());
    }

    private void addRow(Row row) {
        Span value = Html.span("dt-list-value", "");
        values.add(value);
        NativeButton jump = Buttons.of(
                "",
                "dt-list-jump",
                () -> workbench.focus().jumpTo(workbench.model().require(row.node()), Focus.Request.REVEAL));
        jump.add(Html.span("dt-list-name", row.name()), value);
        Div line = Html.div("dt-list-row", jump);
        Edit unlink = row.unlink();
        if (unlink != null) {
            line.add(Buttons.icon(VaadinIcon.CLOSE_SMALL, "Unlink " + row.name(), () -> workbench.edit(unlink)));
        }
        rows.add(line);
    }
}
