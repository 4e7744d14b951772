package dev.drivetree.python;

import static dev.drivetree.python.PythonMode.CPYTHON;
import static dev.drivetree.python.PythonMode.GRAALPY;
import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.firstError;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.series;
import static dev.drivetree.testing.Pythons.evaluate;
import static dev.drivetree.testing.Pythons.first;
import static dev.drivetree.testing.Pythons.once;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonNodesTest {
    @ParameterizedTest
    @EnumSource(names = {"CPYTHON", "GRAALPY"})
    void takesItsInputsInCanvasOrderInEachPeriodAndInALoop(PythonMode mode) {
        Evaluation evaluation = evaluate(
                mode,
                3,
                at(0, 99, series("Low", 1, 0, 4)),
                at(50, 0, Models.prior("Before", "Stock").with(Field.INITIAL, new InitialValue.Constant(8))),
                formula(
                        "Stock",
                        "  def akumen(before, low):\n    print(low)\n    return before - low + ph.get_current_period()",
                        "Low",
                        "Before"),
                formula("Share", "def akumen(low):\n    x = 1\n    return x / low", "Low"),
                formula("Next", "def akumen(share): return share", "Share"),
                formula("Miscounted", "def akumen(a, b=1): return a", "Low"));

        assertThat(numbers(evaluation, "Stock")).containsExactly(7, 8, 6);
        assertThat(transcript(evaluation, "Stock").printed()).isEqualTo(Map.of(0, "1.0\n", 1, "0.0\n", 2, "4.0\n"));
        assertThat(numbers(evaluation, "Next")).containsExactly(1, Double.NaN, 0.25);
        assertThat(firstError(evaluation, "Next").origin().name()).isEqualTo("Share");
        assertThat(firstError(evaluation, "Share")
                        .span()
                        .in(named(evaluation.model(), "Share").get(Field.FORMULA)))
                .isEqualTo("return x / low");
        assertThat(first(evaluation, "Miscounted"))
                .startsWith("#python the function has 2 parameters, but the node has 1 linked input.");
    }

    @Test
    void aDictIsReadWithPythonresultAndItsTableCanBeDated() {
        Node dict = once("return {'n': 2, 't': pd_DataFrame({'d': pd_to_datetime(['2027-02-09']), 'v': [5]})}")
                .with(Field.DATE_COLUMN, "d");
        Evaluation evaluation = evaluate(
                CPYTHON,
                2,
                dict,
                formula("First", "pythonresult([Result])"),
                formula("Rolled", "datasource(pythonresult([Result], 'T'), 'v')"),
                formula("Missing", "pythonresult([Result], 'm')"),
                formula("Direct", "[Result]"),
                formula("Numbers", "def runonce(): return {'a': 1, 'b': 2}"),
                formula("Array", "array([Numbers])"),
                formula(
                        "Grouped",
                        "def runonce(): return pd_DataFrame({'year': [2027], 'v': [5]}).groupby('year').sum()"),
                formula("Named", "array([Grouped])"));

        assertThat(numbers(evaluation, "First")).containsExactly(2, 2);
        assertThat(numbers(evaluation, "Rolled")).containsExactly(0, 5);
        assertThat(first(evaluation, "Missing")).startsWith("#name");
        assertThat(first(evaluation, "Direct")).startsWith("#type").contains("pythonresult");
        assertThat(first(evaluation, "Array")).isEqualTo("{_Array; a: 1; b: 2}");
        assertThat(first(evaluation, "Named")).isEqualTo("{v; 2027: 5}");
    }

    @Test
    void aNodeThatChangesItsInputChangesOnlyItsOwnCopy() {
        Evaluation evaluation = evaluate(
                CPYTHON,
                3,
                formula("Frame", "def runonce(): return pd_DataFrame({'v': [1.0]})"),
                formula("Grid", "array(1)"),
                formula(
                        "Result",
                        "def akumen(f, g):\n    f['v'] += 1\n    g += 1\n    return f['v'][0] + g[0, 0]",
                        "Frame",
                        "Grid"));

        assertThat(numbers(evaluation, "Result")).containsExactly(4, 4, 4);
    }

    @Test
    void drawsRepeatAcrossWorkersAndFollowTheSeed() {
        Node draws = formula(
                "Draws", "def akumen(): return random.random() + np.random.rand() + np.random.default_rng().random()");
        Model model = Models.model(3, number("SEED", 1), draws);
        double[] first = numbers(inNewWorker(model), "Draws");

        assertThat(numbers(inNewWorker(model), "Draws")).containsExactly(first).doesNotHaveDuplicates();
        assertThat(numbers(inNewWorker(Models.model(3, number("SEED", 2), draws)), "Draws"))
                .doesNotContain(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"while True: pass", "return 9**9**9", "while True: print('x' * 1000)"})
    void anEndlessNodeIsStoppedOnceAndTheRestStillEvaluates(String body) {
        Counting python = new Counting(Pythons.runtime(CPYTHON).session());
        Model model = Models.model(
                50,
                formula("Spins", "def akumen():\n    if ph.get_current_period() == 0: return 1\n    " + body),
                formula("Fine", "def runonce(): return 2"));

        Evaluation evaluation = Evaluation.of(model, EvaluationContext.NONE.withPython(python, WaitLimit.FULL));

        assertThat(numbers(evaluation, "Spins")[0]).isEqualTo(1);
        assertThat(Pythons.shown(Models.values(evaluation, "Spins").get(49)))
                .startsWith("#timeout it was stopped at its limit of 1 second.");
        assertThat(first(evaluation, "Fine")).isEqualTo("2");
        assertThat(python.calls).isEqualTo(3);
    }

    @Test
    void graalPyIsKilledInAHugePowerAndSaysWhatItLacks() {
        Evaluation evaluation = evaluate(
                GRAALPY,
                2,
                formula("Power", "def akumen(): return 9**9**9"),
                formula("Numpy", "def akumen(): return np.zeros(1)"),
                formula("Pandas", "def akumen(): return pd_DataFrame()"));

        assertThat(first(evaluation, "Power")).startsWith("#timeout");
        assertThat(first(evaluation, "Numpy")).startsWith("#python").contains("np needs numpy and pandas", "Install");
        assertThat(first(evaluation, "Pandas")).contains("pd_DataFrame needs numpy and pandas");
    }

    @Test
    void runonceHasLongerThanASecond() {
        assertThat(first(evaluate(CPYTHON, 1, once("__import__('time').sleep(1.3) ;; return 1")), "Result"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"os._exit(3)", "ctypes.string_at(0)", "os.write(3, b'junk' * 9)"})
    void aWorkerThatDiesOrBabblesFailsOnlyItsNode(String act) {
        Node rogue =
                once("os, ctypes = (__import__(name) for name in ('os', 'ctypes'))" + " ;; " + act + " ;; return 1");

        Evaluation evaluation = evaluate(CPYTHON, 1, rogue, formula("Fine", "def runonce(): return " + act.length()));

        assertThat(first(evaluation, "Result")).matches("#(python|limit) .*");
        assertThat(numbers(evaluation, "Fine")).containsExactly(act.length());
    }

    @Test
    void whatIsPrintedIsCutShort() {
        Evaluation evaluation = evaluate(CPYTHON, 1, once("for i in range(10 ** 5): print(i) ;; return 1"));

        assertThat(transcript(evaluation, "Result").printed().get(0))
                .startsWith("0\n1\n")
                .endsWith("left out.]\n")
                .hasSizeLessThan(21_000);
    }

    @Test
    void onlyAnEditThatReachesPythonCallsItAndAllPeriodsGoTogether() {
        try (PythonRuntime runtime = new PythonRuntime(CPYTHON)) {
            Counting python = new Counting(runtime.session());
            Evaluation plain = Evaluation.of(
                    Models.model(12, number("Price", 1), number("Rent", 1)),
                    EvaluationContext.NONE.withPython(python, WaitLimit.FULL));
            assertThat(runtime.workers()).isZero();

            Evaluation added = after(plain, new Edit.Add(formula("Twice", "def akumen(x): return 2 * x", "Price")));
            Evaluation elsewhere =
                    after(added, Models.set(added.model(), "Rent", Field.VALUE, 5.0), new Edit.Add(number("Tax", 1)));
            assertThat(List.of(python.requests, python.calls, runtime.workers()))
                    .containsExactly(1, 12, 1);

            Evaluation reached = after(elsewhere, Models.set(added.model(), "Price", Field.VALUE, 4.0));
            after(reached, Models.set(added.model(), "Price", Field.VALUE, 1.0));
            assertThat(numbers(reached, "Twice")[11]).isEqualTo(8);
            assertThat(python.requests).isEqualTo(2);
        }
    }

    @Test
    void withoutWaitingPythonIsPendingUntilItIsAdvanced() {
        Model model = Models.model(
                2,
                number("Price", 1),
                formula("Twice", "def akumen(x): return 2 * x", "Price"),
                formula("Safe", "iferror([Twice], -1)"),
                formula("Other", "[Price] + 1"));
        Evaluation hurried = Evaluation.of(
                model,
                EvaluationContext.NONE.withPython(Pythons.runtime(CPYTHON).session(), WaitLimit.NONE));
        Evaluation edited = after(hurried.advanced(WaitLimit.FULL), Models.set(model, "Price", Field.VALUE, 4.0));

        assertThat(model.nodes().stream().filter(hurried::isPending).map(Node::name))
                .containsExactly("Twice", "Safe");
        assertThat(hurried.problems(named(model, "Twice"))).isEmpty();
        assertThat(List.of(first(edited, "Safe"), first(edited, "Other"))).containsExactly("2", "5");
        assertThat(edited.isFinished()).isFalse();
        assertThat(first(after(edited, new Edit.Add(number("Tax", 1))).advanced(WaitLimit.FULL), "Safe"))
                .isEqualTo("8");
    }

    @Test
    void withoutAUsableCpythonItSaysWhy() throws IOException {
        try (PythonRuntime auto = new PythonRuntime(PythonMode.AUTO, List.of("/no/such/python"));
                PythonRuntime insisting = new PythonRuntime(CPYTHON, List.of("/bin/false"))) {
            Evaluation refused = Evaluation.of(
                    Models.model(1, once("return 1")),
                    EvaluationContext.NONE.withPython(insisting.session(), WaitLimit.FULL));

            assertThat(auto.host()).isInstanceOf(GraalHost.class);
            assertThat(auto.description())
                    .startsWith("GraalPy")
                    .contains("CPython is not used, because /no/such/python does not run");
            assertThat(first(refused, "Result"))
                    .startsWith("#python Python could not start.")
                    .contains("numpy and pandas");
        }
    }

    private static Transcript transcript(Evaluation evaluation, String node) {
        return evaluation.transcript(named(evaluation.model(), node)).orElseThrow();
    }

    private static Evaluation inNewWorker(Model model) {
        return Evaluation.of(
                model,
                EvaluationContext.NONE.withPython(Pythons.runtime(CPYTHON).session(), WaitLimit.FULL));
    }

    private static Evaluation after(Evaluation evaluation, Edit... edits) {
        TranslatedEdit translated = EditTranslator.translate(evaluation.model(), List.of(edits));
        return evaluation.after(translated.model(), translated.changes());
    }

    private static final class Counting implements Python {
        private final Python real;
        private int requests;
        private int calls;

        Counting(Python real) {
            this.real = real;
        }

        @Override
        public Optional<Outcome> known(Invocation call) {
            return real.known(call);
        }

        @Override
        public List<Outcome> run(List<Invocation> batch, BooleanSupplier wanted) {
            List<Outcome> outcomes = real.run(batch, wanted);
            requests++;
            calls += outcomes.size();
            return outcomes;
        }
    }
}
