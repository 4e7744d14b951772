package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import dev.drivetree.data.write.FileFormat;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.excel.export.ExcelExport;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioResults;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;

/** The two ways to take a model away: whole, for Drivetree, or as the current scenario, for Excel. */
final class ExportMenu extends Div {
    ExportMenu(Workbench workbench) {
        NativeButton button = Buttons.plain("Export", () -> {});
        Popover menu = new Popover();
        Div items = Html.div("dt-account-items");
        for (Anchor link : List.of(
                ExportLink.of("Model file", workbench.session().history()::bundle), workbook(workbench.results()))) {
            link.removeClassName("dt-button");
            items.add(link);
        }

        menu.add(items);
        menu.setTarget(button);
        menu.setPosition(PopoverPosition.BOTTOM_END);
        menu.setAriaLabel("Export");
        menu.setAutofocus(true);
        add(button, menu);
    }

    private static Anchor workbook(ScenarioResults results) {
        return Downloads.link("Excel workbook", "The current scenario, with live formulas", event -> {
            Results scenario = Downloads.locked(event.getSession(), () -> {
                results.requireCalculated();
                return results.of(results.shownLayer());
            });
            ExcelExport export = ExcelExport.of(scenario.evaluation(), scenario.name());
            if (!export.frozen().isEmpty()) {
                String info = "Excel cannot calculate everything in "
                        + Wording.count(export.frozen().size(), "node")
                        + ". The sheet Frozen lists what is written as values.";
                event.getUI()
                        .accessLater(() -> Toasts.info(info, "Close", () -> {}), null)
                        .run();
            }
            return new Downloads.File(scenario.model().name(), ".xlsx", FileFormat.XLSX.mediaType(), export::write);
        });
    }
}
