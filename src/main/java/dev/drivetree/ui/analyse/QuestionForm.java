package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.html.Div;
import dev.drivetree.analysis.Question;

/** The fields of one kind of question. */
abstract class QuestionForm extends Div {
    QuestionForm() {
        setClassName("dt-form");
    }

    /** @throws ModelException where a field cannot be used */
    abstract Question question();

    /** Returns false for a question of another kind. */
    abstract boolean fill(Question question);

    /** Offers something to start from, for the result that is chosen now. */
    void suggest() {}

    /** Follows a change to the model. */
    void refresh() {}
}
