package dev.drivetree.ui.grid;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.workbench.FormatLabels;
import dev.drivetree.ui.workbench.Workbench;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Sets how several rows are shown and rolled up. Only what the person changes is set. */
final class FormatDialog {
    private static final String MIXED = "Differs by row";

    private final List<Node> nodes;
    private final Map<Field<?>, LongFunction<Edit>> changed = new LinkedHashMap<>();

    private FormatDialog(List<Node> nodes) {
        this.nodes = nodes;
    }

    static void open(Workbench workbench, List<Node> nodes) {
        FormatDialog form = new FormatDialog(nodes);
        TextField unit = new TextField("Unit");
        unit.setPlaceholder(form.shared(Field.UNIT).isPresent() ? "$, t, $/t" : MIXED);
        unit.setValueChangeMode(ValueChangeMode.EAGER);
        unit.setAutofocus(true);
        FormDialog dialog = new FormDialog(
                "Format " + (nodes.size() == 1 ? nodes.get(0).label() : Wording.count(nodes.size(), "row")),
                Html.div(
                        "dt-row",
                        form.bind(unit, Field.UNIT),
                        form.select("Format", List.of(NumberStyle.values()), FormatLabels::of, Field.FORMAT)),
                Html.div(
                        "dt-row",
                        form.select("Decimals", FormatLabels.DECIMALS, FormatLabels::ofDecimals, Field.DECIMALS),
                        form.select("Quarters and years", List.of(RollUp.values()), FormatLabels::of, Field.ROLL_UP)),
                form.select("Key result", List.of(true, false), key -> key ? "Yes" : "No", Field.PUBLISH));
        dialog.open("Apply", () -> workbench.edit(form.edits()), unit);
    }

    private Edit[] edits() {
        return nodes.stream()
                .flatMap(node -> changed.values().stream().map(edit -> edit.apply(node.id())))
                .toArray(Edit[]::new);
    }

    private <V> Select<V> select(String label, List<V> items, Function<V, String> labelOf, Field<V> field) {
        Select<V> select = Selects.of(label, items, labelOf);
        select.setPlaceholder(MIXED);
        return bind(select, field);
    }

    private <V, C extends HasValue<?, V>> C bind(C control, Field<V> field) {
        shared(field).ifPresent(control::setValue);
        control.addValueChangeListener(
                change -> changed.put(field, id -> new Edit.SetField<>(id, field, control.getValue())));
        return control;
    }

    private <V> Optional<V> shared(Field<V> field) {
        V first = nodes.get(0).get(field);
        return nodes.stream().allMatch(node -> node.get(field).equals(first)) ? Optional.of(first) : Optional.empty();
    }
}
