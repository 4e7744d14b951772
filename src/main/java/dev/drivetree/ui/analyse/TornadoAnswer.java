package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import dev.drivetree.analysis.tornado.TornadoReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.ui.widget.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

final class TornadoAnswer {
    private static final int MOST_BARS = 15;

    private TornadoAnswer() {}

    static List<Component> of(TornadoReport report, NumberDisplay display) {
        if (report.bars().isEmpty() || Double.isNaN(report.base())) {
            return List.of();
        }
        DoubleFunction<String> text = Answers.texts(report.result(), display);
        TornadoReport.Bar first = report.bars().get(0);
        boolean moves = report.figures().number(first.lowAt()) != report.base()
                || report.figures().number(first.highAt()) != report.base();
        String headline = moves
                ? first.driver().name() + " matters most, of "
                        + Wording.count(report.bars().size(), "input") + "."
                        + (report.bars().size() > MOST_BARS ? " The chart shows the first " + MOST_BARS + "." : "")
                : "No input moves the result when it changes by " + Decimals.plain(report.by()) + "%.";
        return List.of(
                Answers.headline(headline),
                Answers.widgetOf(figure(report, text)),
                new ReportSheet(report.rows(), (row, column) -> text, display));
    }

    private static Figure figure(TornadoReport report, DoubleFunction<String> text) {
        List<TornadoReport.Bar> upwards = new ArrayList<>(
                report.bars().subList(0, Math.min(MOST_BARS, report.bars().size())));
        Collections.reverse(upwards);
        Figure figure = new Figure(
                "Tornado chart of " + report.result().name(),
                Figure.Axis.of(report.result().name(), report.result().node()),
                Figure.Axis.of(
                        "",
                        upwards.stream().map(bar -> bar.driver().shortName()).toList()),
                null);
        String change = "Input " + Decimals.plain(report.by()) + "% ";
        figure.key()
                .addAll(List.of(
                        new Figure.Key(change + "lower", "python"), new Figure.Key(change + "higher", "accent")));
        figure.marks().add(new Figure.Mark("x", report.base(), text.apply(report.base())));
        for (int row = 0; row < upwards.size(); row++) {
            TornadoReport.Bar bar = upwards.get(row);
            double[] ends = {
                report.figures().number(bar.lowAt()), report.figures().number(bar.highAt())
            };
            boolean overlap = (ends[0] - report.base()) * (ends[1] - report.base()) > 0;
            int longer = Math.abs(ends[0] - report.base()) > Math.abs(ends[1] - report.base()) ? 0 : 1;
            // Where both point the same way, the shorter lies on top.
            for (int side : new int[] {longer, 1 - longer}) {
                Figure.Key key = figure.key().get(side);
                if (!Double.isNaN(ends[side])) {
                    boolean labelled = ends[side] != report.base() && (side == longer || !overlap);
                    figure.bars()
                            .add(new Figure.Bar(
                                    report.base(),
                                    ends[side],
                                    row,
                                    row,
                                    key.style().tone(),
                                    labelled ? (side == 0 ? "▼ " : "▲ ") + text.apply(ends[side]) : "",
                                    Figure.Tip.of(bar.driver().name(), key.name(), text.apply(ends[side]))));
                }
            }
        }
        return figure;
    }
}
