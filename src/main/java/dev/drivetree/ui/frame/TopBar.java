package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.ShellWidget;
import java.util.List;

/** The bar across every screen. */
public class TopBar extends Header {
    private final Div left = Html.div("dt-bar-left");
    private final Div right = Html.div("dt-bar-right");
    private final ShellWidget shell = new ShellWidget();

    public TopBar() {
        setClassName("dt-bar");
        Anchor home = new Anchor(".", "Drivetree");
        home.setClassName("dt-logo");
        add(home, left, right, shell);
        AccountMenu.ofSignedInPerson().ifPresent(this::add);
    }

    /** For the screens outside a model. The current one is given by its route. */
    public static TopBar withSections(String current) {
        TopBar bar = new TopBar();
        Nav sections = new Nav();
        for (Anchor section : List.of(new Anchor(".", "Models"), new Anchor("data", "Data"))) {
            if (section.getHref().equals(current)) {
                section.getElement().setAttribute("aria-current", "page");
            }
            sections.add(section);
        }
        bar.left.add(sections);
        return bar;
    }

    public final Div left() {
        return left;
    }

    public final Div right() {
        return right;
    }

    public final ShellWidget shell() {
        return shell;
    }
}
