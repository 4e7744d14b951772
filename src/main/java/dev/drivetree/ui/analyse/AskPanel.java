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
final class AskPanel extends Aside {
    private final transient RunDesk desk;
    private final transient Subject subject;
    private final transient Map<Ask, QuestionForm> forms = new EnumMap<>(Ask.class);
    private final transient Map<Ask, NativeButton> tabs = new EnumMap<>(Ask.class);
    private final Span summary = Html.span("dt-hint", "");
    private final Span refusal = Html.span("dt-refusal", "");
    private final Div footnote = new Div();
    private Ask kind = Ask.TORNADO;
    private transient Optional<UUID> filledFrom = Optional.empty();

    AskPanel(RunDesk desk) {
        this.desk = desk;
        this.subject = new Subject(desk.workbench(), () -> form().suggest());
        Div kinds = Html.div("dt-ask-kinds");
        add(kinds, summary, subject);
        for (Ask ask : Ask.values()) {
            tabs.put(ask, Buttons.of(ask.label(), "", () -> choose(ask)));
            forms.put(ask, formFor(ask));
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
        desk.onChange(this::refresh);
    }

    /** A question that needs nothing typed is asked at once. */
    void open(Ask ask) {
        choose(ask);
        if (ask != Ask.SWEEP && ask != Ask.SEEK) {
            run();
        }
    }

    private QuestionForm formFor(Ask ask) {
        return switch (ask) {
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

    private void choose(Ask ask) {
        kind = ask;
        tabs.forEach((each, tab) -> tab.getElement().setAttribute("aria-pressed", String.valueOf(each == ask)));
        forms.forEach((each, form) -> form.setVisible(each == ask));
        summary.setText(ask.question() + (ask == Ask.STUDY ? ". " : " ") + ask.summary());
        subject.setVisible(ask != Ask.STUDY);
        subject.showScenario(ask != Ask.VARIANCE);
        refusal.setText("");
        footnote.removeAll();
        form().footnote().ifPresent(footnote::add);
        form().suggest();
    }

    private void run() {
        try {
            refusal.setText("");
            desk.start(form().question());
        } catch (ModelException refused) {
            refusal.setText(refused.getMessage());
        }
    }

    /** Choosing a run brings its question back, to be changed and asked again. */
    private void refresh() {
        subject.refresh();
        forms.values().forEach(QuestionForm::refresh);
        Optional<StoredRun> run = desk.chosen();
        if (!run.map(StoredRun::id).equals(filledFrom)) {
            filledFrom = run.map(StoredRun::id);
            run.ifPresent(chosen -> forms.forEach((ask, form) -> {
                if (form.fill(chosen.question())) {
                    choose(ask);
                }
            }));
        }
    }
}
