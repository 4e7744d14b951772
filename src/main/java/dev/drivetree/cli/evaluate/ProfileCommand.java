package dev.drivetree.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.ModelArgument;
import dev.drivetree.cli.output.ErrorList;
import dev.drivetree.cli.output.OutputFormat;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "profile", description = "Times how long a model file takes to open and to follow an edit.")
public final class ProfileCommand implements Callable<Integer> {
    private static final int SLOWEST_LISTED = 10;
    private static final int SLOWEST_PASSES = 5;

    @Spec
    private CommandSpec command;

    @Mixin
    private ModelArgument file;

    @Mixin
    private OutputFormat format;

    @Option(
            names = "--edit",
            paramLabel = "NAME",
            description = "Time new values for this number, or for a cell or a slice of it. May be repeated.")
    private List<String> editNames = new ArrayList<>();

    @Option(
            names = "--node",
            paramLabel = "NAME",
            description = "Report the last period of this node, cell or subtotal after the edits.")
    private @Nullable String resultName;

    /** A model under a stream of edits, which take the path that the browser's take, without storage. */
    private static final class Editor {
        private static final int DISTINCT_VALUES = 10;

        private Evaluation evaluation;
        private int edits;

        Editor(Evaluation opened) {
            evaluation = opened;
        }

        /** Up to 10% above the original, and never the same twice running, so each edit has work to do. */
        void nudge(Map<ResultAddress, Double> originals) {
            int perCent = 1 + edits++ % DISTINCT_VALUES;
            List<Edit> typed = new ArrayList<>();
            originals.forEach((cell, original) -> {
                double value = original + (original == 0 ? 1 : original) / 100 * perCent;
                typed.add(
                        cell.items().isEmpty()
                                ? new Edit.SetField<>(cell.node(), Field.VALUE, value)
                                : new Edit.SetCell(cell, OptionalDouble.of(value)));
            });
            TranslatedEdit translated = EditTranslator.translate(evaluation.model(), typed);
            evaluation = evaluation.after(translated.model(), translated.changes());
        }
    }

    private record Timings(double open, Map<NamedResult, Double> edits, Map<Node, Double> slowest) {}

    @Override
    public Integer call() throws IOException {
        try (ModelArgument.Opened opened = file.open()) {
            return run(opened);
        }
    }

    private int run(ModelArgument.Opened opened) throws IOException {
        Model model = opened.model();
        EvaluationContext context = opened.context().withPython(opened.python().forgetfulSession(), WaitLimit.FULL);
        List<NamedResult> numbers =
                editNames.stream().map(name -> number(model, name)).distinct().toList();
        NamedResult result = resultName == null ? null : Shapes.of(model).requireFit(model.requireResult(resultName));

        double open = Stopwatch.medianMilliseconds(() -> Evaluation.of(model, context));
        Editor editor = new Editor(Evaluation.of(model, context));
        Map<NamedResult, Double> edits = new LinkedHashMap<>();
        for (NamedResult number : numbers) {
            Map<ResultAddress, Double> originals = new LinkedHashMap<>();
            editor.evaluation
                    .shapes()
                    .addressesIn(number.address())
                    .forEach(cell -> originals.put(
                            cell,
                            number.node()
                                    .inCell(cell.items(), model.dimensions())
                                    .get(Field.VALUE)));
            edits.put(number, Stopwatch.medianMilliseconds(() -> editor.nudge(originals)));
        }
        Timings timings = new Timings(open, edits, slowest(editor.evaluation));

        PrintWriter out = command.commandLine().getOut();
        if (format.isJson()) {
            OutputFormat.printJson(out, json -> write(timings, editor.evaluation, result, json));
        } else {
            table(timings).print(out);
        }
        out.flush();
        return ErrorList.print(
                editor.evaluation,
                result == null ? model.results() : List.of(result),
                command.commandLine().getErr());
    }

    private static NamedResult number(Model model, String name) {
        NamedResult number = model.requireResult(name);
        if (number.node().kind() != NodeKind.NUMBER) {
            throw new CommandException("--edit needs a number node, and " + number.label() + " is not one.");
        }

        return number.address().items().isEmpty() ? number : Shapes.of(model).requireFit(number);
    }

    private static Map<Node, Double> slowest(Evaluation evaluation) {
        // The best of a few passes, because one pause would make any node look slow.
        Map<Long, Double> best = evaluation.millisecondsByNode();
        for (int pass = 1; pass < SLOWEST_PASSES; pass++) {
            evaluation.millisecondsByNode().forEach((id, time) -> best.merge(id, time, Math::min));
        }
        Map<Node, Double> slowest = new LinkedHashMap<>();
        best.entrySet().stream()
                .sorted(Map.Entry.<Long, Double>comparingByValue().reversed())
                .limit(SLOWEST_LISTED)
                .forEachOrdered(entry ->
                        slowest.put(evaluation.model().node(entry.getKey()).orElseThrow(), entry.getValue()));
        return slowest;
    }

    private static void write(Timings timings, Evaluation last, @Nullable NamedResult result, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("openMs", timings.open());
        json.writeObjectFieldStart("editMs");
        for (Map.Entry<NamedResult, Double> edit : timings.edits().entrySet()) {
            json.writeNumberField(edit.getKey().name(), edit.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("slowest");
        for (Map.Entry<Node, Double> node : timings.slowest().entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", node.getKey().name());
            json.writeNumberField("ms", node.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("last");
        json.writeObjectFieldStart("inputs");
        for (NamedResult number : timings.edits().keySet()) {
            json.writeFieldName(number.name());
            ResultsJson.write(lastPeriod(last, number), json);
        }
        json.writeEndObject();
        json.writeFieldName("result");
        if (result == null) {
            json.writeNull();
        } else {
            ResultsJson.write(lastPeriod(last, result), json);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static Value lastPeriod(Evaluation evaluation, NamedResult node) {
        return evaluation
                .values(node.address())
                .get(evaluation.model().timeline().periods() - 1);
    }

    private static TextTable table(Timings timings) {
        TextTable table = new TextTable();
        table.add(List.of("Work", "ms"));
        table.add(row("Open", timings.open()));
        timings.edits().forEach((node, time) -> table.add(row("Edit " + node.label(), time)));
        timings.slowest().forEach((node, time) -> table.add(row("Compute " + node.label(), time)));
        return table;
    }

    private static List<String> row(String work, double milliseconds) {
        return List.of(work, String.format(Locale.ROOT, "%.4f", milliseconds));
    }
}
