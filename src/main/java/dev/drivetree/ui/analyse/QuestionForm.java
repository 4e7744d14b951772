package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.drivetree.analysis.Question;
import java.util.Optional;

/** The fields of one kind of question. */
abstract class QuestionForm extends Div {
    QuestionForm() {
        setClassName("dt-form");
    }

    /** @throws ModelException where a field cannot be used */
    abstract Question question();

    /** Returns false for a question of another kind. */
    abstract boolean fill(Question question);

    /** Stays in view beside the Run button. */
    Optional<Component> footnote() {
        return Optional.empty();
    }

    /** Offers something to start from, for the result that is chosen now. */
    void suggest() {}

    /** Follows a change to the model. */
    void refresh() {}
}
