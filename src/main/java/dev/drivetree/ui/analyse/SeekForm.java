package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.seek.Bounds;
import dev.drivetree.analysis.seek.SeekQuestion;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import java.util.List;

final class SeekForm extends QuestionForm {
    private final transient QuestionSubject subject;
    private final Select<SeekQuestion.Goal> goal = Selects.of(
            "Goal",
            List.of(SeekQuestion.Goal.values()),
            each -> each == SeekQuestion.Goal.TARGET ? "Hit a target" : Wording.sentence(Json.word(each)));
    private final NumberBox target;
    private final VariedInputs inputs;

    SeekForm(QuestionSubject subject) {
        this.subject = subject;
        this.target = new NumberBox("Target", subject.workbench().locale());
        this.inputs = new VariedInputs(subject, List.of("At least", "At most"), SeekQuestion.MOST_INPUTS, () -> {});
        goal.setValue(SeekQuestion.Goal.TARGET);
        goal.addValueChangeListener(change -> target.setVisible(change.getValue() == SeekQuestion.Goal.TARGET));
        add(Html.div("dt-row", goal, target), inputs);
    }

    @Override
    Question question() {
        List<Bounds> bounds = inputs.entries().stream()
                .map(entry -> new Bounds(
                        entry.node(), entry.numbers().get(0), entry.numbers().get(1)))
                .toList();
        return new SeekQuestion(
                subject.name(),
                goal.getValue(),
                target.isVisible() ? target.like(subject.node()).number() : 0,
                bounds,
                subject.setting());
    }

    @Override
    boolean fill(Question question) {
        if (question instanceof SeekQuestion seek) {
            subject.fill(seek.node(), seek.setting());
            goal.setValue(seek.goal());
            target.like(subject.node()).showing(seek.target());
            inputs.fill(seek.bounds().stream()
                    .map(bounds -> new VariedInputs.Entry(bounds.node(), List.of(bounds.low(), bounds.high())))
                    .toList());
        }
        return question instanceof SeekQuestion;
    }

    @Override
    void suggest() {
        inputs.suggest();
    }

    @Override
    void refresh() {
        inputs.refresh();
    }
}
