package dev.drivetree.ui.values;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioResults;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the values of an array or a table, in any period and scenario. It follows edits and loads while it is open. */
public final class ValuesDialog extends Dialog {
    private final transient ScenarioResults results;
    private final transient ResultAddress address;
    private final transient ValueView view;
    private final Select<Long> scenario = new Select<>();
    private final ComboBox<Integer> period = new ComboBox<>();
    private final Div periods;
    private final Div downloads;
    private final Span status = Html.span("dt-hint", "");
    private transient List<Long> layers = List.of();
    private transient @Nullable Timeline timeline;

    private long layer;
    private int at;
    private String title = "";

    private ValuesDialog(ScenarioResults results, ResultAddress address, int firstShown) {
        this.results = results;
        this.address = address;
        this.view = new ValueView(results.display());
        this.layer = results.shownLayer();
        this.at = firstShown;
        addClassName("dt-wide");
        scenario.setAriaLabel("Scenario of the values");
        scenario.setItemLabelGenerator(id -> results.layers().nameOf(id));
        scenario.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                layer = change.getValue();
                refresh();
            }
        });
        period.setAriaLabel("Period of the values");
        period.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                goTo(change.getValue() == null ? at : change.getValue());
            }
        });
        periods = Html.div(
                "dt-stepper",
                Buttons.icon(VaadinIcon.ANGLE_LEFT, "Earlier period", () -> goTo(at - 1)),
                period,
                Buttons.icon(VaadinIcon.ANGLE_RIGHT, "Later period", () -> goTo(at + 1)));
        downloads = Downloads.sheets(() -> new Downloads.Sheet(title, Tabular.rows(view.shown())));
        add(Html.div(
                "dt-values",
                Html.div("dt-values-bar", scenario, periods, view.controls(), status, downloads),
                view.rows()));
        getFooter().add(Buttons.primary("Close", this::close));
    }

    public static void open(ScenarioResults results, ResultAddress address, int period) {
        ValuesDialog dialog = new ValuesDialog(results, address, period);
        Runnable stop = results.onChange(dialog::refresh);
        dialog.addDetachListener(detach -> stop.run());
        dialog.open();
    }

    private void goTo(int wanted) {
        at = wanted;
        refresh();
    }

    private void refresh() {
        offerScenarios();
        Results chosen = results.of(layer);
        Node node = chosen.model().result(address).map(NamedResult::node).orElse(null);
        if (node == null) {
            downloads.setVisible(false);
            view.rows()
                    .showMessage(
                            address.items().isEmpty()
                                    ? "The node has been deleted."
                                    : "The node or the item has been deleted.");
            return;
        }
        offerPeriods(chosen.model().timeline());
        Vector values = chosen.values(address);
        Value value = values.get(at);
        String name = chosen.model().result(address).map(NamedResult::name).orElse(node.name());
        setHeaderTitle(name);
        periods.setVisible(!values.isConstant());
        title = name
                + (values.isConstant()
                        ? ""
                        : " " + PeriodLabels.of(chosen.model().timeline(), at));
        boolean pending = chosen.isPending(address);
        downloads.setVisible(view.show(value, node) && !pending);
        status.setText(pending ? "Calculating…" : values.isConstant() ? "The same in every period" : "");
    }

    private void offerScenarios() {
        List<Long> wanted = Stream.concat(
                        Stream.of(Layer.BASELINE),
                        results.layers().all().stream().map(Layer::id))
                .toList();
        if (!wanted.equals(layers)) {
            layers = wanted;
            scenario.setItems(wanted);
        }
        layer = layers.contains(layer) ? layer : Layer.BASELINE;
        scenario.setValue(layer);
    }

    private void offerPeriods(Timeline now) {
        if (!now.equals(timeline)) {
            timeline = now;
            period.setItemLabelGenerator(index -> PeriodLabels.of(now, index));
            period.setItems(IntStream.range(0, now.periods()).boxed().toList());
        }
        at = Math.max(0, Math.min(at, now.periods() - 1));
        period.setValue(at);
    }
}
