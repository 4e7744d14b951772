package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.workspace.run.StoredRun;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** The question: its kind, the result and period that all kinds share, and the fields of that kind. */
final class QuestionPanel extends Aside {
    private final transient RunSelection selection;
    private final transient QuestionSubject subject;
    private final transient Map<QuestionKind, QuestionForm> forms = new EnumMap<>(QuestionKind.class);
    private final transient Map<QuestionKind, NativeButton> tabs = new EnumMap<>(QuestionKind.class);
    private final Span summary = Html.span("dt-hint", "");
    private final Span refusal = Html.span("dt-refusal", "");
    private final Div footnote = new Div();
    private QuestionKind kind = QuestionKind.TORNADO;
    private transient Optional<UUID> filledFrom = Optional.empty();

    QuestionPanel(RunSelection selection) {
        this.selection = selection;
        this.subject = new QuestionSubject(selection.workbench(), () -> form().suggest());
        Div kinds = Html.div("dt-ask-kinds");
        add(kinds, summary, subject);
        for (QuestionKind questionKind : QuestionKind.values()) {
            tabs.put(questionKind, Buttons.of(questionKind.label(), "", () -> choose(questionKind)));
            forms.put(questionKind, formFor(questionKind));
        }
        tabs.values().forEach(kinds::add);
        forms.values().forEach(this::add);
        refusal.getElement().setAttribute("role", "alert");
        NativeButton run = Buttons.primary("Run", this::run);
        add(Html.div("dt-ask-footer", footnote, refusal, run));
        // A list's own Enter chooses from it.
        getElement()
                .addEventListener("keydown", pressed -> run())
                .setFilter("event.key === 'Enter' && !!event.target.closest('vaadin-text-field')");
        setClassName("dt-ask");
        getElement().setAttribute("aria-label", "The question");
        choose(kind);
        selection.onChange(this::refresh);
    }

    /** A question that needs nothing typed is asked at once. */
    void open(QuestionKind questionKind) {
        choose(questionKind);
        if (questionKind != QuestionKind.SWEEP && questionKind != QuestionKind.SEEK) {
            run();
        }
    }

    private QuestionForm formFor(QuestionKind questionKind) {
        return switch (questionKind) {
            case TORNADO -> new TornadoForm(subject);
            case SWEEP -> new SweepForm(subject);
            case SEEK -> new SeekForm(subject);
            case SIMULATION -> new SimulationForm(subject);
            case VARIANCE -> new VarianceForm(subject);
            case STUDY -> new StudyForm(subject);
        };
    }

    private QuestionForm form() {
        return Objects.requireNonNull(forms.get(kind));
    }

    private void choose(QuestionKind questionKind) {
        kind = questionKind;
        tabs.forEach(
                (each, tab) -> tab.getElement().setAttribute("aria-pressed", String.valueOf(each == questionKind)));
        forms.forEach((each, form) -> form.setVisible(each == questionKind));
        summary.setText(
                questionKind.question() + (questionKind == QuestionKind.STUDY ? ". " : " ") + questionKind.summary());
        subject.setVisible(questionKind != QuestionKind.STUDY);
        subject.showScenario(questionKind != QuestionKind.VARIANCE);
        refusal.setText("");
        footnote.removeAll();
        form().footnote().ifPresent(footnote::add);
        form().suggest();
    }

    private void run() {
        try {
            refusal.setText("");
            selection.start(form().question());
        } catch (ModelException refused) {
            refusal.setText(refused.getMessage());
        }
    }

    /** Choosing a run brings its question back, to be changed and asked again. */
    private void refresh() {
        subject.refresh();
        forms.values().forEach(QuestionForm::refresh);
        Optional<StoredRun> run = selection.chosen();
        if (!run.map(StoredRun::id).equals(filledFrom)) {
            filledFrom = run.map(StoredRun::id);
            run.ifPresent(chosen -> forms.forEach((questionKind, form) -> {
                if (form.fill(chosen.question())) {
                    choose(questionKind);
                }
            }));
        }
    }
}
