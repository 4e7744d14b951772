package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.variance.VarianceQuestion;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Selects;
import java.util.List;
import java.util.stream.Stream;

final class VarianceForm extends QuestionForm {
    private final transient QuestionSubject subject;
    private final Select<String> from = Selects.of("From", List.of(), name -> name);
    private final Select<String> to = Selects.of("To", List.of(), name -> name);
    private final SplitBox split;
    private transient List<String> offered = List.of();

    VarianceForm(QuestionSubject subject) {
        this.subject = subject;
        this.split = new SplitBox(subject.workbench());
        add(from, to, split);
        refresh();
    }

    @Override
    Question question() {
        if (offered.size() == 1) {
            throw new ModelException("There is only Baseline so far. Make a scenario on the Scenarios screen.");
        }
        return new VarianceQuestion(
                subject.name(), from.getValue(), to.getValue(), subject.period(), subject.per(), split.split());
    }

    @Override
    boolean fill(Question question) {
        if (question instanceof VarianceQuestion variance) {
            subject.fill(variance.node(), variance.period(), variance.per());
            offer(variance.from(), variance.to());
            split.show(variance.split());
        }
        return question instanceof VarianceQuestion;
    }

    @Override
    void refresh() {
        split.refresh();
        Layers layers = subject.workbench().results().layers();
        List<String> names = Stream.concat(
                        Stream.of(Layer.BASELINE_NAME),
                        layers.scenarios().stream().map(scenario -> layers.nameOf(scenario.id())))
                .toList();
        if (!names.equals(offered)) {
            String first = from.getOptionalValue().orElse(Layer.BASELINE_NAME);
            String second = to.getOptionalValue()
                    .orElse(layers.nameOf(subject.workbench().layer()));
            offered = names;
            from.setItems(names);
            to.setItems(names);
            offer(first, second.equals(first) ? "" : second);
        }
    }

    private void offer(String first, String second) {
        from.setValue(offered.contains(first) ? first : Layer.BASELINE_NAME);
        to.setValue(offered.contains(second) ? second : offered.get(Math.min(1, offered.size() - 1)));
    }
}
