package dev.drivetree.ui.frame;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Asks whether typed values keep their dates when the timeline's start moves, and says first what that would lose. */
final class StartMoveDialog {
    private static final int MOST_NAMED = 8;

    private StartMoveDialog() {}

    static boolean isNeeded(Workbench workbench, Timeline wanted) {
        StartMove move = new StartMove(workbench.session().model(), wanted);
        return move.periods() != 0 && (!move.edits().isEmpty() || hasTeammates(workbench));
    }

    /** @param apply is given the edits that must go with the new timeline */
    static void open(Workbench workbench, Timeline wanted, Consumer<List<Edit>> apply) {
        Checkbox keep = new Checkbox("Keep typed values on their dates", true);
        Div effects = new Div();
        Runnable explain = () -> {
            effects.removeAll();
            effects(workbench, wanted, keep.getValue()).forEach(sentence -> effects.add(new Paragraph(sentence)));
        };
        keep.addValueChangeListener(change -> explain.run());
        explain.run();
        new FormDialog("Move the start to " + PeriodLabels.of(wanted, 0) + "?", keep, effects)
                .open(
                        "Move the start",
                        () -> apply.accept(
                                keep.getValue()
                                        ? new StartMove(workbench.session().model(), wanted).edits()
                                        : List.of()));
    }

    private static List<String> effects(Workbench workbench, Timeline wanted, boolean keep) {
        Model model = workbench.session().model();
        String first = PeriodLabels.of(wanted, 0);
        if (!keep) {
            return List.of("Typed values move with the start: what was typed for "
                    + PeriodLabels.of(model.timeline(), 0) + " will stand in " + first + ". Nothing is lost.");
        }
        StartMove move = new StartMove(model, wanted);
        List<String> sentences = new ArrayList<>();
        List<String> losses = move.losses();
        if (losses.isEmpty()) {
            sentences.add("No typed value is lost."
                    + (move.periods() < 0
                            ? " Series will be blank before " + PeriodLabels.of(model.timeline(), 0) + "."
                            : ""));
        } else {
            sentences.add("⚠ What was typed for periods before " + first + " will be lost: " + some(losses)
                    + ". Undo brings it back.");
        }
        sentences.add("Opening balances and formulas stay as they are, and will count from " + first + ".");
        if (!move.layersWithOwnStart().isEmpty()) {
            sentences.add("These keep their own start, so the values that they inherit will fall on other dates: "
                    + some(move.layersWithOwnStart()) + ".");
        }
        if (hasTeammates(workbench)) {
            sentences.add(
                    "Values in teammates' private scenarios cannot be changed from here, so they move with the start.");
        }
        return sentences;
    }

    private static boolean hasTeammates(Workbench workbench) {
        return workbench.session().sharing().members().size() > 1;
    }

    private static String some(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(items.size(), MOST_NAMED)))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
