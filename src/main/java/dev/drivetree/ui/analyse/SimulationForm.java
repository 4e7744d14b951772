package dev.drivetree.ui.analyse;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.simulation.SimulationQuestion;
import dev.drivetree.ui.form.Html;
import java.util.Optional;

final class SimulationForm extends QuestionForm {
    private final transient QuestionSubject subject;
    private final NumberBox samples;
    private final NumberBox seed;
    private final NumberBox threshold;

    SimulationForm(QuestionSubject subject) {
        this.subject = subject;
        this.samples = new NumberBox("Samples", subject.workbench().locale()).showing(SimulationQuestion.USUAL_SAMPLES);
        this.seed = new NumberBox("Seed", subject.workbench().locale()).showing(0);
        this.threshold = new NumberBox("Threshold", subject.workbench().locale());
        threshold.setPlaceholder("Optional");
        add(Html.div("dt-row", samples, seed), threshold);
    }

    @Override
    Question question() {
        Optional<Double> level = threshold.isBlank()
                ? Optional.empty()
                : Optional.of(threshold.like(subject.node()).number());
        return new SimulationQuestion(
                subject.name(), samples.wholeNumber(), seed.wholeNumber(), level, subject.setting());
    }

    @Override
    boolean fill(Question question) {
        if (question instanceof SimulationQuestion simulation) {
            subject.fill(simulation.node(), simulation.setting());
            samples.showing((double) simulation.samples());
            seed.setValue(String.valueOf(simulation.seed()));
            simulation.threshold().ifPresentOrElse(threshold.like(subject.node())::showing, threshold::clear);
        }
        return question instanceof SimulationQuestion;
    }
}
