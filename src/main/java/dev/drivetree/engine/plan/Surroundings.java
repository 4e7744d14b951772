package dev.drivetree.engine.plan;

import dev.drivetree.data.Loads;
import dev.drivetree.formula.Names;
import java.util.Map;
import java.util.Optional;

/**
 * What a model is evaluated with, beyond itself.
 *
 * @param datasources by the {@link Names#key} of the name that the model gives each
 */
public record Surroundings(Map<String, Supply> datasources) {
    public static final Surroundings NONE = new Surroundings(Map.of());

    public sealed interface Supply {}

    public record Available(Loads loads) implements Supply {}

    /** @param cause continues a sentence that starts with a node's name */
    public record Unavailable(String cause) implements Supply {}

    public Surroundings withData(Map<String, Supply> others) {
        return new Surroundings(others);
    }

    public Optional<Supply> datasource(String name) {
        return Optional.ofNullable(datasources.get(Names.key(name)));
    }

    public Optional<Loads> loads(String name) {
        return datasource(name).map(supply -> supply instanceof Available available ? available.loads() : null);
    }
}
