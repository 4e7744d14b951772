package dev.drivetree.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** Lists of people, tokens and connections, which look like the list of models. */
public final class ListRows {

    private ListRows() {}

    public static Div row(String title, String detail, Component... actions) {
        return row(title, new Span(detail), actions);
    }

    public static Div row(String title, Span detail, Component... actions) {
        detail.setClassName("dt-hint");
        Div row = Html.div("dt-account-row", Html.div("dt-model-text", Html.span("dt-model-title", title), detail));
        row.add(actions);
        return row;
    }

    /** A screen reader hears whom or what the button is for. */
    public static NativeButton action(String text, String subject, Runnable action) {
        NativeButton button = Buttons.plain(text, action);
        button.setAriaLabel(text + ": " + subject);
        return button;
    }

    public static void fill(Div list, List<Div> rows, String whenEmpty) {
        list.removeAll();
        rows.forEach(list::add);
        if (rows.isEmpty()) {
            list.add(Html.span("dt-empty", whenEmpty));
        }
    }
}
