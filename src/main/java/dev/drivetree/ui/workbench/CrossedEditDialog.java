package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.model.edit.CrossedEditException;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;

/** Shows both versions of a field that two people changed at once, and lets the second choose. */
final class CrossedEditDialog {
    private CrossedEditDialog() {}

    static void open(CrossedEditException crossed, Runnable keepTheirs, Runnable useMine) {
        FormDialog dialog = new FormDialog(
                "Two versions",
                new Paragraph(crossed.getMessage()),
                Html.heading("Theirs"),
                Html.span("dt-code", crossed.theirs().isEmpty() ? "(empty)" : crossed.theirs()),
                Html.heading("Yours"),
                Html.span("dt-code", crossed.mine().isEmpty() ? "(empty)" : crossed.mine()));
        dialog.setCloseOnEsc(false);
        dialog.choose(
                Buttons.plain("Keep theirs", () -> {
                    dialog.close();
                    keepTheirs.run();
                }),
                "Use mine",
                useMine);
    }
}
