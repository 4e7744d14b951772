package dev.drivetree.workspace.data;

import dev.drivetree.model.datasource.DatasourceLink;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Which rows a model may read at one moment, without the rows themselves.
 *
 * @param byName by the {@link Names#key} of the model's name for each datasource that a node reads
 */
public record DataView(Map<String, Entry> byName) {
    public static final DataView NONE = new DataView(Map.of());

    /** @param refusal why the model may not read it, or empty */
    public record Entry(DatasourceLink link, long revision, String refusal) {}

    public boolean mentions(UUID datasource) {
        return byName.values().stream().anyMatch(entry -> entry.link().id().equals(Optional.of(datasource)));
    }
}
