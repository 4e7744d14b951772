package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Optional;

/** A model's dimensions, beside the list of the chosen one. */
final class DimensionsPanel extends Main {
    private final transient Workbench workbench;
    private final NativeButton create;
    private final Div choices = Html.div("dt-layers");
    private final Div welcome = Html.div("dt-data-welcome");
    private final ListPane pane;
    private transient List<Choice> listed = List.of();

    private record Choice(long id, String name, String detail, boolean open) {}

    DimensionsPanel(Workbench workbench) {
        this.workbench = workbench;
        create = Buttons.plain("New dimension", () -> DimensionDialogs.create(workbench));
        pane = new ListPane(workbench);
        Aside sidebar = new Aside(new DataSections(workbench, ScreenAddress.DIMENSIONS), create, choices);
        sidebar.setClassName("dt-layer-list");
        sidebar.getElement().setAttribute("aria-label", "Dimensions");
        welcome.add(
                new H1("One formula for every product, shop or employee"),
                new Paragraph(
                        "A dimension is a list, such as your products. Break an input down by it, and every formula that reads the input is worked out for each item."),
                new Paragraph("An editor starts one on the left, and can paste its rows from Excel."));
        setClassName("dt-data");
        add(sidebar, pane, welcome);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS);
    }

    private void refresh() {
        Dimensions all = workbench.model().dimensions();
        Optional<Dimension> open = workbench.focus().dimension();
        List<Choice> now = all.all().stream()
                .map(each ->
                        new Choice(each.id(), each.name(), ListPane.summary(each, all), open.equals(Optional.of(each))))
                .toList();
        if (!now.equals(listed)) {
            listed = now;
            choices.removeAll();
            now.forEach(choice -> choices.add(button(choice)));
        }
        create.setVisible(workbench.isAtLeast(Role.EDITOR));
        welcome.setVisible(open.isEmpty());
        pane.setVisible(open.isPresent());
        open.ifPresent(pane::show);
    }

    private NativeButton button(Choice choice) {
        NativeButton row = Buttons.of("", "dt-choice", () -> workbench.focus().showDimension(choice.id()));
        row.add(Html.span("dt-choice-name", choice.name()), Html.span("dt-hint", choice.detail()));
        row.getElement().setAttribute("aria-current", String.valueOf(choice.open()));
        return row;
    }
}
