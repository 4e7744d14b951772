package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Slider;
import dev.drivetree.model.time.SerialDates;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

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

    private record Row(Div whole, ComboBox<String> node, List<NumberBox> numbers) {}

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
                        row.node().getOptionalValue().orElseThrow(() -> new ModelException("Choose an input to vary.")),
                        row.numbers().stream().map(NumberBox::number).toList()))
                .toList();
    }

    void fill(List<Entry> entries) {
        List.copyOf(rows).forEach(this::removeRow);
        for (Entry entry : entries) {
            Row row = addRow();
            row.node().setValue(entry.node());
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
                    show(row, usualRange(name));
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
        Row row = new Row(Html.div("dt-varied"), node, numbers);
        node.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                node.getOptionalValue().ifPresent(name -> show(row, usualRange(name)));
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
        row.whole().add(Html.div("dt-row", node, remove), Html.div("dt-row", numbers.toArray(Component[]::new)));
        rows.add(row);
        list.add(row.whole());
        more.setVisible(rows.size() < most);
        return row;
    }

    private void removeRow(Row row) {
        rows.remove(row);
        list.remove(row.whole());
        more.setVisible(true);
    }

    private void show(Row row, List<Double> numbers) {
        Optional<Node> node = subject.workbench().model().node(row.node().getValue());
        for (int index = 0; index < labels.size(); index++) {
            boolean inDays = index == STEP && row.numbers().get(0).isDate();
            NumberBox box = row.numbers().get(index);
            box.setLabel(labels.get(index) + (inDays ? " in days" : ""));
            box.like(inDays ? Optional.empty() : node).showing(numbers.get(index));
        }
        row.whole().setClassName("dt-varied-date", row.numbers().get(0).isDate());
    }

    /** Its slider's range, or about half to one and a half times its value, in about ten round steps. */
    private List<Double> usualRange(String name) {
        Workbench workbench = subject.workbench();
        Node node = workbench.model().requireNode(name);
        double value = workbench
                .results()
                .shown()
                .values(node.address())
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
