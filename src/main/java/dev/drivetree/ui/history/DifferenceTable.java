package dev.drivetree.ui.history;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.edit.Difference;
import dev.drivetree.ui.form.Html;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** What differs between two revisions, the earlier on the left. */
final class DifferenceTable extends Div {
    private static final int MOST_ROWS = 500;
    private static final int LONGEST_CELL = 2_000;

    void show(List<Difference> differences, String earlier, String later) {
        getElement().removeAllChildren();
        if (differences.isEmpty()) {
            add(Html.span(
                    "dt-empty",
                    "There is no difference. Choose another revision on the left, or another to compare with."));
            return;
        }
        Element table = new Element("table").setAttribute("class", "dt-differences");
        table.appendChild(row("th", "What", "Change", earlier, later));
        differences.stream()
                .limit(MOST_ROWS)
                .forEach(difference -> table.appendChild(row(
                        "td",
                        Wording.sentence(difference.subject()),
                        Wording.sentence(difference.aspect()),
                        difference.before(),
                        difference.after())));
        getElement().appendChild(table);
        if (differences.size() > MOST_ROWS) {
            add(Html.span("dt-empty", "And " + Wording.count(differences.size() - MOST_ROWS, "more difference") + "."));
        }
    }

    private static Element row(String tag, String... cells) {
        Element row = new Element("tr");
        for (String cell : cells) {
            row.appendChild(new Element(tag).setText(StringUtils.abbreviate(cell, "…", LONGEST_CELL)));
        }
        return row;
    }
}
