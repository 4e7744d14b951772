package dev.drivetree.ui.scenarios;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Per;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.RangePicker;
import dev.drivetree.ui.form.SearchField;
import dev.drivetree.ui.widget.LineStyle;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.ItemPicker;
import dev.drivetree.ui.workbench.NodeChart;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioLines;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inputs and results side by side for every scenario, over a chart of one node. */
final class ComparisonPanel extends Div {
    private static final String USUAL = "Inputs and results";
    private static final String CHANGED = "Changes and results";
    private static final String ALL = "All nodes";

    private final transient Workbench workbench;
    private final transient ComparisonSheet content;
    private final transient ComparisonRows listing;
    private final SheetWidget sheet;
    private final TextField search = new SearchField("Filter by node", this::refresh);
    private final Select<String> kinds = new Select<>();
    private final RangePicker time;
    private final Span empty = Html.span("dt-empty", "There are no nodes to compare here.");
    private final Div guesses = Html.div("dt-notice");
    private final Div cutShort = Html.div("dt-notice");
    private final H2 charted = Html.heading("");
    private final NodeChart chart;
    private final Div chartBox;
    /** The row whose name was last chosen. */
    private transient @Nullable ResultAddress chosen;

    ComparisonPanel(Workbench workbench) {
        this.workbench = workbench;
        this.content = new ComparisonSheet(workbench);
        this.listing = new ComparisonRows(workbench);
        this.sheet = new SheetWidget(content);
        this.chart = new NodeChart(workbench.results(), workbench.focus());
        this.chartBox = Html.div("dt-comparison-chart", charted, chart.widget());
        this.time = new RangePicker(workbench.model().timeline(), per -> per != Per.PERIOD, this::readChosenTime);
        setClassName("dt-comparison");
        kinds.setAriaLabel("Rows");
        kinds.setItems(USUAL, CHANGED, ALL);
        kinds.setValue(USUAL);
        kinds.addValueChangeListener(change -> refresh());
        sheet.onOpen(row -> {
            chosen = content.row(row).address();
            workbench.focus().jumpTo(content.row(row).node(), Focus.Request.NONE);
        });
        sheet.onFold((row, all) -> {
            listing.fold(content.row(row), all);
            refresh();
        });
        cutShort.setText("Only the first " + Wording.count(ComparisonRows.MOST_ITEMS, "row")
                + " of a node are listed. Pick an item to see others.");
        sheet.onTypingInReadOnlyRow(row -> {
            throw new ModelException(
                    content.row(row).node().isInput()
                            ? "Your role does not let you change that."
                            : content.row(row).node().label()
                                    + " is calculated. An editor can change it on Build, or in a scenario's column.");
        });
        Span hint = Html.span("dt-hint", "Type a value or +10%. Delete resets. Choose a name to chart it.");
        add(
                Html.div("dt-toolbar", search, kinds, time, hint),
                new ItemPicker(workbench),
                guesses,
                cutShort,
                empty,
                sheet,
                chartBox);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS);
    }

    private void readChosenTime() {
        workbench.focus().showPeriod(time.period(), time.per());
    }

    private void refresh() {
        Model model = workbench.results().baseline().model();
        List<Long> layers = Stream.concat(
                        Stream.of(Layer.BASELINE),
                        LayerOrder.of(model.layers()).stream()
                                .map(entry -> entry.layer().id()))
                .toList();
        List<Node> rows = rows(model);
        time.show(model.timeline(), workbench.focus().per(), workbench.focus().period());
        showGuesses(rows);
        List<ComparisonRow> listed = listing.of(rows, kinds.getValue().equals(CHANGED));
        cutShort.setVisible(listing.isCutShort());
        content.show(listed, layers);
        sheet.refresh();
        empty.setVisible(rows.isEmpty());
        sheet.setClassName("dt-hidden", rows.isEmpty());
        chartBox.setClassName("dt-hidden", rows.isEmpty());
        if (!rows.isEmpty()) {
            Node node = workbench.focus().node().orElse(rows.get(rows.size() - 1));
            plot(
                    node,
                    listed.stream()
                            .map(ComparisonRow::address)
                            .filter(address -> address.node() == node.id() && address.equals(chosen))
                            .findFirst()
                            .orElseGet(() -> workbench
                                    .results()
                                    .baseline()
                                    .narrowed(node, workbench.focus().items())),
                    layers);
        }
    }

    private void showGuesses(List<Node> rows) {
        Results baseline = workbench.results().baseline();
        boolean any = time.per() != Per.PERIOD
                && rows.stream()
                        .anyMatch(node -> baseline.rollUpRule(node.address()).guessed());
        guesses.setText(
                "A roll-up marked with ? is a guess, because the formulas do not say. An editor can settle it in the Grid.");
        guesses.setVisible(any);
    }

    /** Inputs come first. The results are the published nodes, or failing any, all that are calculated. */
    private List<Node> rows(Model model) {
        Set<Long> overridden = model.layers().overrides().values().stream()
                .map(NodeOverride::node)
                .collect(Collectors.toSet());
        boolean anyPublished = model.nodes().stream().anyMatch(node -> node.get(Field.PUBLISH));
        String wanted = Names.key(search.getValue());
        return model.nodes().stream()
                .filter(node -> kinds.getValue().equals(ALL)
                        || overridden.contains(node.id())
                        || (kinds.getValue().equals(USUAL) && node.isInput())
                        || (anyPublished ? node.get(Field.PUBLISH) : !node.isInput()))
                .filter(node -> Names.key(node.name()).contains(wanted))
                .sorted(Comparator.comparing(node -> !node.isInput()))
                .toList();
    }

    private void plot(Node node, ResultAddress address, List<Long> layers) {
        Set<Long> lines = Stream.concat(Stream.of(Layer.BASELINE, workbench.layer()), layers.stream())
                .distinct()
                .limit(ScenarioLines.MOST_ON_A_CHART)
                .collect(Collectors.toSet());
        charted.setText(node.name()
                + workbench.results().baseline().headingSuffix(address)
                + (lines.size() < layers.size() ? " · the current scenario and the first few" : ""));
        ScenarioLines styles = new ScenarioLines(workbench.results().layers());
        chart.show(
                node,
                layers.stream()
                        .filter(lines::contains)
                        .map(layer -> trace(address, layer, styles.amongOthers(layer)))
                        .toList());
    }

    private NodeChart.Trace trace(ResultAddress address, long layer, LineStyle style) {
        Results results = workbench.results().of(layer);
        return new NodeChart.Trace(results.name(), results.values(address), style);
    }
}
