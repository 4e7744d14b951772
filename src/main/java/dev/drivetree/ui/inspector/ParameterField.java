package dev.drivetree.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.library.NodeParameter;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.ui.form.TypedNumber;
import dev.drivetree.ui.workbench.Workbench;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The input for one parameter of a library node. */
final class ParameterField {
    private final NodeForm form;
    private final NodeParameter parameter;
    private List<String> offered = List.of();

    ParameterField(NodeForm form, NodeParameter parameter) {
        this.form = form;
        this.parameter = parameter;
    }

    Component create() {
        boolean picks = parameter.columns() || !parameter.choices().isEmpty();
        return switch (parameter.kind()) {
            case BOOLEAN -> bind(new Checkbox(), JsonNode::asBoolean, Json.NODES::booleanNode);
            case INTEGER, FLOAT -> bind(new TextField(), this::textOf, this::number);
            case STRING ->
                picks
                        ? singleInput(Json.NODES::textNode)
                        : bind(new TextField(), JsonNode::asText, Json.NODES::textNode);
            case LIST -> {
                if (!picks) {
                    TextArea lines = new TextArea();
                    lines.setPlaceholder("One on each line");
                    yield bind(
                            lines,
                            value -> value.isArray()
                                    ? value.valueStream().map(this::textOf).collect(Collectors.joining("\n"))
                                    : textOf(value),
                            this::lines);
                }
                yield parameter.columns() || parameter.several()
                        ? listInput()
                        : singleInput(text -> listOf(text.isEmpty() ? List.of() : List.of(text)));
            }
        };
    }

    private Component singleInput(Function<String, JsonNode> write) {
        Select<String> select = new Select<>();
        select.setItemLabelGenerator(text -> text.isEmpty() ? "None" : text);
        Function<JsonNode, String> read =
                value -> NodeParameter.items(value).stream().findFirst().orElse("");
        keepOffering(node -> List.of(read.apply(stored(node))), select::setItems);
        return bind(select, read, write);
    }

    private Component listInput() {
        MultiSelectComboBox<String> box = new MultiSelectComboBox<>();
        box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        keepOffering(node -> NodeParameter.items(stored(node)), box::setItems);
        return bind(
                box,
                value -> new LinkedHashSet<>(NodeParameter.items(value)),
                (Set<String> chosen) ->
                        // The order matters, and those that were there keep theirs.
                        listOf(Stream.concat(
                                        NodeParameter.items(stored(form.node())).stream()
                                                .filter(chosen::contains),
                                        chosen.stream())
                                .distinct()
                                .toList()));
    }

    /** What the node has chosen is always on offer, even if the input or the library no longer has it. */
    private void keepOffering(Function<Node, List<String>> chosen, Consumer<List<String>> offer) {
        Consumer<Node> refresh = node -> {
            List<String> wanted = Stream.of(parameter.choices().stream(), columnsOf(node), chosen.apply(node).stream())
                    .flatMap(names -> names)
                    .distinct()
                    .toList();
            if (!wanted.equals(offered)) {
                offered = wanted;
                offer.accept(wanted);
            }
        };
        offer.accept(offered);
        refresh.accept(form.node());
        form.onRefresh(refresh);
    }

    private Stream<String> columnsOf(Node node) {
        Workbench workbench = form.workbench();
        return Mentions.linkedTo(workbench.model(), node).stream()
                .filter(input -> parameter.columns())
                .flatMap(input -> Tabular.columnNames(workbench
                                .results()
                                .shown()
                                .value(
                                        workbench.focus().address(input),
                                        workbench.focus().period()))
                        .stream());
    }

    private <V, C extends AbstractField<?, V> & HasValidation & HasHelper & HasLabel> C bind(
            C input, Function<JsonNode, V> read, Function<V, JsonNode> write) {
        input.setLabel(parameter.label());
        if (!parameter.description().isEmpty()) {
            input.setHelperText(parameter.description());
        }
        return form.bindOnBaseline(input, node -> read.apply(stored(node)), typed -> {
            JsonNode value = write.apply(typed);
            parameter.check(value);
            Map<String, JsonNode> settings = new HashMap<>(form.node().get(Field.PARAMETERS));
            settings.put(parameter.key(), value);
            return form.set(Field.PARAMETERS, settings);
        });
    }

    private JsonNode stored(Node node) {
        return node.get(Field.PARAMETERS).getOrDefault(parameter.key(), parameter.fallback());
    }

    private String textOf(JsonNode value) {
        char mark = DecimalFormatSymbols.getInstance(form.workbench().locale()).getDecimalSeparator();
        return value.isNumber()
                ? Json.of(value.doubleValue()).asText().replace('.', mark == ',' ? mark : '.')
                : value.asText();
    }

    private JsonNode number(String text) {
        return Json.of(TypedNumber.parse(text, form.workbench().locale()).value());
    }

    /** A list that began as numbers stays one. */
    private JsonNode lines(String text) {
        List<String> items =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        return parameter.fallback().path(0).isNumber()
                ? Json.NODES.arrayNode().addAll(items.stream().map(this::number).toList())
                : listOf(items);
    }

    private static JsonNode listOf(List<String> items) {
        return Json.NODES
                .arrayNode()
                .addAll(items.stream().map(Json.NODES::textNode).toList());
    }
}
