package dev.drivetree.ui.grid;

import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.widget.SheetWidget.ColumnHeading;
import dev.drivetree.ui.widget.SheetWidget.Look;
import java.util.ArrayList;
import java.util.List;

/** @param total whether it stands beside the shorter stretches that it is made of */
record GridColumn(PeriodRange range, Per per, boolean total, Measure measure) {
    enum Measure {
        VALUE,
        /** That of the scenario or version that the Grid is set against. */
        OTHER,
        VARIANCE,
        VARIANCE_SHARE
    }

    /** Whether it holds the values of one period, which are the only ones that can be typed. */
    boolean isPeriod() {
        return per == Per.PERIOD && measure == Measure.VALUE;
    }

    int period() {
        return range.first();
    }

    /** On one line, for a copy or a download. */
    String label(GridValues values) {
        return measure == Measure.VALUE ? range.label() : range.label() + " " + detail(values);
    }

    ColumnHeading heading(GridValues values) {
        List<Look> looks = new ArrayList<>();
        if (measure == Measure.VALUE && values.timeline().isActual(range.end() - 1)) {
            looks.add(Look.SHADED);
        }
        if (total) {
            looks.add(Look.STRONG);
        }
        return new ColumnHeading(range.label(), detail(values), looks);
    }

    private String detail(GridValues values) {
        Timeline timeline = values.timeline();
        return switch (measure) {
            case OTHER -> values.otherName();
            case VARIANCE -> "Variance";
            case VARIANCE_SHARE -> "Variance %";
            case VALUE -> {
                if (timeline.actualsUntil().isEmpty()) {
                    yield values.otherName().isEmpty() ? "" : values.shown().name();
                }
                yield timeline.isActual(range.end() - 1)
                        ? "Actual"
                        : timeline.isActual(range.first()) ? "Actual + forecast" : "Forecast";
            }
        };
    }
}
