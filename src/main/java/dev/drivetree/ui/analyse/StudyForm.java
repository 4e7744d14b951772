package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.study.StudyQuestion;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Study;
import dev.drivetree.ui.form.RangePicker;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.stream.Stream;

final class StudyForm extends QuestionForm {
    /** No study can have this name. */
    private static final String ALL = " ";

    private final transient Workbench workbench;
    private final Select<String> study =
            Selects.of("Study", List.of(), name -> name.equals(ALL) ? "Baseline and every scenario" : name);
    private final RangePicker time;
    private final ResultsBox results;
    private transient List<String> offered = List.of();

    StudyForm(QuestionSubject subject) {
        this.workbench = subject.workbench();
        this.time = new RangePicker(workbench.model().timeline(), per -> false, () -> {}).labelled();
        this.results = new ResultsBox("Results", workbench);
        results.setPlaceholder("The published nodes");
        add(study, results, time);
        refresh();
    }

    @Override
    Question question() {
        return new StudyQuestion(
                study.getOptionalValue().filter(name -> !name.equals(ALL)),
                results.isVisible() ? List.copyOf(results.getValue()) : List.of(),
                time.per());
    }

    @Override
    boolean fill(Question question) {
        if (question instanceof StudyQuestion asked) {
            study.setValue(asked.study().filter(offered::contains).orElse(ALL));
            results.setValue(asked.nodes());
            time.show(workbench.model().timeline(), asked.per(), 0);
        }
        return question instanceof StudyQuestion;
    }

    @Override
    void refresh() {
        results.setVisible(!workbench.model().dimensions().isEmpty());
        time.follow(workbench.model().timeline());
        Layers layers = workbench.results().layers();
        List<String> names = Stream.concat(
                        Stream.of(ALL), layers.studies().stream().map(each -> layers.nameOf(each.id())))
                .toList();
        if (!names.equals(offered)) {
            String kept = study.getOptionalValue()
                    .orElse(layers.find(workbench.layer())
                            .filter(Study.class::isInstance)
                            .map(shown -> layers.nameOf(shown.id()))
                            .orElse(ALL));
            offered = names;
            study.setItems(names);
            study.setValue(names.contains(kept) ? kept : ALL);
        }
    }
}
