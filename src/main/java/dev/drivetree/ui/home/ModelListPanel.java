package dev.drivetree.ui.home;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.SearchField;
import dev.drivetree.workspace.home.ModelList.Listing;
import dev.drivetree.workspace.storage.ModelSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** A searchable list of models. */
final class ModelListPanel extends Div {
    private static final int MOST_SHOWN = 200;

    private final TextField search = new SearchField("Search models", this::refresh);
    private final transient Function<String, List<Listing>> find;
    private final transient Function<Listing, Div> rowOf;
    private final String whenEmpty;

    ModelListPanel(Function<String, List<Listing>> find, Function<Listing, Div> rowOf, String whenEmpty) {
        this.find = find;
        this.rowOf = rowOf;
        this.whenEmpty = whenEmpty;
        setClassName("dt-models");
        addAttachListener(attach -> refresh());
    }

    static Div row(Component name, ModelSummary model, List<Component> actions) {
        name.addClassName("dt-model-title");
        Div row = Html.div(
                "dt-model",
                Html.div("dt-model-text", name, Html.span("dt-hint", model.description())),
                Html.span("dt-hint", size(model.nodes(), model.timeline())),
                Html.span("dt-hint dt-model-age", "Edited " + ago(model.updatedAt())));
        row.add(actions);
        return row;
    }

    static String size(int nodes, Timeline timeline) {
        return Wording.count(nodes, "node") + " · " + PeriodLabels.length(timeline);
    }

    TextField search() {
        return search;
    }

    void refresh() {
        removeAll();
        try {
            List<Listing> found = find.apply(search.getValue());
            found.stream().limit(MOST_SHOWN).map(rowOf).forEach(this::add);
            if (found.isEmpty()) {
                showMessage(search.isEmpty() ? whenEmpty : "No model matches “" + search.getValue() + "”.");
            } else if (found.size() > MOST_SHOWN) {
                showMessage("Search to find the other " + Wording.count(found.size() - MOST_SHOWN, "model") + ".");
            }
        } catch (ModelException unavailable) {
            showMessage(String.valueOf(unavailable.getMessage()));
        }
    }

    private void showMessage(String text) {
        add(Html.span("dt-empty", text));
    }

    private static String ago(Instant then) {
        Duration age = Duration.between(then, Instant.now());
        if (age.toMinutes() < 1) {
            return "just now";
        }
        if (age.toHours() < 1) {
            return Wording.count(age.toMinutes(), "minute") + " ago";
        }
        return (age.toDays() < 1 ? Wording.count(age.toHours(), "hour") : Wording.count(age.toDays(), "day")) + " ago";
    }
}
