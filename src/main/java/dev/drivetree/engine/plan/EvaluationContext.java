package dev.drivetree.engine.plan;

import dev.drivetree.data.Loads;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.formula.Names;
import java.util.Map;
import java.util.Optional;

/**
 * What a model is evaluated with, beyond itself.
 *
 * @param datasources by the {@link Names#key} of the name that the model gives each
 */
public record EvaluationContext(
        Map<String, Supply> datasources, Python python, WaitLimit waitLimit, Libraries libraries) {
    public static final EvaluationContext NONE = new EvaluationContext(Map.of(), Python.NONE, WaitLimit.FULL);

    public EvaluationContext(Map<String, Supply> datasources, Python python, WaitLimit waitLimit) {
        this(datasources, python, waitLimit, Libraries.NONE);
    }

    public sealed interface Supply {}

    public record Available(Loads loads) implements Supply {}

    /** @param cause continues a sentence that starts with a node's name */
    public record Unavailable(String cause) implements Supply {}

    public EvaluationContext withData(Map<String, Supply> others) {
        return new EvaluationContext(others, python, waitLimit, libraries);
    }

    public EvaluationContext withPython(Python other, WaitLimit otherLimit) {
        return new EvaluationContext(datasources, other, otherLimit, libraries);
    }

    public Optional<Supply> datasource(String name) {
        return Optional.ofNullable(datasources.get(Names.key(name)));
    }

    public Optional<Loads> loads(String name) {
        return datasource(name).map(supply -> supply instanceof Available available ? available.loads() : null);
    }
}
