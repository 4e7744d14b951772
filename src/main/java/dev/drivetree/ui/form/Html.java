package dev.drivetree.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;

/** Plain elements with a class from frontend/src/styles. Text is always set as text. */
public final class Html {
    private Html() {}

    public static Div div(String classNames, Component... children) {
        Div div = new Div(children);
        div.setClassName(classNames);
        return div;
    }

    public static Span span(String classNames, String text) {
        Span span = new Span(text);
        span.setClassName(classNames);
        return span;
    }

    /** The body of a screen that is one column, as Home is. */
    public static Main columnPage(Component... children) {
        Main main = new Main(div("dt-column", children));
        main.setClassName("dt-home");
        return main;
    }

    public static H2 heading(String text) {
        H2 heading = new H2(text);
        heading.setClassName("dt-heading");
        return heading;
    }
}
