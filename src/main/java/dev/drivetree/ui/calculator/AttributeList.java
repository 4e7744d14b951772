package dev.drivetree.ui.calculator;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The attributes of one calculation's column, such as its unit. */
final class AttributeList extends Div {
    private final transient Calculations calculations;
    private transient List<Object> shown = List.of();

    AttributeList(Calculations calculations) {
        this.calculations = calculations;
        setClassName("dt-attributes");
    }

    void show(Calculation calculation) {
        String name = calculation.name();
        List<Object> wanted = List.of(name, calculation.attributes(), calculations.isEditable());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        removeAll();
        calculation.attributes().forEach((key, value) -> {
            NativeButton attribute =
                    Buttons.of(Json.shortened(key + ": " + value), "dt-attribute", () -> ask(name, key, value));
            attribute.setEnabled(calculations.isEditable());
            add(attribute);
        });
        if (calculations.isEditable()) {
            add(Buttons.of("Add an attribute", "dt-text-button dt-small", () -> ask(name, "", "")));
        }
    }

    private void ask(String name, String oldKey, String oldValue) {
        TextField key = new TextField("Attribute", oldKey, "unit");
        TextField value = new TextField("Its value", oldValue, "km/h");
        key.setAutofocus(true);
        FormDialog dialog = new FormDialog("An attribute of " + name, Html.div("dt-row", key, value));
        if (!oldKey.isEmpty()) {
            dialog.getFooter().add(Buttons.of("Remove", "dt-button dt-danger dt-leading", () -> {
                dialog.close();
                replace(name, oldKey, Map.of());
            }));
        }
        dialog.open("Apply", () -> replace(name, oldKey, Map.of(key.getValue(), value.getValue())), key, value);
    }

    private void replace(String name, String oldKey, Map<String, String> added) {
        if (added.containsKey("calculation")) {
            throw new ModelException("The attribute “calculation” is set to the expression. Choose another name.");
        }
        calculations.update(name, each -> {
            Map<String, String> attributes = new HashMap<>(each.attributes());
            attributes.remove(oldKey);
            attributes.putAll(added);
            return each.withAttributes(attributes);
        });
    }
}
