package dev.drivetree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.analysis.sweep.Range;
import dev.drivetree.analysis.sweep.Sweep;
import dev.drivetree.analysis.sweep.SweepQuestion;
import dev.drivetree.analysis.sweep.SweepReport;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.analysis.tornado.TornadoReport;
import dev.drivetree.analysis.variance.VarianceQuestion;
import dev.drivetree.analysis.variance.VarianceReport;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.time.Per;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.RandomDimensionModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** On random models with dimensions, an analysis gives what evaluating each case gives, and what the model written out node by node gives. */
class DimensionSweepPropertiesTest {
    private static final String SEED = "2027";
    private static final List<String> SCENARIOS = List.of(Layer.BASELINE_NAME, RandomDimensionModel.SCENARIO);

    @Property(seed = SEED, tries = 200)
    void aSweepOfCellsEqualsEachCaseAndTheModelWrittenOut(@ForAll long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        Random choices = new Random(seed);
        Model model = random.model();
        List<String> cells = List.copyOf(random.cells().keySet());
        List<String> varied = Stream.of(any(random.numberCells(), choices), any(cells, choices))
                .distinct()
                .toList();
        ScenarioAndPeriod setting = new ScenarioAndPeriod(any(SCENARIOS, choices), Optional.of(choices.nextLong(2, 5)));
        UnaryOperator<List<String>> plain =
                names -> names.stream().map(random.cells()::get).toList();

        SweepReport swept = sweep(model, varied, cells, setting);
        assertThat(numbers(swept.figures()))
                .as(() -> varied + " in " + setting + " of " + ModelFile.write(model))
                .usingComparatorWithPrecision(1e-6)
                .containsExactly(numbers(sweep(random.writtenOut(), plain.apply(varied), plain.apply(cells), setting)
                        .figures()));
        assertEqualsEachCase(swept, model, setting);
    }

    @Property(seed = SEED, tries = 200)
    void aSweepOfTotalsAndSubtotalsEqualsEachCase(@ForAll long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        Random choices = new Random(seed);
        Model model = random.model();
        List<Dimension> by = List.of(any(List.copyOf(model.dimensions().all()), choices));
        List<String> results = Shapes.of(model).withParts(model.results(), by).stream()
                .map(NamedResult::name)
                .toList();
        ScenarioAndPeriod setting = new ScenarioAndPeriod(
                any(SCENARIOS, choices), Optional.empty(), any(List.of(Per.PERIOD, Per.QUARTER, Per.ALL), choices));

        assertEqualsEachCase(
                sweep(model, List.of(any(random.numberCells(), choices)), results, setting), model, setting);
    }

    @Property(seed = SEED, tries = 100)
    void aTornadoSplitIntoCellsEqualsThatOfTheModelWrittenOut(@ForAll long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        Random choices = new Random(seed);
        Model model = random.model();
        String result = any(List.copyOf(random.cells().keySet()), choices);
        ScenarioAndPeriod setting = new ScenarioAndPeriod(any(SCENARIOS, choices), Optional.empty());

        TornadoReport split = run(new TornadoQuestion(result, 25, intoCells(model), setting), model);
        TornadoReport plain =
                run(new TornadoQuestion(random.cells().get(result), 25, Split.NONE, setting), random.writtenOut());
        Map<ResultAddress, String> names = new HashMap<>();
        random.cells().forEach((address, name) -> names.put(Models.address(model, address), name));
        assertThat(moves(split, driver -> names.get(driver.address())))
                .as(() -> result + " in " + setting + " of " + ModelFile.write(model))
                .isEqualTo(moves(plain, NamedResult::name));
    }

    @Property(seed = SEED, tries = 60)
    void aSplitBridgeAddsUpToTheDifferenceBetweenItsScenarios(@ForAll long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        Random choices = new Random(seed);
        Model model = random.model();
        String result = "F" + choices.nextInt(6);
        Split split = new Split(List.of(any(intoCells(model).dimensions(), choices)));

        VarianceReport bridge = run(
                new VarianceQuestion(result, SCENARIOS.get(0), SCENARIOS.get(1), Optional.empty(), Per.PERIOD, split),
                model);
        assertThat(new double[] {bridge.from(), bridge.to()})
                .as(() -> result + " of " + ModelFile.write(model))
                .usingComparatorWithPrecision(1e-6)
                .containsExactly(SCENARIOS.stream()
                        .mapToDouble(name -> Models.numbers(Models.scenario(model, name), result)[4])
                        .toArray());
        if (bridge.failures().isEmpty()) {
            assertThat(bridge.shares().stream()
                            .mapToDouble(VarianceReport.Share::amount)
                            .sum())
                    .isCloseTo(bridge.to() - bridge.from(), within(1e-6 * (1 + Math.abs(bridge.to()))));
        }
    }

    private static void assertEqualsEachCase(SweepReport report, Model model, ScenarioAndPeriod setting) {
        Sweep sweep = report.sweep();
        for (int row = 0; row < sweep.cases(); row++) {
            Model changed = setting.resolve(model);
            for (int input = 0; input < sweep.inputs().size(); input++) {
                changed = changed.overridden(
                        sweep.inputs().get(input).address(), new Replacement.ByNumber(sweep.inputAt(row, input)));
            }
            Evaluation alone = Evaluation.of(changed);
            int swept = row;
            assertThat(IntStream.range(0, sweep.outputs().size())
                            .mapToDouble(output -> report.result(swept, output))
                            .toArray())
                    .as(() -> sweep.question() + " of " + ModelFile.write(model))
                    .usingComparatorWithPrecision(1e-6)
                    .containsExactly(sweep.outputs().stream()
                            .map(output -> alone.rollUps()
                                    .values(output.address(), alone)
                                    .apply(setting.rangeIn(model.timeline())))
                            .mapToDouble(value -> value instanceof NumberValue number ? number.number() : Double.NaN)
                            .toArray());
        }
    }

    /** How far each driver that matters moves the result, to six places. */
    private static Map<String, List<Long>> moves(TornadoReport report, Function<NamedResult, String> name) {
        Map<String, List<Long>> moves = new TreeMap<>();
        report.bars()
                .forEach(bar -> moves.put(
                        name.apply(bar.driver()),
                        IntStream.of(bar.lowAt(), bar.highAt())
                                .mapToObj(
                                        place -> Math.round((report.figures().number(place) - report.base()) * 999_983))
                                .toList()));
        moves.values().removeIf(List.of(0L, 0L)::equals);
        return moves;
    }

    private static Split intoCells(Model model) {
        return new Split(model.dimensions().all().stream().map(Dimension::name).toList());
    }

    private static SweepReport sweep(
            Model model, List<String> varied, List<String> results, ScenarioAndPeriod setting) {
        return run(
                new SweepQuestion(
                        varied.stream().map(name -> new Range(name, -1, 2, 1)).toList(), results, setting),
                model);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a question's kind settles its report's
    private static <R extends AnalysisReport> R run(Question question, Model model) {
        return (R) LocalRunner.run(question.askOf(model), EvaluationContext.NONE, 2, ProgressListener.NOBODY);
    }

    private static double[] numbers(ResultValues figures) {
        return IntStream.range(0, figures.size()).mapToDouble(figures::number).toArray();
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }
}
