package dev.drivetree.analysis.tornado;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Readings;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.Split;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Case 0 changes nothing, and each driver has the next two. Each changes one input, so they gain nothing from lanes. */
final class Tornado implements Analysis {
    /** A split can make more than a model has nodes. */
    private static final int MOST_DRIVERS = 100_000;

    private final NamedResult result;
    private final double by;
    private final Readings readings;
    private final String subject;
    private final Submodel submodel;
    private final List<Split.Piece> drivers;
    private final List<String> aboutTheSplit;

    Tornado(TornadoQuestion question, Model baseline, Model model) {
        result = model.requireResult(question.node());
        by = question.by();
        readings = new Readings(List.of(result), question.setting(), baseline, model);
        subject = question.setting().describe(model);
        submodel = new Submodel(List.of(model), readings, List.of());
        Optional<Node> seed = model.node(Scope.SEED_NODE).filter(found -> submodel.draws());
        List<Dimension> split = question.split().in(model);
        drivers = model.nodes().stream()
                .filter(node -> (node.restsOnInput() || slicesOf(node).findAny().isPresent())
                        && node.get(Field.FORMAT) != NumberStyle.DATE)
                .filter(node -> submodel.reachesResults(node.address()) && !seed.equals(Optional.of(node)))
                .flatMap(node -> Split.pieces(node, split, submodel.shapes(0)).stream())
                .map(piece -> typedCellsOf(piece, model.dimensions()))
                .filter(piece -> !piece.cells().isEmpty())
                .toList();
        Limits.require(drivers.size(), MOST_DRIVERS, "inputs in a tornado");
        aboutTheSplit = Split.notes(
                split, drivers.stream().map(piece -> piece.driver().node()).toList(), submodel.shapes(0));
    }

    private static Stream<SliceOverride> slicesOf(Node node) {
        return node.definitions().stream().flatMap(definition -> definition.get(Field.SLICES).stream());
    }

    /** A scenario may give some cells of a formula a number, and some of an input a formula. */
    private static Split.Piece typedCellsOf(Split.Piece piece, Dimensions dimensions) {
        Node node = piece.driver().node();
        boolean allTyped = node.restsOnInput()
                && slicesOf(node).noneMatch(slice -> slice.replacement() instanceof Replacement.ByFormula);
        return allTyped
                ? piece
                : new Split.Piece(
                        piece.driver(),
                        piece.cells().stream()
                                .filter(cell ->
                                        node.inCell(cell.items(), dimensions).restsOnInput())
                                .toList(),
                        piece.isSlice());
    }

    @Override
    public Submodel submodel() {
        return submodel;
    }

    @Override
    public int cases() {
        return 1 + 2 * drivers.size();
    }

    @Override
    public Solver begin(EvaluationContext context, ProgressListener whileBeginning) {
        Evaluation base = Evaluations.of(submodel.model(0), context, whileBeginning);
        return (index, end, into, watch) -> {
            if (index == 0) {
                Evaluations.logWithWarnings(base, "Unchanged", watch);
            }
            Value value = index == 0
                    ? readings.first(base)
                    : changed(base, drivers.get((index - 1) / 2), index % 2 == 0, watch);
            into.add(value, result);
            return index + 1;
        };
    }

    @Override
    public AnalysisReport report(ResultValues all) {
        List<TornadoReport.Bar> bars = IntStream.range(0, drivers.size())
                .mapToObj(index -> new TornadoReport.Bar(drivers.get(index).driver(), 1 + 2 * index, 2 + 2 * index))
                .sorted(Comparator.comparingDouble(bar -> -width(all, bar)))
                .toList();
        return new TornadoReport(
                result,
                subject,
                by,
                bars,
                all,
                bars.isEmpty()
                        ? List.of("No number or series reaches " + result.label() + ".")
                        : Stream.concat(submodel.notes(List.of()).stream(), aboutTheSplit.stream())
                                .toList());
    }

    /** Each cell is scaled from its own values. */
    private Value changed(Evaluation base, Split.Piece piece, boolean higher, ProgressListener watch) {
        NamedResult driver = piece.driver();
        double factor = 1 + (higher ? by : -by) / 100;
        Map<ResultAddress, Vector> scaled = new HashMap<>();
        for (ResultAddress cell : piece.cells()) {
            Vector typed = base.typedValues(cell);
            if (!typed.isAllNumbers()) {
                continue;
            }
            double[] values =
                    DoubleStream.of(typed.cells()).map(value -> value * factor).toArray();
            if (!DoubleStream.of(values).allMatch(Double::isFinite)) {
                return new ErrorValue(
                        ErrorKind.VALUE,
                        "it would be too large to hold.",
                        new ErrorValue.Origin(driver.node().id(), driver.name()),
                        Span.NONE);
            }
            scaled.put(cell, new Vector(values));
        }
        return readings.first(Evaluations.rerun(
                base, scaled, new BitSet(), 0, () -> driver.name() + (higher ? " higher" : " lower"), watch));
    }

    /** A side that fails counts as no change. */
    private static double width(ResultValues all, TornadoReport.Bar bar) {
        double low = all.number(Double.isNaN(all.number(bar.lowAt())) ? 0 : bar.lowAt());
        double high = all.number(Double.isNaN(all.number(bar.highAt())) ? 0 : bar.highAt());
        return Double.isNaN(high - low) ? 0 : Math.abs(high - low);
    }
}
