package dev.drivetree.testing;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.json.Json;
import dev.drivetree.python.PythonMode;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.python.PythonSession;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Real runtimes, one of each for all tests, and short ways to write Python nodes. */
public final class Pythons {
    private static final Map<PythonMode, PythonRuntime> RUNTIMES = new ConcurrentHashMap<>();
    private static final Map<PythonMode, PythonSession> SESSIONS = new ConcurrentHashMap<>();

    private Pythons() {}

    public static PythonRuntime runtime(PythonMode mode) {
        return RUNTIMES.computeIfAbsent(mode, PythonRuntime::new);
    }

    /** All on one worker, since GraalPy is slow to start. */
    public static Evaluation evaluate(PythonMode mode, Model model, Map<String, EvaluationContext.Supply> data) {
        return Evaluation.of(
                model,
                new EvaluationContext(
                        data,
                        SESSIONS.computeIfAbsent(mode, known -> runtime(known).session()),
                        WaitLimit.FULL));
    }

    public static Evaluation evaluate(PythonMode mode, int periods, Node... nodes) {
        return evaluate(mode, Models.model(periods, nodes), Map.of());
    }

    /** A node called Result that runs once. Its body's lines are separated by " ;; ". */
    public static Node once(String body, String... inputs) {
        String parameters = String.join(", ", inputs).toLowerCase(Locale.ROOT);
        return Models.formula(
                "Result", "def runonce(" + parameters + "):\n    " + body.replace(" ;; ", "\n    "), inputs);
    }

    /** A value in a line, for comparing. */
    public static String shown(Value value) {
        if (value instanceof ErrorValue error) {
            return "#" + Json.word(error.kind()) + " " + error.cause();
        }
        if (value instanceof TableValue table) {
            return Tables.cells(table.table()).toString();
        }
        if (value instanceof TablesValue list) {
            return list.tables().stream().map(Pythons::shown).toList().toString();
        }
        if (value instanceof DictValue dict) {
            return dict.keys() + "="
                    + dict.values().stream().map(Pythons::shown).toList();
        }
        return value instanceof NumberValue number
                ? Decimals.plain(Decimals.round(number.number(), 6))
                : value instanceof TextValue text ? text.text() : value.toString();
    }

    public static String first(Evaluation evaluation, String node) {
        return shown(Models.values(evaluation, node).get(0));
    }
}
