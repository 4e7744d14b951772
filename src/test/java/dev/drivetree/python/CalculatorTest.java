package dev.drivetree.python;

import static dev.drivetree.testing.Pythons.first;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.model.script.OnFailure;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import dev.drivetree.testing.Tables;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
    private static final Map<String, EvaluationContext.Supply> DATA = Map.of(
            "trips",
            new EvaluationContext.Available(Loads.of(List.of(
                    new Loads.Load("1", Tables.csv("day,km,path\n2027-01-09,10,/a/b.txt\n2027-02-09,,/c/d.txt\n"))))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            arg['km'] * 2                                        | [x INTEGER [20, ]]
            [os.path.dirname(p) for p in arg['path']]            | [x TEXT [/a, /c]]
            np.vectorize(os.path.basename, otypes=[str])(arg['path']) | [x TEXT [b.txt, d.txt]]
            arg['none'] if 'none' in arg else np.zeros(2, int)   | [x INTEGER [0, 0]]
            arg.number_of_rows()                                 | [x INTEGER [2]]
            json.dumps(re.findall('.', 'a')) + str(math.floor(1.5)) | [x TEXT [[""a""]1]]
            ca.changed(arg['path'])                              | [x BOOL [false, true]]
            pd_to_datetime(arg['day']).month                     | [x INTEGER [1, 2]]
            arg['day'] + np.timedelta64(1, 'D')                  | [x DATETIME [2027-01-10, 2027-02-10]]
            arg['fuel']                                          | #python in “x”, MissingColumnError
            import os                                            | #python in “x”, SyntaxError
            res['x']                                             | #cycle
            res['y']                                             | #python in “x”, KeyError
            np.zeros((2, 2))                                     | #python in “x”,
            None                                                 | #python in “x”, it gives None
            exit()                                               | #python in “x”, SystemExit
            """)
    void anExpressionGivesAColumn(String expression, String expected) {
        assertThat(first(evaluate(calculator("x", expression)), "Result")).startsWith(expected.replace("\"\"", "\""));
    }

    @Test
    void runsInTheOrderOfItsNeedsAndWritesInTheListedOrder() {
        List<Calculation> calculations = List.of(
                new Calculation("a", "res['b'] + res.col('helper').data.sum()", true, Map.of("unit", "km")),
                new Calculation("helper", "np.arange(4)", false, Map.of()),
                new Calculation("broken", "1 / 0", false, Map.of()),
                new Calculation("b", "[1,\n 2]", true, Map.of()));
        Evaluation evaluation = evaluate(calculator().with(Field.CALCULATIONS, calculations));

        assertThat(first(evaluation, "Result")).isEqualTo("[a INTEGER [7, 8], b INTEGER [1, 2]]");
        assertThat(((TableValue) Models.values(evaluation, "Result").get(0))
                        .table()
                        .require("a")
                        .attributes()
                        .toString())
                .isEqualTo("{unit=\"km\", calculation=\"res['b'] + res.col('helper').data.sum()\"}");
    }

    @Test
    void skipsAFailureAndWhatNeedsItWithARemarkOnEach() {
        Evaluation evaluation =
                evaluate(calculator("worse", "res['bad']", "bad", "arg['fuel']", "km", "1 / np.zeros(2) > 0")
                        .with(Field.ON_FAILURE, OnFailure.SKIP)
                        .with(Field.COPY_INPUT, true));

        assertThat(((TableValue) Models.values(evaluation, "Result").get(0))
                        .table()
                        .names())
                .containsExactly("day", "km", "path");
        assertThat(first(evaluation, "Result")).contains("km BOOL [true, true]");
        assertThat(evaluation
                        .transcript(Models.named(evaluation.model(), "Result"))
                        .orElseThrow()
                        .remarks())
                .extracting(remark -> remark.about() + " " + remark.failed())
                .containsExactly("bad true", "worse true", "km false");
    }

    @Test
    void refusesUnequalLengthsAndACycleEvenWhenSkipping() {
        assertThat(first(evaluate(calculator("one", "1").with(Field.COPY_INPUT, true)), "Result"))
                .startsWith("#python in “one”, it has 1 row");
        assertThat(first(
                        evaluate(calculator("a", "res['b']", "b", "res['a']").with(Field.ON_FAILURE, OnFailure.SKIP)),
                        "Result"))
                .startsWith("#cycle")
                .contains("“a”, “b”");
    }

    @Test
    void takesAnyInputsAsATupleInEachPeriodAndFeedsARollUp() {
        Node result = calculator("day", "arg[0]['day']", "v", "np.full(2, arg[1] + arg[2]['_Grid'][0])")
                .with(Field.INPUTS, List.of("Trips", "Rate", "Grid"))
                .with(Field.DATE_COLUMN, "day");

        Evaluation evaluation = evaluate(
                Models.series("Rate", 1, 2),
                Models.formula("Grid", "array(10)"),
                result,
                Models.formula("Rolled", "datasource([Result], 'v')"));

        assertThat(Models.numbers(evaluation, "Rolled")).containsExactly(11, 12);
    }

    @Test
    void runsOnEachTableOfItsInputsAndOfAList() {
        Node list = Models.formula(
                "List", "def runonce(): return [pd_DataFrame({'a': [1]}), pd_DataFrame({'a': [1, 2, 3]})]");
        Node result = calculator("rows", "arg.number_of_rows()")
                .with(Field.INPUTS, List.of("Trips", "List"))
                .with(Field.EACH_INPUT, true);

        Evaluation evaluation =
                evaluate(list, result, Models.formula("Last", "arraysum(array(pythonresult([Result], 2)))"));

        assertThat(first(evaluation, "Result"))
                .isEqualTo("[[rows INTEGER [2]], [rows INTEGER [1]], [rows INTEGER [3]]]");
        assertThat(first(evaluation, "Last")).isEqualTo("3");
    }

    @Test
    void renamingRewritesOnlyUsesOfTheResult() {
        Calculation uses = new Calculation("x", "res['a'] + res[ \"a\"] + arg['a'] + res['ab']", true, Map.of());

        assertThat(uses.following("a", "Ann's $1").expression())
                .isEqualTo("res['Ann\\'s $1'] + res[ 'Ann\\'s $1'] + arg['a'] + res['ab']");
    }

    @Test
    void renamingFollowsANameThatItEscaped() {
        Calculation uses = new Calculation("x", "res['a']", true, Map.of());

        assertThat(uses.following("a", "Ann's").following("Ann's", "a")).isEqualTo(uses);
    }

    @Test
    void warnsWhereNumpyLooksUnderAnEmptyCell() {
        Evaluation evaluation = evaluate(calculator(
                "blind",
                "np.where(arg['km'] > 5, 'hi', 'lo')",
                "kept",
                "arg['km'] * 2",
                "filled",
                "arg['km'].filled(0)"));

        assertThat(evaluation
                        .transcript(Models.named(evaluation.model(), "Result"))
                        .orElseThrow()
                        .remarks())
                .singleElement()
                .satisfies(
                        remark -> assertThat(remark.about() + remark.text()).startsWith("blind“km” has empty cells"));
    }

    @Test
    void aFunctionMayHaveImportsAndHelpersAboveIt() {
        Node node = Models.formula(
                "Own",
                "# note\nimport math\ndef half(x):\n  return x / 2\ndef runonce():\n  return half(math.sqrt(16))");

        assertThat(first(evaluate(node), "Own")).isEqualTo("2");
    }

    private static Node calculator(String... namesAndExpressions) {
        List<Calculation> calculations = IntStream.range(0, namesAndExpressions.length / 2)
                .mapToObj(index -> new Calculation(
                        namesAndExpressions[2 * index], namesAndExpressions[2 * index + 1], true, Map.of()))
                .toList();
        return new Node(0, NodeKind.CALCULATOR, Fields.named("Result").with(Field.PAGE, Models.FIRST_PAGE))
                .with(Field.INPUTS, List.of("Trips"))
                .with(Field.CALCULATIONS, calculations);
    }

    private static Evaluation evaluate(Node... nodes) {
        List<Node> all = Stream.concat(Stream.of(Models.datasource("Trips", "Trips")), Stream.of(nodes))
                .toList();
        return Pythons.evaluate(PythonMode.CPYTHON, Models.model(Models.months(2), all), DATA);
    }
}
