package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Html;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Narrows the screens to one item, as in "Shop: Leeds". There is a box for each dimension that has none inside it or
 * that an input is by, which also offers the parents. It is hidden in a model without dimensions.
 */
public final class ItemPicker extends Div {
    private static final Choice ALL = new Choice(0, "All");

    private final transient Workbench workbench;
    private final transient List<Box> boxes = new ArrayList<>();
    private transient Dimensions offered = Dimensions.NONE;

    private record Choice(long item, String label) {}

    public ItemPicker(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-item-picker");
        workbench.onChange(this::refresh, Topic.MODEL, Topic.FOCUS);
    }

    @SuppressWarnings("ReferenceEquality") // it is the same object until an edit touches it
    private void refresh() {
        Model model = workbench.model();
        Dimensions dimensions = model.dimensions();
        List<Long> wanted = dimensions.all().stream()
                .filter(dimension -> hasBox(dimension, model))
                .map(Dimension::id)
                .toList();
        boolean others = !wanted.equals(boxes.stream().map(box -> box.dimension).toList());
        if (others || dimensions != offered) {
            offered = dimensions;
            if (others) {
                removeAll();
                boxes.clear();
                wanted.forEach(id -> boxes.add(new Box(id)));
                boxes.forEach(this::add);
            }
            boxes.forEach(Box::describe);
        }
        boxes.forEach(Box::showPicked);
        setVisible(!boxes.isEmpty());
    }

    /** Nobody would look for a shop under Employee, although employees are in shops. */
    private static boolean hasBox(Dimension dimension, Model model) {
        Dimensions all = model.dimensions();
        return all.all().stream().noneMatch(other -> all.parentsOf(other).contains(dimension))
                || model.nodes().stream()
                        .flatMap(node -> node.get(Field.BY).stream())
                        .anyMatch(name -> Names.key(name).equals(Names.key(dimension.name())));
    }

    /** The browser asks for its list a page at a time, so it may be of any length. */
    private final class Box extends ComboBox<Choice> {
        private final long dimension;
        private final Span caption = Html.span("dt-hint", "");

        Box(long dimension) {
            this.dimension = dimension;
            setPrefixComponent(caption);
            getElement().setProperty("autoselect", true);
            setItemLabelGenerator(Choice::label);
            setItems(query -> matching(query.getFilter().orElse(""))
                    .skip(query.getOffset())
                    .limit(query.getLimit()));
            addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    pick(Objects.requireNonNullElse(change.getValue(), ALL));
                }
            });
            addCustomValueSetListener(typed -> {
                // Only a new value takes the place of the typed text.
                clear();
                showPicked();
                pick(matching(typed.getDetail())
                        .findFirst()
                        .orElseThrow(() -> new ModelException(axis().name() + " has no item with “"
                                + Json.shortened(typed.getDetail()) + "” in its name.")));
            });
        }

        void describe() {
            caption.setText(axis().name());
            setAriaLabel("Show " + axis().name());
            getDataProvider().refreshAll();
        }

        void showPicked() {
            Choice picked = offered.itemsIn(workbench.focus().items()).stream()
                    .filter(this::offers)
                    .map(this::choice)
                    .findFirst()
                    .orElse(ALL);
            setValue(picked);
            setClassName("dt-narrowed", !picked.equals(ALL));
        }

        private void pick(Choice choice) {
            ItemSet others = workbench
                    .focus()
                    .items()
                    .only(id -> offered.item(id).filter(this::offers).isEmpty());
            if (choice.equals(ALL)) {
                workbench.focus().showItems(others);
            } else {
                workbench.focus().narrowTo(ItemSet.of(choice.item()));
            }
        }

        /** The outermost dimension's items come first. An exact match goes before them all. */
        private Stream<Choice> matching(String text) {
            String wanted = Names.key(text);
            List<Dimension> levels = new ArrayList<>(offered.ancestorsOf(axis().dimension()));
            Collections.reverse(levels);
            levels.add(axis().dimension());
            Stream<Choice> all = Stream.concat(
                    Stream.of(ALL),
                    levels.stream()
                            .flatMap(level -> offered.axis(level.id()).items().stream())
                            .map(this::choice));
            return wanted.isEmpty()
                    ? all
                    : all.filter(choice -> Names.key(choice.label()).contains(wanted))
                            .sorted(Comparator.comparing(
                                    choice -> !Names.key(choice.label()).equals(wanted)));
        }

        private boolean offers(Item item) {
            return axis().decides(offered.axisOf(item));
        }

        private Choice choice(Item item) {
            return new Choice(
                    item.id(),
                    item.name()
                            + (item.dimension() == dimension
                                    ? ""
                                    : " (" + offered.axisOf(item).name() + ")"));
        }

        private Axis axis() {
            return offered.axis(dimension);
        }
    }
}
