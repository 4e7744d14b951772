package dev.drivetree.ui.calculator;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.engine.script.CalculationMessage;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The calculations in the order of their columns, each with what is wrong with it. */
final class CalculationList extends Div {
    private final transient Calculations calculations;
    private final transient Runnable onSelect;
    private final Div rows = Html.div("dt-layers");
    private final Div buttons;
    private final transient List<Row> shown = new ArrayList<>();

    private record Row(Div whole, Checkbox enabled, NativeButton choice, Span name, Span detail) {}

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

    /** Rows are reused, so that a rename takes neither the keyboard's place nor a click that is under way. */
    void show(List<CalculationMessage> remarks) {
        List<Calculation> all = calculations.all();
        while (shown.size() > all.size()) {
            shown.remove(shown.size() - 1).whole().removeFromParent();
        }
        while (shown.size() < all.size()) {
            addRow(shown.size());
        }
        buttons.setVisible(calculations.isEditable());
        for (int index = 0; index < all.size(); index++) {
            fill(shown.get(index), all.get(index), remarks);
        }
    }

    private void fill(Row row, Calculation calculation, List<CalculationMessage> remarks) {
        Optional<CalculationMessage> remark = remarks.stream()
                .filter(each -> each.about().equals(calculation.name()))
                .findFirst();
        row.name().setText(calculation.name());
        row.enabled().setAriaLabel(calculation.name() + " is in the output");
        row.enabled().setValue(calculation.enabled());
        row.enabled().setReadOnly(!calculations.isEditable());
        row.choice()
                .getElement()
                .setAttribute(
                        "aria-current", String.valueOf(calculations.selected().equals(Optional.of(calculation))));
        row.detail().setText(remark.map(found -> "⚠ " + found.text()).orElse(calculation.expression()));
        row.detail()
                .setClassName(
                        "dt-alarm", remark.filter(CalculationMessage::failed).isPresent());
        row.detail()
                .setClassName(
                        "dt-warning", remark.filter(found -> !found.failed()).isPresent());
    }

    private void addRow(int index) {
        Span name = Html.span("dt-choice-name", "");
        Checkbox enabled = new Checkbox();
        enabled.getElement().setAttribute("title", "In the output. Other calculations can use it either way");
        enabled.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                calculations.update(name.getText(), each -> each.withEnabled(change.getValue()));
            }
        });
        NativeButton choice = Buttons.of("", "dt-choice", () -> {
            calculations.select(name.getText());
            onSelect.run();
        });
        Span detail = Html.span("dt-hint", "");
        choice.add(name, detail);
        shown.add(new Row(Html.div("dt-calculation", enabled, choice), enabled, choice, name, detail));
        rows.add(shown.get(index).whole());
    }

    private void remove(String name) {
        Toasts.info("Removed " + name + ".", "Undo", calculations.remove(name));
    }

    private void withSelected(Consumer<String> action) {
        calculations.selected().map(Calculation::name).ifPresent(action);
    }
}
