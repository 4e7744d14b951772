package dev.drivetree.analysis.variance;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.Experiment;
import dev.drivetree.analysis.NonNumericResult;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.PeriodLabels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A case for each mixture of two scenarios. The changes are nodes that differ, and last the start, if that does. */
final class Variance implements Analysis {
    private static final int MOST_CHANGES = 5_000;

    private final VarianceQuestion question;
    private final Model from;
    private final Model to;
    private final NamedResult result;
    private final int[] period;
    private final Submodel submodel;
    private final List<NamedResult> changed;
    private final List<NamedResult> idle;
    private final boolean movesStart;
    private final Coalitions coalitions;

    Variance(VarianceQuestion question, Model model) {
        ScenarioAndPeriod first = new ScenarioAndPeriod(question.from(), question.period());
        this.question = question;
        this.from = first.resolve(model);
        this.to = new ScenarioAndPeriod(question.to(), question.period()).resolve(model);
        this.result = from.requireResult(question.node());
        this.period = new int[] {first.periodIn(from)};
        this.submodel = new Submodel(List.of(from, to), List.of(result), List.of());
        List<NamedResult> differing = from.nodes().stream()
                .filter(node -> !node.equals(to.node(node.id()).orElseThrow()))
                .map(NamedResult::of)
                .toList();
        this.changed = differing.stream()
                .filter(input -> submodel.reachesResults(input.address()))
                .toList();
        this.idle = differing.stream()
                .filter(node -> !submodel.reachesResults(node.address()))
                .toList();
        this.movesStart = !from.timeline().equals(to.timeline());
        Limits.require(changed.size(), MOST_CHANGES, "changed nodes in a variance bridge");
        this.coalitions = Coalitions.of(changed.size() + (movesStart ? 1 : 0));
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
        if (!movesStart
                && changed.stream()
                        .allMatch(node -> node.node().isInput() && after(node).isInput())) {
            return new Experiment(base, new OfInputs(base));
        }
        return (index, end, into, watch) -> {
            Evaluation mixed = Evaluations.after(base, mixture(base.model(), index), watch);
            Evaluations.log(mixed, describe(index), watch);
            into.add(
                    NonNumericResult.numberOrError(
                            mixed.values(result.address()).get(period[0]), result),
                    result);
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
                    .forEach(change -> shares.add(new VarianceReport.Share(nameOf(change), amounts[change])));
            shares.sort(Comparator.comparingDouble(share -> -Math.abs(share.amount())));
            idle.forEach(node -> shares.add(new VarianceReport.Share(node.name(), 0)));
        }
        int orders = coalitions instanceof Coalitions.Sampled sampled ? sampled.orders() : 0;
        return new VarianceReport(
                question,
                PeriodLabels.of(from.timeline(), period[0]),
                result,
                all,
                coalitions.whole(),
                shares,
                orders,
                failures);
    }

    private Node after(NamedResult input) {
        return to.result(input.address()).orElseThrow().node();
    }

    private Model mixture(Model start, int coalition) {
        Model mixed =
                movesStart && coalitions.has(coalition, changed.size()) ? start.withTimeline(to.timeline()) : start;
        for (int change = 0; change < changed.size(); change++) {
            mixed = coalitions.has(coalition, change) ? mixed.withNode(after(changed.get(change))) : mixed;
        }
        return mixed;
    }

    private String nameOf(int change) {
        return change < changed.size()
                ? changed.get(change).name()
                : FreeNames.like("Start date", name -> from.node(name).isPresent());
    }

    private String describe(int coalition) {
        if (coalition == 0 || coalition == coalitions.whole()) {
            return "In " + (coalition == 0 ? question.from() : question.to());
        }
        String names = IntStream.range(0, changed.size() + (movesStart ? 1 : 0))
                .filter(change -> coalitions.has(coalition, change))
                .mapToObj(this::nameOf)
                .collect(Collectors.joining(", "));
        return "With only " + Json.shortened(names) + " changed";
    }

    /** Where only numbers and series differ, the mixtures are cases for the lanes. */
    private final class OfInputs implements Experiment.Design {
        private final List<Vector> before;
        private final List<Vector> later;

        OfInputs(Evaluation base) {
            Evaluation typed = Evaluation.of(to.withOnlyNodes(
                    changed.stream().map(input -> input.node().id()).collect(Collectors.toSet())));
            before = changed.stream()
                    .map(NamedResult::address)
                    .map(base::typedValues)
                    .toList();
            later = changed.stream()
                    .map(NamedResult::address)
                    .map(typed::typedValues)
                    .toList();
        }

        @Override
        public List<NamedResult> inputs() {
            return changed;
        }

        @Override
        public List<NamedResult> outputs() {
            return List.of(result);
        }

        @Override
        public int cases() {
            return coalitions.count();
        }

        @Override
        public Case caseAt(int index) {
            return new Case(
                    IntStream.range(0, changed.size())
                            .mapToObj(change -> (coalitions.has(index, change) ? later : before).get(change))
                            .toList(),
                    0);
        }

        @Override
        public int[] periodsOf(int index) {
            return period;
        }

        @Override
        public String label(int index) {
            return describe(index);
        }
    }
}
