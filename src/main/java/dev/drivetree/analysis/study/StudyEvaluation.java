package dev.drivetree.analysis.study;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Evaluations;
import dev.drivetree.analysis.NonNumericResult;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Readings;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Submodel;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A case for each scenario, which gives each node in each period. */
final class StudyEvaluation implements Analysis {
    private static final int MOST_FIGURES = 10_000_000;

    private final List<String> names;
    private final List<Model> scenarios;
    private final List<NamedResult> nodes;
    private final Per per;
    private final List<Readings> readings;
    private final Submodel submodel;

    StudyEvaluation(StudyQuestion question, Model model) {
        List<Long> ids = scenariosOf(question, model.layers());
        names = ids.stream().map(model.layers()::nameOf).toList();
        nodes = nodesOf(question, model);
        Limits.require(
                (long) ids.size() * nodes.size() * model.timeline().periods(),
                MOST_FIGURES,
                "scenarios times published nodes times periods");
        scenarios = ids.stream().map(model::resolved).toList();
        per = question.per();
        ScenarioAndPeriod setting = new ScenarioAndPeriod(Layer.BASELINE_NAME, Optional.empty(), per);
        Readings first = new Readings(nodes, setting, model, scenarios.get(0));
        readings = scenarios.stream().map(first::in).toList();
        if (scenarios.stream()
                        .map(scenario ->
                                PeriodRange.of(scenario.timeline(), per).size())
                        .distinct()
                        .count()
                > 1) {
            throw new ModelException("These scenarios start at different dates, and so cover different numbers of "
                    + Json.word(per) + "s. Read them by period.");
        }
        submodel = new Submodel(scenarios, first, List.of());
    }

    @Override
    public Submodel submodel() {
        return submodel;
    }

    @Override
    public int cases() {
        return scenarios.size();
    }

    @Override
    public Solver begin(EvaluationContext context, ProgressListener whileBeginning) {
        Evaluation first = Evaluations.of(submodel.model(0), context, whileBeginning);
        return (index, end, into, watch) -> {
            Evaluation evaluation = Evaluations.after(first, submodel.model(index), watch);
            Evaluations.logWithWarnings(evaluation, names.get(index), watch);
            List<PeriodRange> ranges = PeriodRange.of(scenarios.get(index).timeline(), per);
            for (int node = 0; node < nodes.size(); node++) {
                NamedResult result = nodes.get(node);
                if (readings.get(index).isRolledUp()) {
                    ranges.stream()
                            .map(readings.get(index).of(node, evaluation, 0))
                            .forEach(value -> into.add(value, result));
                } else {
                    add(evaluation.values(result.address()), result, into);
                }
            }
            return index + 1;
        };
    }

    @Override
    public AnalysisReport report(ResultValues all) {
        return new StudyReport(
                names, scenarios.stream().map(Model::timeline).toList(), per, nodes, all, submodel.guesses());
    }

    private void add(Vector values, NamedResult node, ResultValues into) {
        NonNumericResult unchanging = values.isConstant() && !values.isAllNumbers() && Double.isNaN(values.number(0))
                ? NonNumericResult.of(values.get(0), node)
                : null;
        for (int period = 0; period < submodel.timeline().periods(); period++) {
            if (unchanging != null) {
                into.add(unchanging);
            } else {
                into.add(values.get(period), node);
            }
        }
    }

    private static List<Long> scenariosOf(StudyQuestion question, Layers layers) {
        Optional<Long> study = question.study().map(layers::studyNamed);
        List<Long> ids = Stream.concat(
                        study.isEmpty() ? Stream.of(Layer.BASELINE) : Stream.empty(),
                        layers.scenarios().stream()
                                .filter(scenario -> study.isEmpty()
                                        || layers.studyOf(scenario)
                                                .map(Study::id)
                                                .equals(study))
                                .map(Scenario::id))
                .toList();
        if (ids.isEmpty()) {
            throw new ModelException("The study " + question.study().orElseThrow() + " has no scenarios yet.");
        }
        return ids;
    }

    private static List<NamedResult> nodesOf(StudyQuestion question, Model model) {
        if (!question.nodes().isEmpty()) {
            return question.nodes().stream()
                    .map(model::requireResult)
                    .distinct()
                    .toList();
        }
        List<NamedResult> published = model.nodes().stream()
                .filter(node -> node.get(Field.PUBLISH))
                .map(NamedResult::of)
                .toList();
        if (model.nodes().isEmpty()) {
            throw new ModelException("The model has no nodes yet.");
        }
        return published.isEmpty() ? model.results() : published;
    }
}
