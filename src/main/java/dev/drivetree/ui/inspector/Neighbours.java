package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Links.Link;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.inspector.ValueList.Row;
import dev.drivetree.ui.workbench.NodePicker;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.Comparator;
import java.util.List;

/** What drives a node, in the order of its inputs, and what it drives. */
final class Neighbours extends Div {
    private final transient Workbench workbench;
    private final ValueList drivenBy;
    private final ValueList drives;
    private final NodePicker link;
    private final Div dangling = Html.div("dt-preview-error");

    Neighbours(Workbench workbench) {
        this.workbench = workbench;
        drivenBy = new ValueList(workbench, "Driven by");
        drives = new ValueList(workbench, "Drives");
        link = new NodePicker(workbench);
        link.setPlaceholder("Link an input…");
        link.setAriaLabel("Link an input");
        link.setClassName("dt-input-picker");
        link.onPick(from ->
                workbench.focus().node().ifPresent(to -> workbench.edit(new Edit.Link(from.id(), to.id()))));
        add(drivenBy, dangling, link, drives);
    }

    void show(Node node) {
        Model model = workbench.model();
        boolean editor = workbench.isAtLeast(Role.EDITOR);
        Readings readings =
                new Readings(workbench.results().shown(), workbench.focus().address(node));
        drivenBy.show(workbench.links().into(node).stream()
                .sorted(Comparator.comparing(
                        (Link input) -> model.node(input.from()).orElseThrow(), Node.CANVAS_ORDER))
                .flatMap(input -> {
                    Node driver = model.node(input.from()).orElseThrow();
                    ValueList.Link row = new ValueList.Link(
                            driver.id(),
                            driver.name(),
                            input.drawn() && editor ? new Edit.Unlink(driver.id(), node.id()) : null);
                    return readings.of(driver, workbench.focus().period()).stream()
                            .map(figure -> new Row(row, figure));
                })
                .toList());
        drives.show(workbench.links().outOf(node).stream()
                .filter(output -> output.to() != node.id())
                .map(output -> model.node(output.to()).orElseThrow())
                .map(reader -> Row.of(reader, drives.now(reader)))
                .toList());
        link.setVisible(editor && node.schema().contains(Field.INPUTS));
        dangling.setVisible(editor);
        showDangling(node);
    }

    /** Only a hand-written file can link a node that does not exist, and then there is no arrow to delete. */
    private void showDangling(Node node) {
        List<String> inputs = node.get(Field.INPUTS);
        List<String> existing = inputs.stream()
                .filter(name -> workbench.model().node(name).isPresent())
                .toList();
        dangling.removeAll();
        if (existing.size() < inputs.size()) {
            dangling.add(Buttons.of(
                    "Remove the links to nodes that do not exist",
                    "dt-text-button",
                    () -> workbench.edit(new Edit.SetField<>(node.id(), Field.INPUTS, existing))));
        }
    }
}
