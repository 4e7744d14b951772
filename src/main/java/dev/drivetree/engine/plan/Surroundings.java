package dev.drivetree.engine.plan;

import dev.drivetree.data.Loads;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.script.Effort;
import dev.drivetree.engine.script.Python;
import dev.drivetree.formula.Names;
import java.util.Map;
import java.util.Optional;

/**
 * What a model is evaluated with, beyond itself.
 *
 * @param datasources by the {@link Names#key} of the name that the model gives each
 */
public record Surroundings(Map<String, Supply> datasources, Python python, Effort effort, Libraries libraries) {
    public static final Surroundings NONE = new Surroundings(Map.of(), Python.NONE, Effort.FULL);

    public Surroundings(Map<String, Supply> datasources, Python python, Effort effort) {
        this(datasources, python, effort, Libraries.NONE);
    }

    public sealed interface Supply {}

    public record Available(Loads loads) implements Supply {}

    /** @param cause continues a sentence that starts with a node's name */
    public record Unavailable(String cause) implements Supply {}

    public Surroundings withData(Map<String, Supply> others) {
        return new Surroundings(others, python, effort, libraries);
    }

    public Surroundings withPython(Python other, Effort otherEffort) {
        return new Surroundings(datasources, other, otherEffort, libraries);
    }

    public Optional<Supply> datasource(String name) {
        return Optional.ofNullable(datasources.get(Names.key(name)));
    }

    public Optional<Loads> loads(String name) {
        return datasource(name).map(supply -> supply instanceof Available available ? available.loads() : null);
    }
}
