package dev.drivetree.python.library;

import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.python.PythonSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a library's unit tests, and evaluates its test flows and examples in every scenario. */
public final class LibraryTests {
    private final PythonRuntime runtime;
    private final Libraries libraries;

    public enum Verdict {
        PASSED,
        FAILED,
        SKIPPED
    }

    public record Result(String test, Verdict verdict, String detail) {}

    /** @param libraries all that the models may use */
    public LibraryTests(PythonRuntime runtime, Libraries libraries) {
        this.runtime = runtime;
        this.libraries = libraries;
    }

    public List<Result> run(Library library) {
        List<Result> results = new ArrayList<>();
        libraries.problemsOf(library).forEach(problem -> results.add(new Result("import", Verdict.FAILED, problem)));
        library.unitTests().forEach(file -> results.addAll(attempt(file, () -> unitTests(library, file))));
        Stream.concat(library.testFlows().stream(), library.examples().stream())
                .forEach(file -> results.addAll(attempt(file, () -> evaluate(library, file))));
        return results;
    }

    private static List<Result> attempt(String file, Supplier<List<Result>> tests) {
        try {
            return tests.get();
        } catch (ModelException failure) {
            return List.of(new Result(file, Verdict.FAILED, String.valueOf(failure.getMessage())));
        }
    }

    private List<Result> unitTests(Library library, String file) {
        return new LibraryInspector(runtime)
                .runTests(library.files(), file)
                .valueStream()
                .map(test -> new Result(
                        file + ": " + test.path("name").asText(),
                        Json.choice(test.path("outcome"), Verdict.class),
                        test.path("detail").asText()))
                .toList();
    }

    private List<Result> evaluate(Library library, String file) {
        Bundle bundle = Flows.withData(library, file);
        Map<String, EvaluationContext.Supply> data = new HashMap<>();
        bundle.data().forEach((key, loads) -> data.put(key, new EvaluationContext.Available(loads)));
        Model model = bundle.model();
        PythonSession python = runtime.session();
        try {
            Evaluation baseline = Evaluation.of(model, new EvaluationContext(data, python, WaitLimit.FULL, libraries));
            List<Result> results = new ArrayList<>(List.of(judge(file, baseline)));
            model.layers().all().stream()
                    .filter(Scenario.class::isInstance)
                    .forEach(scenario -> results.add(judge(
                            file + ": " + scenario.get(Field.NAME), baseline.after(model.resolved(scenario.id())))));
            return results;
        } finally {
            python.end();
        }
    }

    private static Result judge(String test, Evaluation evaluation) {
        return evaluation.model().nodes().stream()
                .flatMap(node -> evaluation.problems(node).stream())
                .findFirst()
                .map(problem -> new Result(test, Verdict.FAILED, problem.error().message()))
                .orElse(new Result(test, Verdict.PASSED, ""));
    }
}
