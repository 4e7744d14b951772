package dev.drivetree.workspace.storage;

import dev.drivetree.model.Model;
import dev.drivetree.model.field.Field;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "model")
class ModelRow {
    @Id
    private UUID id;

    private String name = "";
    private String description = "";
    private int nodeCount;

    @JdbcTypeCode(SqlTypes.JSON)
    private String timeline = "{}";

    private long revision;
    private long nextPartId;

    @SuppressWarnings("unused") // kept for people who query the database
    private Instant createdAt = Instant.now();

    private Instant updatedAt = Instant.now();
    private @Nullable Instant binnedAt;

    protected ModelRow() {}

    ModelRow(Model model) {
        id = UUID.randomUUID();
        describe(model);
    }

    UUID id() {
        return id;
    }

    long revision() {
        return revision;
    }

    long nextPartId() {
        return nextPartId;
    }

    boolean isBinned() {
        return binnedAt != null;
    }

    void setBinned(boolean binned) {
        binnedAt = binned ? Instant.now() : null;
    }

    /** Returns the new revision. */
    long advanceTo(Model model) {
        describe(model);
        return ++revision;
    }

    ModelSummary summary() {
        return new ModelSummary(
                id, name, description, nodeCount, Field.TIMELINE.read(StoredJson.parse(timeline)), updatedAt);
    }

    private void describe(Model model) {
        name = model.name();
        description = model.settings().get(Field.DESCRIPTION);
        nodeCount = model.nodes().size();
        timeline = Field.TIMELINE.write(model.timeline()).toString();
        nextPartId = model.nextId();
        updatedAt = Instant.now();
    }
}
