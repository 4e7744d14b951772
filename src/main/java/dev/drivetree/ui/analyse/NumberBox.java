package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.TypedNumber;
import java.util.Locale;
import java.util.Optional;

/** A field for a number, typed as anywhere else: 5k, 12% or (200). For a date, it takes and shows a date. */
final class NumberBox extends TextField {
    private final transient Locale locale;
    private NumberStyle style = NumberStyle.AUTO;

    NumberBox(String label, Locale locale) {
        super(label);
        this.locale = locale;
        setAutoselect(true);
        setValueChangeMode(ValueChangeMode.EAGER);
    }

    /** In a per cent's field, 12 means 12%. */
    NumberBox like(Optional<Node> node) {
        style = node.map(found -> found.get(Field.FORMAT)).orElse(NumberStyle.AUTO);
        return this;
    }

    NumberBox showing(double number) {
        setValue(new NumberDisplay(locale).exact(isDate() ? Math.floor(number) : number, style));
        return this;
    }

    boolean isDate() {
        return style == NumberStyle.DATE;
    }

    boolean isBlank() {
        return getValue().isBlank();
    }

    TypedNumber typed() {
        if (isBlank()) {
            throw new ModelException("Type a " + (isDate() ? "date" : "number") + " for “" + getLabel() + "”.");
        }
        try {
            return TypedNumber.parse(getValue(), locale, style);
        } catch (ModelException refusal) {
            throw new ModelException(getLabel() + ": " + refusal.getMessage());
        }
    }

    double number() {
        return typed().value();
    }

    long wholeNumber() {
        if (!Json.isWhole(number())) {
            throw new ModelException(getLabel() + " must be a whole number, of no more than 15 digits.");
        }
        return (long) number();
    }
}
