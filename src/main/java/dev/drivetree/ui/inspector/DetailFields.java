package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.FormatLabels;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The fields that every node has. */
final class DetailFields extends Div {

    DetailFields(NodeForm form, BooleanSupplier inSight) {
        setClassName("dt-form");
        TextField unit = form.bind(new TextField("Unit"), Field.UNIT);
        unit.setPlaceholder("$, t, $/t");
        SelectionActions actions = new SelectionActions(form.workbench());
        form.onRefresh(node -> actions.refresh());
        add(
                form.bind(new TextArea("Description"), Field.DESCRIPTION),
                Html.div(
                        "dt-row",
                        unit,
                        form.bind(Selects.of("Format", List.of(NumberStyle.values()), FormatLabels::of), Field.FORMAT)),
                Html.div(
                        "dt-row",
                        form.bind(
                                Selects.of("Decimals", FormatLabels.DECIMALS, FormatLabels::ofDecimals),
                                Field.DECIMALS),
                        form.bind(
                                Selects.of("Kind", List.of(NodeKind.values()), KindLabels::label),
                                Node::kind,
                                kind -> changeKind(form, kind))),
                new RollUpField(form, inSight),
                form.bind(new Checkbox("Publish as a key result"), Field.PUBLISH),
                actions);
    }

    /** A node that becomes an input starts with the values that it had. */
    private static List<Edit> changeKind(NodeForm form, NodeKind kind) {
        Node node = form.node();
        Workbench workbench = form.workbench();
        if (form.hasCells()) {
            return CellConversion.edits(workbench, node, kind);
        }
        Vector values = workbench.results().shown().values(node.address());
        double current = values.number(workbench.focus().period());
        // Every period is filled in, because a scenario cannot have a rule of its own for blanks.
        Series series =
                Series.of(IntStream.range(0, workbench.model().timeline().periods())
                        .mapToDouble(values::number)
                        .toArray());
        if (node.kind() != NodeKind.NUMBER) {
            Toasts.info("Changing the kind replaces what " + node.label() + " held. Undo brings that back.");
        }
        Edit change = new Edit.ChangeKind(node.id(), kind);
        if (kind != NodeKind.SERIES && (kind != NodeKind.NUMBER || Double.isNaN(current))) {
            return List.of(change);
        }
        if (workbench.layer() != Layer.BASELINE) {
            Replacement same =
                    kind == NodeKind.SERIES ? new Replacement.BySeries(series) : new Replacement.ByNumber(current);
            return List.of(new Edit.SetOverride(workbench.layer(), node.address(), Optional.of(same)));
        }
        return List.of(
                change,
                kind == NodeKind.SERIES
                        ? new Edit.SetField<>(node.id(), Field.VALUES, series)
                        : new Edit.SetField<>(node.id(), Field.VALUE, current));
    }
}
