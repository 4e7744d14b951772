package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.engine.plan.Upstream;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.RangePicker;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.NodePicker;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What is asked about: a result, in a period, a quarter or a year, in the scenario that the top bar shows. */
final class QuestionSubject extends Div {
    private final transient Workbench workbench;
    private final NodePicker result;
    private final AddressItems items;
    private final RangePicker time;
    private final Span scenario = Html.span("dt-hint", "");

    QuestionSubject(Workbench workbench, Runnable onResult) {
        this.workbench = workbench;
        this.result = new NodePicker(workbench);
        result.setLabel("Result");
        workbench.focus().node().or(this::likelyResult).map(Node::name).ifPresent(result::setValue);
        this.items = new AddressItems(workbench, onResult);
        items.show(node(), workbench.focus().items());
        result.onChoice(() -> {
            items.show(node(), items.items());
            onResult.run();
        });
        Timeline timeline = workbench.model().timeline();
        Focus focus = workbench.focus();
        this.time = new RangePicker(timeline, per -> true, () -> {}).labelled();
        boolean chosenElsewhere = focus.period() > 0 || focus.per() != Per.PERIOD;
        time.show(timeline, focus.per(), chosenElsewhere ? focus.period() : timeline.periods() - 1);
        setClassName("dt-form");
        add(result, items, time, scenario);
        refresh();
    }

    Workbench workbench() {
        return workbench;
    }

    Optional<Node> node() {
        return Optional.ofNullable(result.getValue()).flatMap(workbench.model()::node);
    }

    /** Those that the result is narrowed to. */
    ItemSet items() {
        return items.items();
    }

    /** Its address. */
    String name() {
        return result.getOptionalValue().orElseThrow(() -> new ModelException("Choose a result.")) + items.written();
    }

    /** Empty for the last, so that the question still means the last once the timeline has grown. */
    Optional<Long> period() {
        return time.isLast() ? Optional.empty() : Optional.of((long) time.index());
    }

    Per per() {
        return time.per();
    }

    ScenarioAndPeriod setting() {
        Layers layers = workbench.results().layers();
        if (layers.find(workbench.layer()).filter(Study.class::isInstance).isPresent()) {
            throw new ModelException("The top bar shows a study. Choose a scenario there, or Baseline.");
        }
        return new ScenarioAndPeriod(layers.nameOf(workbench.layer()), period(), per());
    }

    /** The top bar follows, where the scenario is still there. */
    void fill(String node, ScenarioAndPeriod setting) {
        // First, because a scenario may have a start of its own.
        Layers layers = workbench.results().layers();
        Stream.concat(Stream.of(Layer.BASELINE), layers.scenarios().stream().map(Scenario::id))
                .filter(id -> id != workbench.layer() && layers.nameOf(id).equals(setting.scenario()))
                .findFirst()
                .ifPresent(workbench::showLayer);
        fill(node, setting.period(), setting.per());
    }

    void fill(String node, Optional<Long> at, Per per) {
        Timeline timeline = workbench.model().timeline();
        List<PeriodRange> ranges = PeriodRange.of(timeline, per.on(timeline));
        long last = ranges.size() - 1L;
        // An address that no longer fits stays as it was written, to be refused with the reason.
        Optional<NamedResult> found = find(node);
        result.setValue(found.map(named -> named.node().name()).orElse(node));
        items.show(
                found.map(NamedResult::node),
                found.map(named -> named.address().items()).orElse(ItemSet.NONE));
        time.show(
                timeline, per, ranges.get((int) Math.min(at.orElse(last), last)).end() - 1);
    }

    /** Empty where the model no longer has that node, or those cells of it. */
    Optional<NamedResult> find(String address) {
        return workbench
                .model()
                .result(address)
                .filter(found -> workbench
                        .results()
                        .shown()
                        .shape(found.node().id())
                        .fits(found.address().items()));
    }

    void showScenario(boolean shown) {
        scenario.setVisible(shown);
    }

    /** The nodes that reach the result: numbers first, then series, then the rest. */
    List<Node> drivers() {
        Model model = workbench.model();
        return node().stream()
                .flatMap(node -> new Upstream(List.of(model), List.of(node))
                        .nodes().stream().filter(id -> id != node.id()))
                .flatMap(id -> model.node(id).stream())
                .sorted(Comparator.comparing((Node driver) -> driver.kind() != NodeKind.NUMBER)
                        .thenComparing(driver -> driver.kind() != NodeKind.SERIES))
                .toList();
    }

    void refresh() {
        scenario.setText(
                "In " + workbench.results().layers().nameOf(workbench.layer()) + ", as chosen in the top bar.");
        time.follow(workbench.model().timeline());
        items.follow(node());
    }

    /** The last key result that is a number, or failing that the last calculated node. */
    private Optional<Node> likelyResult() {
        int last = workbench.model().timeline().periods() - 1;
        return workbench.model().nodes().stream()
                .filter(node -> !node.isInput()
                        && !Double.isNaN(workbench
                                .results()
                                .shown()
                                .values(node.address())
                                .number(last)))
                .max(Comparator.comparing((Node node) -> node.get(Field.PUBLISH))
                        .thenComparing(Node::id));
    }
}
