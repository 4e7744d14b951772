package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Slider;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.TypedNumber;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.NodePicker;
import dev.drivetree.ui.workbench.NodeSearch;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.TypedTotal;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The fields of number and prior nodes. Each method adds them, and returns what puts the cursor in the first. */
final class InputFields {
    private InputFields() {}

    static Runnable number(NodeForm form, Div into) {
        TextField value = form.bindValue(
                new TextField("Value"),
                node -> typedNumber(form, node).stream()
                        .mapToObj(number -> exact(form, node, number))
                        .collect(Collectors.joining()),
                text -> form.hasCells()
                        ? typedInCells(form, text)
                        : NumberEntry.typed(form.node(), 0, text, form.workbench()));
        value.setAutoselect(true);
        form.onRefresh(node -> value.setHelperText(
                form.workbench().layer() != Layer.BASELINE
                                && !value.isReadOnly()
                                && NumberEntry.isAdjustment(node, List.of("+10%"))
                        ? "A number, or a change such as +10%"
                        : null));
        if (form.hasCells()) {
            form.onRefresh(node -> describeCells(form, value));
        }
        Checkbox hasSlider = form.bind(
                new Checkbox("Show a slider on the card"),
                node -> node.get(Field.SLIDER).isPresent(),
                on -> form.set(
                        Field.SLIDER,
                        on
                                ? Optional.of(sliderAround(typedNumber(form, form.node())
                                        .orElse(form.node().get(Field.VALUE))))
                                : Optional.empty()));
        Div range = Html.div(
                "dt-row",
                sliderField(form, "Minimum", Slider::min, (slider, min) -> resized(slider, min, slider.max())),
                sliderField(form, "Maximum", Slider::max, (slider, max) -> resized(slider, slider.min(), max)),
                sliderField(
                        form, "Step", Slider::step, (slider, step) -> new Slider(slider.min(), slider.max(), step)));
        form.onRefresh(node -> {
            boolean slides = node.get(Field.SLIDER).isPresent();
            boolean date = node.get(Field.FORMAT) == NumberStyle.DATE;
            hasSlider.setVisible(node.isInput() && (slides || !date));
            range.setVisible(slides && !date);
        });
        into.add(value, hasSlider, range);
        return value::focus;
    }

    static Runnable prior(NodeForm form, Div into) {
        Workbench workbench = form.workbench();
        NodePicker of = new NodePicker(workbench);
        of.setLabel("Value one period earlier of");
        of.setPlaceholder("Choose a node");
        form.bindOnBaseline(of, node -> node.get(Field.OF), name -> form.set(Field.OF, name == null ? "" : name));
        of.addCustomValueSetListener(typed -> workbench.enter(form.set(
                Field.OF,
                NodeSearch.matching(workbench.model(), typed.getDetail())
                        .findFirst()
                        .map(Node::name)
                        .orElse(typed.getDetail()))));
        TextField initial = new TextField("In the first period");
        initial.setHelperText("A number, or a node such as [Starting cash], which a scenario can vary");
        form.bindOnBaseline(initial, node -> initialText(form, node), text -> initial(form, text));
        initial.setAutoselect(true);
        into.add(of, initial);
        return of::focus;
    }

    private static OptionalDouble typedNumber(NodeForm form, Node node) {
        return form.hasCells()
                ? TypedTotal.of(form.workbench().results().shown(), form.address())
                : OptionalDouble.of(Adjustments.number(node));
    }

    /** Emptying the field of a total must not wipe out its cells. */
    private static List<Edit> typedInCells(NodeForm form, String text) {
        if (Names.trim(text).isEmpty()) {
            throw new ModelException("A number is needed.");
        }
        return form.typed(0, text);
    }

    private static void describeCells(NodeForm form, TextField value) {
        Results results = form.workbench().results().shown();
        ResultAddress address = form.address();
        String items = results.model().dimensions().words(address.items());
        boolean adds = results.isTotal(address) && results.totalRule(address).adds();
        value.setLabel((adds ? "Total" : "Value") + (items.isEmpty() ? "" : " for " + items));
        value.setPlaceholder(
                results.rangeText(address, form.workbench().focus().period()).orElse("Differs by item or period"));
        if (results.isTotal(address) && !value.isReadOnly()) {
            value.setHelperText((adds
                            ? "A new total is spread over its cells in proportion"
                            : "A number typed here sets every cell")
                    + (value.getHelperText() == null ? "" : ". Or type a change such as +10%"));
        }
    }

    private static TextField sliderField(
            NodeForm form, String label, ToDoubleFunction<Slider> part, BiFunction<Slider, Double, Slider> with) {
        return form.bind(
                new TextField(label),
                node -> node.get(Field.SLIDER)
                        .map(slider -> exact(form, node, part.applyAsDouble(slider)))
                        .orElse(""),
                text -> form.set(
                        Field.SLIDER,
                        form.node().get(Field.SLIDER).map(slider -> with.apply(slider, parse(form, text)))));
    }

    private static Slider sliderAround(double value) {
        return value == 0 ? Slider.over(0, 100) : Slider.over(Math.min(0, 2 * value), Math.max(0, 2 * value));
    }

    /** A step that the person chose is kept for as long as it fits. */
    private static Slider resized(Slider slider, double min, double max) {
        boolean chosen = !slider.equals(Slider.over(slider.min(), slider.max())) && slider.step() <= max - min;
        return chosen ? new Slider(min, max, slider.step()) : Slider.over(min, max);
    }

    private static String initialText(NodeForm form, Node node) {
        return node.get(Field.INITIAL) instanceof InitialValue.FromNode from
                ? Names.reference(from.name())
                : exact(form, node, ((InitialValue.Constant) node.get(Field.INITIAL)).value());
    }

    private static List<Edit> initial(NodeForm form, String typed) {
        String text = Names.trim(typed);
        if (text.startsWith("[") && text.endsWith("]")) {
            return form.set(
                    Field.INITIAL,
                    new InitialValue.FromNode(
                            text.substring(1, text.length() - 1).replace("]]", "]")));
        }
        try {
            return form.set(Field.INITIAL, new InitialValue.Constant(text.isEmpty() ? 0 : parse(form, text)));
        } catch (ModelException notANumber) {
            Node named = form.workbench().model().node(text).orElseThrow(() -> notANumber);
            return form.set(Field.INITIAL, new InitialValue.FromNode(named.name()));
        }
    }

    private static double parse(NodeForm form, String text) {
        return TypedNumber.parse(text, form.workbench().locale(), form.node().get(Field.FORMAT))
                .value();
    }

    private static String exact(NodeForm form, Node node, double number) {
        return form.workbench().display().exact(number, node.get(Field.FORMAT));
    }
}
