package dev.drivetree.ui.calculator;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.engine.script.Remark;
import dev.drivetree.model.Calculation;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The calculations in the order of their columns, each with what is wrong with it. */
final class CalculationList extends Div {
    private final transient Calculations calculations;
    private final transient Runnable onSelect;
    private final Div rows = Html.div("dt-layers");
    private final Div buttons;
    private final transient Map<String, Row> byName = new LinkedHashMap<>();

    private record Row(Checkbox enabled, NativeButton choice, Span detail) {}

    CalculationList(Calculations calculations, Runnable onSelect, Runnable onAdded) {
        this.calculations = calculations;
        this.onSelect = onSelect;
        setClassName("dt-calculations");
        buttons = Html.div(
                "dt-buttons",
                Buttons.plain("New", () -> {
                    calculations.add();
                    onAdded.run();
                }),
                Buttons.icon(VaadinIcon.ARROW_UP, "Move up", () -> withSelected(name -> calculations.move(name, -1))),
                Buttons.icon(
                        VaadinIcon.ARROW_DOWN, "Move down", () -> withSelected(name -> calculations.move(name, 1))),
                Buttons.icon(VaadinIcon.TRASH, "Remove the calculation", () -> withSelected(this::remove)));
        add(buttons, rows);
    }

    /** Rows are kept while the names are the same, so that the keyboard's place in them is too. */
    void show(List<Remark> remarks) {
        List<String> names = calculations.all().stream().map(Calculation::name).toList();
        if (!names.equals(List.copyOf(byName.keySet()))) {
            byName.clear();
            rows.removeAll();
            names.forEach(this::addRow);
        }
        buttons.setVisible(calculations.isEditable());
        for (Calculation calculation : calculations.all()) {
            Row row = Objects.requireNonNull(byName.get(calculation.name()));
            Optional<Remark> remark = remarks.stream()
                    .filter(each -> each.about().equals(calculation.name()))
                    .findFirst();
            row.enabled().setValue(calculation.enabled());
            row.enabled().setReadOnly(!calculations.isEditable());
            row.choice()
                    .getElement()
                    .setAttribute(
                            "aria-current",
                            String.valueOf(calculations.selected().equals(Optional.of(calculation))));
            row.detail().setText(remark.map(found -> "⚠ " + found.text()).orElse(calculation.expression()));
            row.detail().setClassName("dt-alarm", remark.filter(Remark::failed).isPresent());
            row.detail()
                    .setClassName(
                            "dt-warning",
                            remark.filter(found -> !found.failed()).isPresent());
        }
    }

    private void addRow(String name) {
        Checkbox enabled = new Checkbox();
        enabled.setAriaLabel(name + " is in the output");
        enabled.getElement().setAttribute("title", "In the output. Other calculations can use it either way");
        enabled.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                calculations.update(name, each -> each.withEnabled(change.getValue()));
            }
        });
        NativeButton choice = Buttons.of("", "dt-choice", () -> {
            calculations.select(name);
            onSelect.run();
        });
        Span detail = Html.span("dt-hint", "");
        choice.add(Html.span("dt-choice-name", name), detail);
        byName.put(name, new Row(enabled, choice, detail));
        rows.add(Html.div("dt-calculation", enabled, choice));
    }

    private void remove(String name) {
        calculations.remove(name);
        Toasts.news("Removed " + name + ". Undo brings it back.");
    }

    private void withSelected(Consumer<String> action) {
        calculations.selected().map(Calculation::name).ifPresent(action);
    }
}
