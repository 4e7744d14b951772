package dev.drivetree.ui.build;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.DebouncePhase;
import java.util.function.IntConsumer;

/** A range input that the server never echoes back to, so that it does not jump while it is dragged. */
@Tag(Tag.INPUT)
final class PeriodSlider extends Component {
    private static final String POSITION = "element.valueAsNumber";
    private static final int DRAG_MILLISECONDS = 40;

    private int inBrowser = -1;

    PeriodSlider(IntConsumer onMove) {
        getElement().setAttribute("type", "range").setAttribute("aria-label", "Period");
        getElement()
                .addEventListener("input", event -> {
                    inBrowser = (int) event.getEventData().getNumber(POSITION);
                    onMove.accept(inBrowser);
                })
                .addEventData(POSITION)
                .debounce(DRAG_MILLISECONDS, DebouncePhase.LEADING, DebouncePhase.INTERMEDIATE, DebouncePhase.TRAILING);
    }

    void show(int period, int periods, String label) {
        getElement().setAttribute("max", String.valueOf(periods - 1)).setAttribute("aria-valuetext", label);
        if (period != inBrowser) {
            inBrowser = period;
            getElement().executeJs("this.value = $0", period);
        }
    }

    /** The track is shaded to halfway between the last actual period and the first of the forecast. */
    void shade(int actualPeriods, int periods) {
        double share = actualPeriods == 0 ? 0 : actualPeriods == periods ? 1 : (actualPeriods - 0.5) / (periods - 1);
        getElement().getStyle().set("--actual", String.valueOf((float) share));
    }
}
