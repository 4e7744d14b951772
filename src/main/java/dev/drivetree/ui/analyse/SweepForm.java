package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.sweep.Range;
import dev.drivetree.analysis.sweep.SweepQuestion;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Html;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class SweepForm extends QuestionForm {
    private final transient QuestionSubject subject;
    private final ResultsBox others;
    private final VariedInputs inputs;
    private final Span count = Html.span("dt-hint", "");

    SweepForm(QuestionSubject subject) {
        this.subject = subject;
        this.inputs =
                new VariedInputs(subject, List.of("From", "To", "Step"), SweepQuestion.MOST_INPUTS, this::showCount);
        this.others = new ResultsBox("More results", subject.workbench());
        count.getElement().setAttribute("role", "status");
        add(others, inputs);
    }

    @Override
    SweepQuestion question() {
        List<Range> ranges = inputs.entries().stream()
                .map(entry -> new Range(
                        entry.node(),
                        entry.numbers().get(0),
                        entry.numbers().get(1),
                        entry.numbers().get(2)))
                .toList();
        return new SweepQuestion(
                ranges,
                Stream.concat(Stream.of(subject.name()), others.getValue().stream())
                        .distinct()
                        .toList(),
                subject.setting());
    }

    @Override
    boolean fill(Question question) {
        if (question instanceof SweepQuestion sweep) {
            subject.fill(sweep.nodes().get(0), sweep.setting());
            others.setValue(sweep.nodes().subList(1, sweep.nodes().size()));
            inputs.fill(sweep.ranges().stream()
                    .map(range -> new VariedInputs.Entry(range.node(), List.of(range.from(), range.to(), range.step())))
                    .toList());
        }
        return question instanceof SweepQuestion;
    }

    @Override
    void suggest() {
        inputs.suggest();
    }

    @Override
    Optional<Component> footnote() {
        return Optional.of(count);
    }

    private void showCount() {
        try {
            count.setText(Wording.count(question().count(), "scenario"));
        } catch (ModelException unfinished) {
            count.setText(unfinished.getMessage());
        }
    }

    @Override
    void refresh() {
        inputs.refresh();
    }
}
