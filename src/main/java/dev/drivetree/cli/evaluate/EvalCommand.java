package dev.drivetree.cli.evaluate;

import dev.drivetree.cli.option.DebugOptions;
import dev.drivetree.cli.option.ModelArgument;
import dev.drivetree.cli.option.OverridesOption;
import dev.drivetree.cli.option.PerOption;
import dev.drivetree.cli.output.ErrorList;
import dev.drivetree.cli.output.OutputFormat;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.ResultTable;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "eval", aliases = "cli", description = "Evaluates a model file and prints every period's values.")
public final class EvalCommand implements Callable<Integer> {

    @Spec
    private CommandSpec command;

    @Mixin
    private ModelArgument file;

    @Mixin
    private OutputFormat format;

    @Mixin
    private OverridesOption overrides;

    @Mixin
    private PerOption per;

    @Mixin
    private DebugOptions trouble;

    @Option(
            names = {"--num-worker-processes", "--environment-credentials"},
            hidden = true)
    @SuppressWarnings(
            "unused") // one evaluation needs one worker and no secret, but a script may give cli what it gives gui
    private List<String> sharedWithGui = new ArrayList<>();

    @Option(
            names = "--node",
            paramLabel = "NAME",
            description =
                    "Print only this node, or one cell or subtotal, as in 'Revenue{Region: North}'. May be repeated.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "DIMENSION",
            description = "Print each item's part beside the total. May be repeated.")
    private List<String> dimensionNames = new ArrayList<>();

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to evaluate (default: Baseline).")
    private String scenarioName = Layer.BASELINE_NAME;

    @Override
    public Integer call() throws IOException {
        trouble.apply();
        try (ModelArgument.Opened opened = file.open()) {
            return run(opened);
        }
    }

    private int run(ModelArgument.Opened opened) throws IOException {
        long scenario = opened.model().layers().scenarioNamed(scenarioName);
        names.forEach(opened.model()::requireResult);
        Model whole = overrides.applyTo(file, opened, scenario);
        Model model = whole.resolved(scenario);
        List<Dimension> by =
                dimensionNames.stream().map(model.dimensions()::require).toList();
        List<NamedResult> named = names.isEmpty()
                ? model.results()
                : names.stream()
                        .map(name -> model.requireResult(name))
                        .distinct()
                        .toList();
        Evaluation evaluation = Evaluation.of(model, opened.context());
        List<NamedResult> nodes = evaluation.shapes().withParts(named, by);
        if (trouble.exitsAfterFailure()
                && ErrorList.print(
                                evaluation,
                                model.results(),
                                command.commandLine().getErr())
                        != 0) {
            return 1;
        }
        ResultTable results = new ResultTable(evaluation, nodes, per.per(), () -> RollUps.of(whole));
        PrintWriter out = command.commandLine().getOut();
        if (format.isJson()) {
            OutputFormat.printJson(
                    out, json -> ResultsJson.write(results, whole.layers().nameOf(scenario), json));
        } else {
            table(results).print(out);
        }
        out.flush();
        model.nodes()
                .forEach(node -> evaluation
                        .transcript(node)
                        .ifPresent(said -> report(
                                node,
                                said,
                                !(evaluation.values(node.address()).get(0) instanceof ErrorValue),
                                command.commandLine().getErr())));
        PrintWriter err = command.commandLine().getErr();
        ErrorList.printWarnings(
                Warnings.behind(nodes, evaluation).stream()
                        .map(Warning::message)
                        .toList(),
                err);
        return ErrorList.print(results, err);
    }

    private void report(Node node, Transcript said, boolean succeeded, PrintWriter err) {
        (trouble.isUncaptured() ? Transcript.SILENT : said)
                .printed()
                .forEach((period, text) -> text.lines()
                        .forEach(line ->
                                err.println(TextTable.printable(node.name() + ", period " + period + ": " + line))));
        said.remarks().stream()
                .filter(remark -> !remark.failed() || succeeded)
                .forEach(remark -> err.println(TextTable.printable(node.name()
                        + (remark.failed() ? ": left out “" : ": in “") + remark.about() + "”, " + remark.text())));
    }

    private static TextTable table(ResultTable results) {
        NumberDisplay display = new NumberDisplay(Locale.ROOT);
        TextTable table = new TextTable();
        table.add(Stream.concat(Stream.of("Node"), results.ranges().stream().map(PeriodRange::label))
                .toList());
        for (NamedResult result : results.results()) {
            String about = Stream.concat(
                            Stream.of(NumberDisplay.unitAfter(result.node())),
                            results.rule(result).map(RollUpRule::label).stream())
                    .filter(words -> !words.isEmpty())
                    .collect(Collectors.joining(", "));
            List<String> row = new ArrayList<>(List.of(result.name() + (about.isEmpty() ? "" : " (" + about + ")")));
            List<Value> values = IntStream.range(0, results.ranges().size())
                    .mapToObj(results.values(result))
                    .toList();
            Node format = RowDecimals.fixedFor(result.node(), values);
            values.forEach(value -> row.add(display.full(value, format)));
            table.add(row);
        }
        return table;
    }
}
