package dev.drivetree.ui.build;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.NodeType;
import dev.drivetree.model.Model;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.PageInsertion;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.layout.AutoLayout;
import dev.drivetree.python.library.Flows;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.EditReceipt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be added: the kinds of node, then the libraries' nodes by tag, then their flows. */
final class Palette extends Div {
    private final transient Workbench workbench;
    private final Div fromLibraries = Html.div("dt-palette");
    private transient Libraries shown = Libraries.NONE;

    Palette(Workbench workbench) {
        this.workbench = workbench;
        Div kinds = Html.div("dt-palette");
        for (NodeKind kind : NodeKind.values()) {
            if (kind != NodeKind.LIBRARY) {
                kinds.add(item(Json.word(kind), KindLabels.label(kind), KindLabels.explanation(kind)));
            }
        }
        kinds.add(item("python", KindLabels.PYTHON, "A Python function of the nodes that are linked to it"));
        kinds.add(item("note", "Note", "Text on the canvas"));
        add(Html.heading("Drag to add"), kinds, fromLibraries);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.ACCESS);
    }

    private void refresh() {
        setVisible(workbench.isAtLeast(Role.EDITOR));
        Libraries libraries = workbench.libraries();
        if (libraries.equals(shown)) {
            return;
        }
        shown = libraries;
        fromLibraries.removeAll();
        Map<String, Div> groups = new HashMap<>();
        libraries
                .offers()
                .filter(offer -> libraries.find(offer.type().id()).equals(Optional.of(offer)))
                .forEach(offer -> {
                    NodeType type = offer.type();
                    List<NodeType.Tag> tags = type.tags().isEmpty()
                            ? List.of(new NodeType.Tag(
                                    offer.library().name(), offer.library().about(Library.About.DESCRIPTION)))
                            : type.tags();
                    for (NodeType.Tag tag : tags) {
                        NativeButton item = item(
                                KindLabels.LIBRARY_PREFIX + type.id(),
                                type.name(),
                                (type.summary() + "\nFrom " + offer.library().name()).strip());
                        item.getElement().setAttribute("data-kind", "library");
                        groups.computeIfAbsent(tag.name(), name -> group(name, tag.description()))
                                .add(item);
                    }
                });
        List<NativeButton> flows = libraries.all().stream()
                .flatMap(library -> library.flows().stream().map(path -> flow(library, path)))
                .toList();
        if (!flows.isEmpty()) {
            flows.forEach(group("Insert as a page", "Ready-made parts of a model")::add);
        }
    }

    private Div group(String name, String explanation) {
        Div items = new Div();
        NativeDetails group = new NativeDetails(name, items);
        group.setOpen(true);
        group.getSummary().setTitle(explanation);
        fromLibraries.add(group);
        return items;
    }

    private NativeButton flow(Library library, String path) {
        NativeButton button = Buttons.of(Flows.title(path), "dt-flow", () -> {
            Model flow = AutoLayout.complete(Flows.model(library, path));
            EditReceipt receipt = workbench.edit(
                    PageInsertion.from(flow, workbench.session().model()).toArray(Edit[]::new));
            workbench.focus().showPage(receipt.added().get(0));
        });
        button.setTitle("From " + library.name());
        return button;
    }

    /** The canvas itself listens for drags and clicks on these, because it knows where there is room. */
    private static NativeButton item(String kind, String label, String explanation) {
        NativeButton item = new NativeButton(label);
        item.setTitle(explanation);
        item.getElement()
                .setAttribute("draggable", "true")
                .setAttribute("data-palette-kind", kind)
                .setAttribute("data-kind", kind);
        return item;
    }
}
