package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;

/** Switches between the two halves of a model's Data screen. */
public final class DataSections extends Div {
    /** @param current the screen that it is on */
    public DataSections(Workbench workbench, String current) {
        setClassName("dt-data-sections");
        add(
                section(workbench, "Datasources", ScreenAddress.DATA, current),
                section(workbench, "Dimensions", ScreenAddress.DIMENSIONS, current));
    }

    private static NativeButton section(Workbench workbench, String label, String screen, String current) {
        NativeButton button = Buttons.of(label, "dt-data-section", () -> ScreenAddress.go(workbench, screen));
        button.getElement().setAttribute("aria-current", String.valueOf(screen.equals(current)));
        return button;
    }
}
