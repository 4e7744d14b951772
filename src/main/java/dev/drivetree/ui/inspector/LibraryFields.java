package dev.drivetree.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.NodeParameter;
import dev.drivetree.engine.library.NodeType;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.library.NodeHelp;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A library node's form, generated from its parameters, and made anew when its library changes. */
final class LibraryFields extends Div {
    private final transient NodeForm outer;
    private final transient Workbench workbench;
    private transient NodeForm form;
    private transient List<Object> builtFor = List.of();
    private transient List<Focusable<?>> inputs = List.of();

    private LibraryFields(NodeForm outer) {
        this.outer = outer;
        this.form = outer;
        this.workbench = outer.workbench();
        setClassName("dt-form dt-library-form");
        outer.onRefresh(this::refresh);
    }

    /** Returns what puts the cursor in the first. */
    static Runnable addTo(NodeForm form, Div into) {
        LibraryFields fields = new LibraryFields(form);
        into.add(fields);
        return () -> fields.inputs.stream().findFirst().ifPresent(Focusable::focus);
    }

    private void refresh(Node node) {
        Optional<Libraries.Offer> offer = workbench.libraries().find(node.get(Field.NODE_ID));
        List<Object> wanted = List.of(node.get(Field.NODE_ID), offer.isPresent() ? offer.get() : workbench.libraries());
        if (!wanted.equals(builtFor)) {
            builtFor = wanted;
            form = new NodeForm(workbench, outer.node());
            inputs = new ArrayList<>();
            removeAll();
            offer.ifPresentOrElse(this::build, () -> buildWithoutLibrary(node));
        }
        form.refresh(node);
    }

    private void build(Libraries.Offer offer) {
        NodeType type = offer.type();
        add(Html.div(
                "dt-library-title",
                Html.span("dt-hint", type.summary()),
                Buttons.of(
                        "Help",
                        "dt-text-button",
                        () -> NodeHelp.open(offer, workbench.session().person()))));
        Div ports = Html.div("dt-parameters");
        form.onRefresh(node -> showPorts(type, node, ports));
        add(ports);
        for (NodeParameter parameter : type.parameters()) {
            Component input = new ParameterField(form, parameter).create();
            inputs.add((Focusable<?>) input);
            add(input);
        }
        NativeButton tidy = Buttons.of(
                "Remove the settings that it no longer takes",
                "dt-text-button",
                () -> workbench.edit(
                        new Edit.SetField<>(form.node().id(), Field.PARAMETERS, suitable(type, form.node()))));
        form.onRefresh(node ->
                tidy.setVisible(form.changesTheModel() && !suitable(type, node).equals(node.get(Field.PARAMETERS))));
        add(tidy);
    }

    private void buildWithoutLibrary(Node node) {
        String id = node.get(Field.NODE_ID);
        Libraries libraries = workbench.libraries();
        List<String> ids = Stream.concat(
                        Stream.of(id),
                        libraries.offers().map(offer -> offer.type().id()))
                .distinct()
                .toList();
        Select<String> choice = Selects.of(
                "Which node",
                ids,
                each -> libraries
                        .find(each)
                        .map(offer ->
                                offer.type().name() + " · " + offer.library().name())
                        .orElse(each.isEmpty() ? "None yet" : each + " (missing)"));
        inputs.add(choice);
        Span kept = Html.span("dt-hint", "");
        form.onRefresh(current -> kept.setText(
                current.get(Field.PARAMETERS).isEmpty()
                        ? ""
                        : "Its settings are kept: " + Field.PARAMETERS.show(current.get(Field.PARAMETERS)) + "."));
        add(form.bindOnBaseline(choice, current -> id, chosen -> form.set(Field.NODE_ID, chosen)), kept);
    }

    private void showPorts(NodeType type, Node node, Div into) {
        List<Node> linked = Mentions.inputsInOrder(workbench.model(), node);
        List<NodeType.Port> ports = type.inputs();
        into.removeAll();
        for (int index = 0; index < Math.max(ports.size(), linked.size()); index++) {
            boolean taken = index < ports.size() || type.takesMore();
            String label = taken ? ports.get(Math.min(index, ports.size() - 1)).label() : "Not taken";
            Div row = new InputRow(new Span(label), taken, linked, index);
            row.setTitle("Inputs go by the order of the cards: top to bottom, then left to right");
            into.add(row);
        }
    }

    private static Map<String, JsonNode> suitable(NodeType type, Node node) {
        Map<String, JsonNode> kept = new HashMap<>(node.get(Field.PARAMETERS));
        kept.entrySet()
                .removeIf(setting -> type.parameter(setting.getKey())
                        .filter(parameter -> parameter.accepts(setting.getValue()))
                        .isEmpty());
        return kept;
    }
}
