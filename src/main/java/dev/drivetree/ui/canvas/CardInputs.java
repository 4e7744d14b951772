package dev.drivetree.ui.canvas;

import dev.drivetree.engine.Problem;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.CanvasWidget.Card;
import dev.drivetree.ui.widget.CanvasWidget.CardError;
import dev.drivetree.ui.widget.CanvasWidget.CardSlider;
import dev.drivetree.ui.widget.CanvasWidget.Marks;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.PeriodSampling;
import dev.drivetree.ui.workbench.Results;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a card is made from. Two that are equal give the same card, which spares making it again.
 *
 * @param range stands in for the value of a rate whose cells differ
 * @param items such as "by Shop", or "Leeds" where the card is narrowed
 * @param sliderValue empty where the person may not slide it
 * @param standInFor the node's own page, where that is not the one being shown
 */
record CardInputs(
        Node node,
        Vector values,
        Optional<String> range,
        String items,
        boolean narrowed,
        List<Problem> problems,
        List<Warning> warnings,
        int period,
        int actualPeriods,
        Position position,
        @Nullable String standInFor,
        boolean pending,
        OptionalDouble sliderValue,
        Marks marks) {
    private static final int SPARK_POINTS = 60;
    private static final int SPARK_LEVELS = 36;
    private static final int MOST_COLUMNS = 12;
    private static final int MOST_WARNINGS = 3;
    private static final String SUGGESTION = "Did you mean ";

    Card toCard(Results results) {
        Value value = values.get(period);
        CardError error = value instanceof ErrorValue failure && failure.kind() != ErrorKind.PENDING
                ? describe(failure, results.libraries())
                : null;
        CardSlider slider = node.get(Field.SLIDER)
                .filter(ends -> standInFor == null && sliderValue.isPresent())
                .map(ends -> new CardSlider(ends.min(), ends.max(), ends.step(), sliderValue.getAsDouble()))
                .orElse(null);
        int lastPeriod = values.cells().length - 1;
        return new Card(
                String.valueOf(node.id()),
                node.name(),
                FormulaText.isPython(node.get(Field.FORMULA)) ? "python" : Json.word(Adjustments.typedAs(node)),
                position.x(),
                position.y(),
                range.orElseGet(() -> results.display().brief(value, node)),
                value instanceof NumberValue ? NumberDisplay.unitAfter(node) : "",
                items,
                narrowed,
                Tabular.is(value),
                columns(value, results),
                values.isConstant() ? null : spark(),
                values.isConstant() ? 0 : (double) period / lastPeriod,
                values.isConstant() ? 0 : Math.max(0, Math.min(1, (actualPeriods - 0.5) / lastPeriod)),
                error,
                error == null
                        && !pending
                        && (failsSomewhere()
                                || (!narrowed
                                        && !items.isEmpty()
                                        && problems.stream().anyMatch(problem -> problem.periods() > 0))),
                warnings.stream()
                        .limit(MOST_WARNINGS)
                        .map(warning -> Wording.sentence(warning.cause()))
                        .collect(Collectors.joining("\n")),
                pending,
                slider,
                standInFor,
                node.get(Field.PUBLISH),
                marks);
    }

    /** In the place of a sparkline. */
    private String columns(Value value, Results results) {
        boolean held = DatasourceLink.named(node.get(Field.DATASOURCE), results.model())
                .flatMap(DatasourceLink::revision)
                .isPresent();
        return held
                ? "Held to an earlier version"
                : Json.shortened(
                        Tabular.columnNames(value).stream().limit(MOST_COLUMNS).collect(Collectors.joining(", ")));
    }

    private CardError describe(ErrorValue failure, Libraries libraries) {
        // An unknown name here can be mended here, so it goes before an error from elsewhere.
        ErrorValue error = failure.origin().id() == node.id()
                ? failure
                : problems.stream()
                        .filter(problem -> problem.periods() == 0)
                        .map(Problem::error)
                        .findFirst()
                        .orElse(failure);
        if (error.origin().id() != node.id()) {
            return new CardError(
                    Wording.title(error.kind()),
                    "From " + error.origin().name() + error.origin().cell(),
                    false);
        }
        if (node.kind() == NodeKind.FORMULA && node.get(Field.FORMULA).isBlank()) {
            return new CardError("No formula yet", "Select it and type one", false);
        }
        if (node.kind() == NodeKind.DATASOURCE && KindLabels.isUnfilled(node)) {
            return new CardError("No datasource yet", "Select it and choose one", false);
        }
        if (node.kind() == NodeKind.LIBRARY
                && !node.get(Field.NODE_ID).isEmpty()
                && libraries.find(node.get(Field.NODE_ID)).isEmpty()) {
            return new CardError("Library missing", node.get(Field.NODE_ID), true);
        }
        if (node.kind() == NodeKind.PRIOR && node.get(Field.OF).isEmpty()) {
            return new CardError("No node yet", "Link a node to it", false);
        }
        // There is room for one line, and the way out is worth more than the cause.
        String cause = error.cause();
        int wayOut = cause.contains(SUGGESTION) ? cause.lastIndexOf(SUGGESTION) : 0;
        return new CardError(Wording.title(error.kind()), Wording.sentence(cause.substring(wayOut)), true);
    }

    private boolean failsSomewhere() {
        return !values.isAllNumbers()
                && IntStream.range(0, values.cells().length).anyMatch(other -> values.get(other) instanceof ErrorValue);
    }

    private String spark() {
        // Halved, so that the range between two huge numbers is still finite.
        double[] points = IntStream.of(PeriodSampling.periods(List.of(values), values.cells().length, SPARK_POINTS))
                .mapToDouble(sampled -> values.number(sampled) / 2)
                .toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(points).filter(Double::isFinite).summaryStatistics();
        double height = range.getMax() - range.getMin();
        // Rounding noise in a level line must not be drawn as peaks.
        boolean level = height <= 1e-12 * Math.abs(range.getMax());
        StringBuilder spark = new StringBuilder();
        for (double point : points) {
            double share = level ? 0.5 : (point - range.getMin()) / height;
            spark.append(
                    Double.isNaN(point)
                            ? ' '
                            : Character.forDigit((int) Math.round(share * (SPARK_LEVELS - 1)), SPARK_LEVELS));
        }
        return spark.toString();
    }
}
