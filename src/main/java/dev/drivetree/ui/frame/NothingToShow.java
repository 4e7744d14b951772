package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;

/** Says why there is nothing to show, and leads back to Home. */
final class NothingToShow extends Main {
    NothingToShow(String title, String reason) {
        setClassName("dt-dead-end");
        Anchor home = new Anchor(".", "Go to Home");
        home.setClassName("dt-button dt-primary");
        add(new H1(title), new Paragraph(reason), home);
    }
}
