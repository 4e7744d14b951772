package dev.drivetree.ui.analyse;

import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.ui.form.TypedNumber;

final class TornadoForm extends QuestionForm {
    private final transient QuestionSubject subject;
    private final NumberBox by;
    private final SplitBox split;

    TornadoForm(QuestionSubject subject) {
        this.subject = subject;
        this.by = new NumberBox("Change, in per cent", subject.workbench().locale())
                .showing(TornadoQuestion.USUAL_CHANGE);
        this.split = new SplitBox(subject.workbench());
        add(by, split);
    }

    @Override
    Question question() {
        TypedNumber typed = by.typed();
        return new TornadoQuestion(
                subject.name(),
                typed.perCent() ? Decimals.seen(typed.value() * 100).doubleValue() : typed.value(),
                split.split(),
                subject.setting());
    }

    @Override
    boolean fill(Question question) {
        if (question instanceof TornadoQuestion tornado) {
            subject.fill(tornado.node(), tornado.setting());
            by.showing(tornado.by());
            split.show(tornado.split());
        }
        return question instanceof TornadoQuestion;
    }

    @Override
    void refresh() {
        split.refresh();
    }
}
