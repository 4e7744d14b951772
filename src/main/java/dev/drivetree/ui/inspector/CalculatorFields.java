package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.script.OnFailure;
import dev.drivetree.ui.calculator.CalculatorDialog;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Selects;
import java.util.List;

/** A calculator's options, and the way into its editor. */
final class CalculatorFields {
    private CalculatorFields() {}

    /** Returns what puts the cursor in the first. */
    static Runnable addTo(NodeForm form, Div into) {
        NativeButton open = Buttons.primary("", () -> CalculatorDialog.open(form.workbench(), form.node()));
        form.onRefresh(node -> open.setText((form.changesTheModel() ? "Edit" : "See") + " the calculations ("
                + node.get(Field.CALCULATIONS).size() + ")"));
        open.addClassName("dt-open-calculator");
        into.add(
                open,
                bind(form, new Checkbox("Copy the input's columns"), Field.COPY_INPUT),
                bind(form, new Checkbox("Run on each input in turn"), Field.EACH_INPUT),
                bind(
                        form,
                        Selects.of("If a calculation fails", List.of(OnFailure.values()), CalculatorFields::describe),
                        Field.ON_FAILURE));
        return open::focus;
    }

    private static <V, C extends AbstractField<?, V> & HasValidation & HasHelper> C bind(
            NodeForm form, C input, Field<V> field) {
        return form.bindOnBaseline(input, node -> node.get(field), value -> form.set(field, value));
    }

    private static String describe(OnFailure action) {
        return action == OnFailure.ERROR ? "The node fails" : "Leave it out, with a warning";
    }
}
