package dev.drivetree.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.ModelException;

/** A dialog with one action. If the action is refused, it stays open with the reason and everything typed. */
public final class FormDialog extends Dialog {
    private final Span refusal = Html.span("dt-refusal", "");
    private final Div form = Html.div("dt-form");
    private boolean staysOpen;

    public FormDialog(String title, Component... content) {
        setHeaderTitle(title);
        setCloseOnOutsideClick(false);
        refusal.getElement().setAttribute("role", "alert");
        addContent(content);
        add(form);
    }

    public void addContent(Component... content) {
        form.add(content);
        form.add(refusal);
    }

    /** Enter in one of the given fields also submits. */
    public void open(String actionLabel, Runnable action, Component... submitOnEnter) {
        if (submitOnEnter.length > 0) {
            Shortcuts.addShortcutListener(this, () -> submit(action), Key.ENTER)
                    .listenOn(submitOnEnter)
                    .resetFocusOnActiveElement();
        }
        openWith(Buttons.primary(actionLabel, () -> submit(action)));
    }

    public void confirm(String actionLabel, Runnable destructiveAction) {
        NativeButton button = Buttons.danger(actionLabel, () -> submit(destructiveAction));
        openWith(button);
        button.focus();
    }

    public void inform() {
        getFooter().add(Buttons.primary("Close", this::close));
        open();
    }

    /** For a choice that has no way to cancel. */
    public void choose(NativeButton alternative, String actionLabel, Runnable action) {
        getFooter().add(alternative, Buttons.primary(actionLabel, () -> submit(action)));
        open();
    }

    /** Runs an action and leaves the dialog open, showing the reason if it is refused. */
    public boolean attempt(Runnable action) {
        try {
            refusal.setText("");
            action.run();
            return true;
        } catch (ModelException refused) {
            refusal.setText(refused.getMessage());
            return false;
        }
    }

    /** For an action that asks a further question, so that cancelling that one loses nothing typed here. */
    public void stayOpenThisTime() {
        staysOpen = true;
    }

    private void openWith(NativeButton action) {
        getFooter().add(Buttons.plain("Cancel", this::close), action);
        open();
    }

    private void submit(Runnable action) {
        staysOpen = false;
        if (isOpened() && attempt(action) && !staysOpen) {
            close();
        }
    }
}
