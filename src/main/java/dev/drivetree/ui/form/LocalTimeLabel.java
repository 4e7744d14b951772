package dev.drivetree.ui.form;

import com.vaadin.flow.component.html.Span;
import java.time.Instant;

/** A date and time in the reader's own zone and language, which only the browser knows. */
public final class LocalTimeLabel extends Span {
    public LocalTimeLabel(Instant instant) {
        addAttachListener(attach -> getElement()
                .executeJs(
                        "this.textContent = new Date($0).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'})",
                        instant.toString()));
    }
}
