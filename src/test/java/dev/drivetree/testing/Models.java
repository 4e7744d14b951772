package dev.drivetree.testing;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways to write models and read their results. */
public final class Models {
    public static final long FIRST_PAGE = 1;

    private Models() {}

    public static Timeline months(int periods) {
        return new Timeline(LocalDateTime.of(2027, 1, 1, 0, 0), Timeline.Step.MONTH, periods);
    }

    public static Model model(int periods, Node... nodes) {
        return model(months(periods), List.of(nodes));
    }

    public static Model model(Timeline timeline, List<Node> nodes) {
        List<Edit> additions = nodes.stream().<Edit>map(Edit.Add::new).toList();
        return EditTranslator.translate(Model.blank("Test", timeline), additions)
                .model();
    }

    public static Model fromFile(String json) {
        return ModelFile.read(json.getBytes(StandardCharsets.UTF_8), "test.model.json");
    }

    public static Node number(String name, double value) {
        return node(NodeKind.NUMBER, name).with(Field.VALUE, value);
    }

    public static Node series(String name, double... values) {
        return node(NodeKind.SERIES, name).with(Field.VALUES, Series.of(values));
    }

    public static Node formula(String name, String formula, String... inputs) {
        return node(NodeKind.FORMULA, name).with(Field.FORMULA, formula).with(Field.INPUTS, List.of(inputs));
    }

    public static Node prior(String name, String of) {
        return node(NodeKind.PRIOR, name).with(Field.OF, of);
    }

    public static Node datasource(String name, String datasource) {
        return node(NodeKind.DATASOURCE, name).with(Field.DATASOURCE, datasource);
    }

    public static Edit scenario(String name) {
        return new Edit.Add(new Scenario(0, Fields.named(name)));
    }

    /** A number or a formula for a node in a scenario, both by name. */
    public static Edit override(String scenario, String node, Object value) {
        Replacement replacement = value instanceof Number number
                ? new Replacement.ByNumber(number.doubleValue())
                : new Replacement.ByFormula((String) value);
        return new Edit.Deferred(model -> new Edit.SetOverride(
                model.layers().scenarioNamed(scenario), address(model, node), Optional.of(replacement)));
    }

    public static Node at(double x, double y, Node node) {
        return node.with(Field.POSITION, Optional.of(new Position(x, y)));
    }

    public static Node named(Model model, String name) {
        return model.node(name).orElseThrow();
    }

    /** Of a node, a cell or a subtotal. */
    public static ResultAddress address(Model model, String written) {
        return model.requireResult(written).address();
    }

    public static <V> Edit set(Model model, String name, Field<V> field, V value) {
        return new Edit.SetField<>(named(model, name).id(), field, value);
    }

    public static List<Value> values(Evaluation evaluation, String name) {
        return IntStream.range(0, evaluation.model().timeline().periods())
                .mapToObj(evaluation.values(address(evaluation.model(), name))::get)
                .toList();
    }

    /** NaN where a period holds no number. */
    public static double[] numbers(Evaluation evaluation, String name) {
        return IntStream.range(0, evaluation.model().timeline().periods())
                .mapToDouble(evaluation.values(address(evaluation.model(), name))::number)
                .toArray();
    }

    public static ErrorValue firstError(Evaluation evaluation, String name) {
        return (ErrorValue) values(evaluation, name).stream()
                .filter(ErrorValue.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    /** Every value by node name, with a total before its cells, in a form that does not depend on ids. */
    public static Map<String, List<String>> results(Evaluation evaluation) {
        Map<String, List<String>> results = new LinkedHashMap<>();
        for (Node node : evaluation.model().nodes()) {
            int periods = evaluation.model().timeline().periods();
            results.put(
                    node.name(),
                    Stream.concat(
                                    values(evaluation, node.name()).stream(),
                                    evaluation.shapes().of(node.id()).isSingle()
                                            ? Stream.empty()
                                            : evaluation
                                                    .cells(node.address())
                                                    .flatMap(cell -> IntStream.range(0, periods)
                                                            .mapToObj(cell::get)))
                            .map(Models::describe)
                            .toList());
        }
        return results;
    }

    private static String describe(Value value) {
        if (value instanceof ErrorValue error) {
            return Json.word(error.kind()) + " " + error.span() + " " + error.message();
        }
        if (value instanceof NumberValue number) {
            return String.valueOf(number.number());
        }
        return value instanceof TextValue text ? text.text() : value.toString();
    }

    private static Node node(NodeKind kind, String name) {
        return new Node(0, kind, Fields.named(name).with(Field.PAGE, FIRST_PAGE));
    }

    /** A model file in which single quotes stand for double ones. */
    public static Model quoted(String json) {
        return fromFile(json.replace('\'', '"'));
    }

    public static Evaluation scenario(Model model, String name) {
        return Evaluation.of(model.resolved(model.layers().scenarioNamed(name)));
    }

    public static Model edited(Model model, Edit... edits) {
        return EditTranslator.translate(model, List.of(edits)).model();
    }

    /** By quarter or year, with NaN where it is no number. */
    public static double[] rolledUp(Model baseline, Evaluation scenario, String name, Per per) {
        return PeriodRange.of(scenario.model().timeline(), per).stream()
                .map(RollUps.of(baseline).values(address(baseline, name), scenario))
                .mapToDouble(value -> value instanceof NumberValue number ? number.number() : Double.NaN)
                .toArray();
    }
}
