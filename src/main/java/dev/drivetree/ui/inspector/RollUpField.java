package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.workbench.FormatLabels;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a node's periods combine into quarters and years, with what Automatic comes to and a click to settle a guess. */
final class RollUpField extends Div {
    private final transient NodeForm form;
    private final Select<RollUp> choice = Selects.of("Quarters and years", List.of(RollUp.values()), FormatLabels::of);
    private final Div advice = Html.div("dt-roll-up-advice");
    private transient @Nullable Shown shown;

    private record Shown(RollUp chosen, RollUpRule rule, boolean maySettle) {}

    /** @param inSight whether its section is open, since inferring reads the whole model */
    RollUpField(NodeForm form, BooleanSupplier inSight) {
        this.form = form;
        setClassName("dt-form");
        add(form.bind(choice, Field.ROLL_UP), advice);
        form.onRefresh(node -> {
            if (inSight.getAsBoolean()) {
                show(node);
            }
        });
    }

    private void show(Node node) {
        Workbench workbench = form.workbench();
        RollUpRule rule = workbench.results().shown().rollUpRule(node.address());
        Shown now = new Shown(node.get(Field.ROLL_UP), rule, workbench.isAtLeast(Role.EDITOR));
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        boolean automatic = now.chosen() == RollUp.AUTO;
        String inferred = "Automatic: " + inSentence(rule.method()) + (rule.guessed() ? "?" : "");
        choice.setItemLabelGenerator(item -> item == RollUp.AUTO && automatic ? inferred : FormatLabels.of(item));
        advice.removeAll();
        if (automatic && rule.guessed()) {
            advice.add(new Span("This is a guess, because the formulas do not say."));
            Stream.of(rule.suggestion(), rule.method())
                    .distinct()
                    .filter(method -> now.maySettle())
                    .forEach(method -> advice.add(Buttons.of(
                            "Use " + inSentence(method),
                            "dt-text-button",
                            () -> workbench.enter(form.set(Field.ROLL_UP, method)))));
        }
    }

    private static String inSentence(RollUp rollUp) {
        return FormatLabels.of(rollUp).toLowerCase(Locale.ROOT);
    }
}
