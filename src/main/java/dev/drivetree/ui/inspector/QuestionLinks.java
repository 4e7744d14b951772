package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.drivetree.ui.analyse.QuestionKind;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Workbench;
import java.util.EnumSet;

/** The way from a calculated node to its analyses. */
final class QuestionLinks extends Div {
    QuestionLinks(Workbench workbench) {
        Div links = Html.div("dt-buttons");
        for (QuestionKind ask : EnumSet.complementOf(EnumSet.of(QuestionKind.STUDY))) {
            NativeButton link = Buttons.of(ask.question(), "dt-text-button dt-small", () -> ask.open(workbench));
            link.setTitle(ask.label());
            links.add(link);
        }
        setClassName("dt-questions");
        add(Html.heading("Analyse"), links);
    }
}
