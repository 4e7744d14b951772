package dev.drivetree.analysis.variance;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.Experiment;
import dev.drivetree.analysis.NonNumericResult;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Readings;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Split;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A case for each mixture of two scenarios. The changes are nodes that differ, or pieces of them, and then the start and the end of actuals, if they do. */
final class Variance implements Analysis {
    private static final int MOST_CHANGES = 5_000;

    private final VarianceQuestion question;
    private final Model from;
    private final Model to;
    private final NamedResult result;
    private final ScenarioAndPeriod setting;
    private final Readings readings;

    private final Submodel submodel;
    private final List<ChangedNode> nodes;
    /** The pieces of those nodes, in their order. */
    private final List<Split.Piece> changed;

    private final List<String> notes = new ArrayList<>();
    private final List<NamedResult> idle;
    private final List<TimelineChange> timelineChanges = new ArrayList<>();
    private final Coalitions coalitions;

    private record TimelineChange(String name, UnaryOperator<Timeline> applied) {}

    private record ChangedCell(int change, Vector before, Vector after) {}

    Variance(VarianceQuestion question, Model model) {
        this.setting = new ScenarioAndPeriod(question.from(), question.period(), question.per());
        this.question = question;
        this.from = setting.resolve(model);
        this.to = new ScenarioAndPeriod(question.to(), question.period()).resolve(model);
        this.result = from.requireResult(question.node());
        this.readings = new Readings(List.of(result), setting, model, from);

        this.submodel = new Submodel(List.of(from, to), readings, List.of());
        List<NamedResult> differing = from.nodes().stream()
                .filter(node -> !node.equals(to.node(node.id()).orElseThrow()))
                .map(NamedResult::of)
                .toList();
        List<Dimension> split = question.split().in(model);
        this.nodes = differing.stream()
                .filter(input -> submodel.reachesResults(input.address()))
                .map(input -> input.node().id())
                .map(id -> new ChangedNode(
                        model.node(id).orElseThrow(), submodel.node(0, id), submodel.node(1, id), split, submodel))
                .toList();
        this.changed = nodes.stream().flatMap(node -> node.pieces().stream()).toList();
        notes.addAll(submodel.guesses());
        nodes.forEach(node -> notes.addAll(node.notes()));
        notes.addAll(Split.notes(split, nodes.stream().map(ChangedNode::node).toList(), submodel.shapes(0)));
        this.idle = differing.stream()
                .filter(node -> !submodel.reachesResults(node.address()))
                .toList();
        Timeline later = to.timeline();
        if (!from.timeline().start().equals(later.start())) {
            timelineChanges.add(new TimelineChange("Start date", timeline -> timeline.startingAt(later.start())));
        }
        if (!from.timeline().actualsUntil().equals(later.actualsUntil())) {
            timelineChanges.add(
                    new TimelineChange("Actuals", timeline -> timeline.withActualsUntil(later.actualsUntil())));
        }
        Limits.require(
                changed.size(),
                MOST_CHANGES,
                split.isEmpty() ? "changed nodes in a variance bridge" : "changed items in a variance bridge");
        this.coalitions = Coalitions.of(changed.size() + timelineChanges.size());
    }

    @Override
    public Submodel submodel() {
        return submodel;
    }

    @Override
    public int cases() {
        return coalitions.count();
    }

    @Override
    public Solver begin(EvaluationContext context, ProgressListener whileBeginning) {
        Evaluation base = Evaluations.of(submodel.model(0), context, whileBeginning);
        if (timelineChanges.isEmpty() && nodes.stream().allMatch(ChangedNode::isInput)) {
            return new Experiment(base, new OfInputs(base));
        }
        return (index, end, into, watch) -> {
            Evaluation mixed = Evaluations.after(base, mixture(base.model(), index), watch);
            if (index == 0) {
                Evaluations.logWithWarnings(mixed, describe(index), watch);
            } else {
                Evaluations.log(mixed, describe(index), watch);
            }
            into.add(NonNumericResult.numberOrError(valueIn(mixed), result), result);
            return index + 1;
        };
    }

    @Override
    public AnalysisReport report(ResultValues all) {
        List<String> failures = IntStream.concat(IntStream.of(0, coalitions.whole()), IntStream.range(0, cases()))
                .filter(index -> Double.isNaN(all.number(index)))
                .limit(1)
                .mapToObj(
                        index -> "The difference cannot be shared out. " + describe(index) + ": " + all.message(index))
                .toList();
        List<VarianceReport.Share> shares = new ArrayList<>();
        if (failures.isEmpty()) {
            double[] amounts = coalitions.shares(all::number);
            IntStream.range(0, amounts.length)
                    .forEach(change -> shares.add(new VarianceReport.Share(
                            nameOf(change),
                            change < changed.size()
                                    ? changed.get(change).driver().shortName()
                                    : nameOf(change),
                            amounts[change])));
            shares.sort(Comparator.comparingDouble(share -> -Math.abs(share.amount())));
            idle.forEach(node -> shares.add(new VarianceReport.Share(node.name(), 0)));
        }
        int orders = coalitions instanceof Coalitions.Sampled sampled ? sampled.orders() : 0;
        return new VarianceReport(
                question, readings.range().label(), result, all, coalitions.whole(), shares, orders, failures, notes);
    }

    /** Each mixture has its own overrides of a ratio, and with another start its own quarters and years. */
    private Value valueIn(Evaluation mixed) {

        List<PeriodRange> own = PeriodRange.of(mixed.model().timeline(), setting.per());
        int wanted = PeriodRange.indexOf(
                PeriodRange.of(from.timeline(), setting.per()), readings.range().first());
        return wanted < own.size()
                ? readings.in(mixed.model()).of(0, mixed, 0).apply(own.get(wanted))
                : new ErrorValue(
                        ErrorKind.VALUE,
                        "with the other start, the timeline has no such " + Json.word(setting.per()) + ".",
                        new ErrorValue.Origin(result.node().id(), result.name()),
                        Span.NONE);
    }

    private Model mixture(Model start, int coalition) {
        Model mixed = start;
        for (int index = 0; index < timelineChanges.size(); index++) {
            if (coalitions.has(coalition, changed.size() + index)) {
                mixed = mixed.withTimeline(timelineChanges.get(index).applied().apply(mixed.timeline()));
            }
        }
        int next = 0;
        for (ChangedNode node : nodes) {
            int first = next;
            next += node.pieces().size();
            if (IntStream.range(first, next).anyMatch(change -> coalitions.has(coalition, change))) {
                mixed = mixed.withNode(node.mixture(piece -> coalitions.has(coalition, first + piece)));
            }
        }
        return mixed;
    }

    private String nameOf(int change) {
        return change < changed.size()
                ? changed.get(change).driver().name()
                : FreeNames.like(
                        timelineChanges.get(change - changed.size()).name(),
                        name -> from.node(name).isPresent());
    }

    private String describe(int coalition) {
        if (coalition == 0 || coalition == coalitions.whole()) {
            return "In " + (coalition == 0 ? question.from() : question.to());
        }
        String names = IntStream.range(0, changed.size() + timelineChanges.size())
                .filter(change -> coalitions.has(coalition, change))
                .mapToObj(this::nameOf)
                .collect(Collectors.joining(", "));
        return "With only " + Json.shortened(names) + " changed";
    }

    /** Where only numbers and series differ, the mixtures are cases for the lanes. */
    private final class OfInputs implements Experiment.Design {
        private final List<NamedResult> inputs = new ArrayList<>();
        private final List<ChangedCell> cells = new ArrayList<>();

        OfInputs(Evaluation base) {
            Evaluation typed = Evaluation.of(submodel.model(1)
                    .withOnlyNodes(nodes.stream().map(node -> node.node().id()).collect(Collectors.toSet())));
            for (int change = 0; change < changed.size(); change++) {
                for (ResultAddress address : changed.get(change).cells()) {
                    ChangedCell cell = new ChangedCell(change, base.typedValues(address), typed.typedValues(address));
                    if (!Arrays.equals(cell.before().cells(), cell.after().cells())) {
                        cells.add(cell);
                        inputs.add(from.result(address).orElseThrow());
                    }
                }
            }
        }

        @Override
        public List<NamedResult> inputs() {
            return inputs;
        }

        @Override
        public Readings readings() {
            return readings;
        }

        @Override
        public int cases() {
            return coalitions.count();
        }

        @Override
        public Case caseAt(int index) {
            // Worked out when it is read, since a block of cases may each have thousands of cells.
            return new Case(
                    new AbstractList<>() {
                        @Override
                        public Vector get(int input) {
                            ChangedCell cell = cells.get(input);
                            return coalitions.has(index, cell.change()) ? cell.after() : cell.before();
                        }

                        @Override
                        public int size() {
                            return cells.size();
                        }
                    },
                    0);
        }

        @Override
        public List<PeriodRange> rangesOf(int index) {
            return List.of(readings.range());
        }

        @Override
        public String label(int index) {
            return describe(index);
        }
    }
}
