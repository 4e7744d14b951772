package dev.drivetree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.analysis.simulation.SimulationReport;
import dev.drivetree.analysis.sweep.SweepReport;
import dev.drivetree.analysis.variance.VarianceReport;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.WhatIfEvaluation;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.lanes.Lanes;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.file.ModelFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class LanesPropertiesTest {
    private static final String SEED = "20261220";

    @Property(seed = SEED, tries = 2_000)
    void aSweepsRowsEqualEvaluatingEachScenarioAlone(@ForAll long seed) {
        Model model = new RandomModels(seed).next();
        int period = Math.floorMod(seed, model.timeline().periods());
        Node result = model.requireNode("F" + Math.floorMod(seed / 7, RandomModels.FORMULAS));
        List<Node> inputs = List.of(model.requireNode("A"), model.requireNode("B"));

        SweepReport report = Asking.ask(model, """
                {'kind': 'sweep', 'nodes': ['%s'], 'period': %d, 'vary': [
                  {'node': 'A', 'from': -1, 'to': 2, 'step': 1}, {'node': 'B', 'from': 0, 'to': 1, 'step': 0.5}]}""".formatted(result.name(), period));

        ResultValues alone = new ResultValues();
        for (int row = 0; row < 12; row++) {
            double[] values = {-1 + row / 3, row % 3 * 0.5};
            alone.add(
                    Evaluation.of(new Variation(
                                            inputs.stream().map(NamedResult::of).toList(), model.dimensions())
                                    .in(model, input -> values[input]))
                            .values(result.address())
                            .get(period),
                    NamedResult.of(result));
            assertThat(report.figures().cell(row))
                    .as("row %d of %s in %s", row, result.name(), ModelFile.write(model))
                    .isEqualTo(alone.cell(row));
        }
        Optional<Lanes> lanes = Lanes.of(
                Evaluation.of(report.sweep().submodel().model(0)),
                inputs.stream().map(Node::address).toList(),
                false,
                List.of(result.address()),
                12);
        lanes.ifPresent(found -> found.run(
                IntStream.range(0, 12).mapToObj(report.sweep()::caseAt).toList()));
        boolean lanesVary = lanes.filter(found -> IntStream.range(0, 12)
                                .mapToDouble(lane -> found.number(0, period, lane))
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > 1)
                .isPresent();
        // Or the property would hold merely because every case was evaluated alone.
        Statistics.label("lanes gave varying numbers")
                .collect(lanesVary)
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
    }

    @Property(seed = SEED, tries = 1_000)
    void samplesInLanesEqualSamplesAlone(@ForAll long seed) {
        Model model = new RandomModels(seed).next();
        model = model.withNode(new Replacement.ByFormula("round(normal(1, 1))").applyTo(model.requireNode("A")));
        Node result = model.requireNode("F" + Math.floorMod(seed, RandomModels.FORMULAS));
        int last = model.timeline().periods() - 1;
        Evaluation base = Evaluation.of(model);

        SimulationReport report = Asking.ask(
                model, "{'kind': 'simulate', 'node': '%s', 'samples': 9, 'seed': 4}".formatted(result.name()));

        double[] alone = IntStream.range(0, 9)
                .mapToDouble(sample -> new WhatIfEvaluation(
                                        base,
                                        Map.of(),
                                        base.plan().drawingSlots(),
                                        CallSite.sample(4, sample),
                                        WaitLimit.FULL)
                                .at(result.id(), 0)
                                .number(last)
                        + 0.0)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        assertThat(report.failed()).isEqualTo(9 - alone.length);
        if (alone.length > 0 && Double.isFinite(alone[alone.length - 1] - alone[0])) {
            assertThat(new double[] {
                        report.spread().percentile(0), report.spread().percentile(100)
                    })
                    .containsExactly(alone[0], alone[alone.length - 1]);
        }
    }

    @Property(seed = SEED, tries = 60)
    void sharesAddUpToTheDifferenceExactOrSampled(@ForAll long seed) {
        Random random = new Random(seed);
        int changes = 1 + random.nextInt(16);
        String inputs = IntStream.range(0, changes)
                .mapToObj(
                        index -> "{'name': 'X%d', 'kind': 'number', 'value': %d},".formatted(index, random.nextInt(5)))
                .collect(Collectors.joining());
        String overrides = IntStream.range(0, changes)
                .mapToObj(index -> "'X%d': %d".formatted(index, 5 + random.nextInt(5)))
                .collect(Collectors.joining(","));
        String formula = IntStream.range(0, changes)
                .mapToObj(index -> "[X" + index + "]" + (random.nextBoolean() ? " * " : " - "))
                .collect(Collectors.joining());
        Model model = Asking.model(
                "{'format': 1, 'nodes': [%s {'name': 'Y', 'kind': 'formula', 'formula': 'max(3, %s 1)'}], 'scenarios': [{'name': 'New', 'overrides': {%s}}]}"
                        .formatted(inputs, formula, overrides));

        VarianceReport report = Asking.ask(model, "{'kind': 'variance', 'node': 'Y', 'to': 'New'}");

        assertThat(report.shares()).hasSize(changes);
        assertThat(report.orders() > 0).isEqualTo(changes > 12);
        assertThat(report.shares().stream()
                        .mapToDouble(VarianceReport.Share::amount)
                        .sum())
                .isCloseTo(report.to() - report.from(), within(1e-9 * (report.to() + report.from())));
    }
}
