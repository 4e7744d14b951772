package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Slider;
import dev.drivetree.model.time.SerialDates;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The inputs that a sweep or a goal seek varies, each with its ends and perhaps a step. */
final class VariedInputs extends Div {
    /** The place of the step, after the two ends. */
    private static final int STEP = 2;

    private static final int DAYS_IN_A_STEP = 7;
    private static final int STEPS_EACH_WAY = 8;

    private final transient QuestionSubject subject;
    private final transient List<String> labels;
    private final int most;
    private final transient Runnable onChange;
    private final transient List<Row> rows = new ArrayList<>();
    private final Div list = new Div();
    private final NativeButton more;
    private boolean edited;

    record Entry(String node, List<Double> numbers) {}

    private record Row(Div whole, ComboBox<String> node, AddressItems items, List<NumberBox> numbers) {
        String address() {
            return node.getOptionalValue().orElseThrow(() -> new ModelException("Choose an input to vary."))
                    + items.written();
        }
    }

    /** @param labels of each input's numbers */
    VariedInputs(QuestionSubject subject, List<String> labels, int most, Runnable onChange) {
        this.subject = subject;
        this.labels = labels;
        this.most = most;
        this.onChange = onChange;
        this.more = Buttons.of("Add an input", "dt-text-button dt-small", () -> {
            addSuggested();
            markEdited();
        });
        setClassName("dt-form");
        add(list, more);
    }

    List<Entry> entries() {
        return rows.stream()
                .map(row -> new Entry(
                        row.address(),
                        row.numbers().stream().map(NumberBox::number).toList()))
                .toList();
    }

    void fill(List<Entry> entries) {
        List.copyOf(rows).forEach(this::removeRow);
        for (Entry entry : entries) {
            Row row = addRow();
            Optional<NamedResult> found = subject.find(entry.node());
            row.node().setValue(found.map(named -> named.node().name()).orElse(entry.node()));
            row.items()
                    .show(
                            found.map(NamedResult::node),
                            found.map(named -> named.address().items()).orElse(ItemSet.NONE));
            show(row, entry.numbers());
        }
        markEdited();
    }

    /** What the person has entered stays, whatever the result. */
    void suggest() {
        if (!edited) {
            List.copyOf(rows).forEach(this::removeRow);
            addSuggested();
        }
        onChange.run();
    }

    void refresh() {
        rows.forEach(row -> row.items().follow(nodeOf(row)));
    }

    private void markEdited() {
        edited = true;
        onChange.run();
    }

    private void addSuggested() {
        List<String> taken = rows.stream().map(row -> row.node().getValue()).toList();
        Row row = addRow();
        subject.drivers().stream()
                .map(Node::name)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    row.node().setValue(name);
                    offerCells(row);
                });
    }

    private Row addRow() {
        ComboBox<String> node = new ComboBox<>("Input");
        node.setItems(query -> subject.drivers().stream()
                .map(Node::name)
                .filter(name ->
                        Names.key(name).contains(Names.key(query.getFilter().orElse(""))))
                .skip(query.getOffset())
                .limit(query.getLimit()));
        node.addFocusListener(focus -> node.getDataProvider().refreshAll());
        List<NumberBox> numbers = labels.stream()
                .map(label -> new NumberBox(label, subject.workbench().locale()))
                .toList();
        AddressItems items = new AddressItems(subject.workbench(), () -> {
            rows.stream().filter(own -> own.node().equals(node)).forEach(this::showUsualRange);
            markEdited();
        });
        Row row = new Row(Html.div("dt-varied"), node, items, numbers);
        node.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                offerCells(row);
                markEdited();
            }
        });
        numbers.forEach(box -> box.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                markEdited();
            }
        }));
        NativeButton remove = Buttons.icon(VaadinIcon.CLOSE_SMALL, "Remove this input", () -> {
            removeRow(row);
            markEdited();
        });
        row.whole().add(Html.div("dt-row", node, remove), items, Html.div("dt-row", numbers.toArray(Component[]::new)));
        rows.add(row);
        list.add(row.whole());
        more.setVisible(rows.size() < most);
        return row;
    }

    /** The items that the result is for. An amount can be varied only in one cell, so it starts with the first of those. */
    private void offerCells(Row row) {
        Results results = subject.workbench().results().shown();
        Optional<Node> node = nodeOf(row);
        row.items()
                .show(
                        node,
                        node.map(found -> {
                                    ResultAddress address = results.narrowed(found, subject.items());
                                    Shape shape = results.shape(found.id());
                                    return results.isTotal(address)
                                                    && results.totalRule(address)
                                                            .adds()
                                            ? IntStream.of(shape.cellsIn(address.items()))
                                                    .mapToObj(shape::itemSetAt)
                                                    .findFirst()
                                                    .orElse(ItemSet.NONE)
                                            : address.items();
                                })
                                .orElse(ItemSet.NONE));
        showUsualRange(row);
    }

    private void showUsualRange(Row row) {
        nodeOf(row).ifPresent(node -> show(row, usualRange(node, row.items().items())));
    }

    private Optional<Node> nodeOf(Row row) {
        return row.node().getOptionalValue().flatMap(subject.workbench().model()::node);
    }

    private void removeRow(Row row) {
        rows.remove(row);
        list.remove(row.whole());
        more.setVisible(true);
    }

    private void show(Row row, List<Double> numbers) {
        Optional<Node> node = nodeOf(row);
        for (int index = 0; index < labels.size(); index++) {
            boolean inDays = index == STEP && row.numbers().get(0).isDate();
            NumberBox box = row.numbers().get(index);
            box.setLabel(labels.get(index) + (inDays ? " in days" : ""));
            box.like(inDays ? Optional.empty() : node).showing(numbers.get(index));
        }
        row.whole().setClassName("dt-varied-date", row.numbers().get(0).isDate());
    }

    /** Its slider's range, or about half to one and a half times its value, in about ten round steps. */
    private List<Double> usualRange(Node node, ItemSet items) {
        Workbench workbench = subject.workbench();

        double value = workbench
                .results()
                .shown()
                .values(new ResultAddress(node.id(), items))
                .number(workbench.model().timeline().periods() - 1);
        if (node.get(Field.FORMAT) == NumberStyle.DATE) {
            return datesAround(
                    SerialDates.isDate(value)
                            ? value
                            : SerialDates.serialOf(
                                    workbench.model().timeline().start().toLocalDate()));
        }
        Optional<Slider> slider = node.get(Field.SLIDER);
        double reach = slider.map(own -> (own.max() - own.min()) / 2).orElse(Math.abs(value) / 2);
        if (!(reach > 1e-100 && reach < 1e100)) {
            return List.of(0.0, 1.0, 0.1);
        }
        double unit = Math.pow(10, Math.floor(Math.log10(reach / 4)));
        double step = DoubleStream.of(5, 2)
                .map(times -> times * unit)
                .filter(each -> each <= reach / 4)
                .findFirst()
                .orElse(unit);
        return List.of(
                slider.map(Slider::min).orElse(Math.rint((value - reach) / step) * step),
                slider.map(Slider::max).orElse(Math.rint((value + reach) / step) * step),
                step);
    }

    private static List<Double> datesAround(double day) {
        int reach = STEPS_EACH_WAY * DAYS_IN_A_STEP;
        return List.of(day - reach, day + reach, (double) DAYS_IN_A_STEP);
    }
}
