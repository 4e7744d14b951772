package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Optional;

/** The kinds of question, in a planner's words. */
public enum QuestionKind {
    TORNADO("Tornado", "What matters?", "Moves each input that reaches the result down and up, one at a time."),
    SWEEP("Sweep", "What if?", "Reads the result for every combination of some inputs' values."),
    SEEK(
            "Goal seek",
            "What would it take?",
            "Finds the inputs that bring the result to a target, or make it least or greatest."),
    SIMULATION(
            "Simulation",
            "How likely?",
            "Samples the model's random functions, such as normal and pert, many times over."),
    VARIANCE("Variance", "Why does it differ?", "Shares the difference between two scenarios out among their changes."),
    STUDY("Study", "All scenarios", "Evaluates each scenario, and stores the published nodes in every period.");

    private final String label;
    private final String question;
    private final String summary;

    QuestionKind(String label, String question, String summary) {
        this.label = label;
        this.question = question;
        this.summary = summary;
    }

    public String label() {
        return label;
    }

    public String question() {
        return question;
    }

    String summary() {
        return summary;
    }

    /** Goes to the Analyse screen with this question about the selected node. It is not in the address, so a reload asks nothing. */
    public void open(Workbench workbench) {
        ComponentUtil.setData(UI.getCurrent(), QuestionKind.class, this);
        ScreenAddress.go(workbench, ScreenAddress.ANALYSE);
    }

    static Optional<QuestionKind> takeOpened() {
        Optional<QuestionKind> opened = Optional.ofNullable(ComponentUtil.getData(UI.getCurrent(), QuestionKind.class));
        ComponentUtil.setData(UI.getCurrent(), QuestionKind.class, null);
        return opened;
    }
}
