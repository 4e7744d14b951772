package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Node;
import java.util.List;

/** A Python parameter or a library node's port, beside the node that feeds it. It is marked where either is missing. */
final class InputRow extends Div {
    /** @param taken whether there is a parameter or a port at this index */
    InputRow(Span label, boolean taken, List<Node> linked, int index) {
        boolean fed = index < linked.size();
        add(label, new Span("← " + (fed ? linked.get(index).name() : "nothing is linked")));
        setClassName("dt-parameter");
        setClassName("dt-alarm", !taken || !fed);
    }
}
