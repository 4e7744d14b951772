package dev.drivetree.ui.widget;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

@Tag("dt-figure")
@JsModule("context://widgets/figure.js")
public final class FigureWidget extends Widget {
    public void draw(Figure figure) {
        set("draw", figure);
    }
}
