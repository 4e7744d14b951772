package dev.drivetree.data.bundle;

import dev.drivetree.data.Loads;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.datasource.DatasourceLink;
import java.util.Map;
import java.util.Optional;

/**
 * A model together with its data.
 *
 * @param data by the {@link Names#key} of the name that the model gives each datasource
 */
public record Bundle(Model model, Map<String, Loads> data) {
    public Optional<Loads> dataOf(DatasourceLink link) {
        return Optional.ofNullable(data.get(Names.key(link.name())));
    }
}
