package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The published nodes, for the current period, for the quarter or year that it is in, or for the whole timeline. */
final class KeyResults extends Div {
    private final transient Workbench workbench;
    private final Select<Per> readFor = new Select<>();
    private final ValueList list;
    private transient Map<Per, PeriodRange> offered = Map.of();
    private Per per = Per.PERIOD;

    KeyResults(Workbench workbench) {
        this.workbench = workbench;
        readFor.setAriaLabel("Key results for");
        readFor.setWidthFull();
        readFor.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                per = change.getValue();
                refresh();
            }
        });
        list = new ValueList(workbench, "Key results", readFor);
        setClassName("dt-key-results");
        add(list);
    }

    void refresh() {
        List<Node> published = workbench.model().nodes().stream()
                .filter(node -> node.get(Field.PUBLISH))
                .toList();
        if (published.isEmpty()) {
            list.show(List.of());
            return;
        }
        PeriodRange range = offerRanges();
        list.show(published.stream()
                .map(node -> ValueList.Row.of(node, () -> figure(node, range)))
                .toList());
    }

    /** Returns the one that is chosen. */
    private PeriodRange offerRanges() {
        Timeline timeline = workbench.model().timeline();
        Map<Per, PeriodRange> ranges = new EnumMap<>(Per.class);
        for (Per choice : Per.choices(timeline)) {
            List<PeriodRange> all = PeriodRange.of(timeline, choice);
            ranges.put(
                    choice, all.get(PeriodRange.indexOf(all, workbench.focus().period())));
        }
        per = ranges.containsKey(per) ? per : Per.PERIOD;
        if (!ranges.equals(offered)) {
            offered = ranges;
            readFor.setItemLabelGenerator(
                    choice -> ranges.containsKey(choice) ? ranges.get(choice).label() : "");
            readFor.setItems(List.copyOf(ranges.keySet()));
        }
        readFor.setValue(per);
        readFor.setVisible(timeline.periods() > 1);
        return Objects.requireNonNull(ranges.get(per));
    }

    private ValueList.Figure figure(Node node, PeriodRange range) {
        Results results = workbench.results().shown();
        ResultAddress address = workbench.focus().address(node);
        boolean plain = !results.isTotal(address)
                || results.totalRule(address).adds()
                || results.totalRule(address).method() == Total.RATIO;
        // Beside one shop's figures, the company's must not pass for the shop's.
        String items = address.items().isEmpty() && !workbench.focus().items().isEmpty()
                ? "all"
                : results.model().dimensions().words(address.items());
        return new ValueList.Figure(
                Stream.of(
                                items,
                                plain ? "" : results.totalRule(address).label() + " of cells",
                                range.length() == 1
                                        ? ""
                                        : results.rollUpRule(address).label())
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(" · ")),
                results.valueText(address, results.value(address, range)));
    }
}
