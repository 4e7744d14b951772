package dev.drivetree.ui.form;

import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.time.LastActualDay;
import java.time.LocalDate;
import java.util.Optional;

/** The last day of actuals. It is plain text, so that a date that cannot be read is never taken for no date. */
public final class ActualsUntilField extends TextField {
    private static final String NONE = "none";

    private final transient Optional<LastActualDay> opened;

    public ActualsUntilField(String label, Optional<LastActualDay> value) {
        super(label);
        opened = value;
        setValue(textOf(value));
        setAutoselect(true);
        setClearButtonVisible(true);
    }

    /**
     * Empty where the field is.
     *
     * @throws ModelException where it holds neither a date nor "none"
     */
    public Optional<LastActualDay> entered() {
        String text = Names.trim(getValue());
        if (text.equals(textOf(opened))) {
            return opened;
        }
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    text.equalsIgnoreCase(NONE)
                            ? LastActualDay.NONE
                            : new LastActualDay(Optional.of(TypedDate.parse(text, getLocale()))));
        } catch (ModelException refusal) {
            throw new ModelException(getLabel() + ": " + refusal.getMessage());
        }
    }

    private static String textOf(Optional<LastActualDay> value) {
        return value.map(last -> last.day().map(LocalDate::toString).orElse(NONE))
                .orElse("");
    }
}
