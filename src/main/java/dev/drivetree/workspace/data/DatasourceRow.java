package dev.drivetree.workspace.data;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "datasource")
class DatasourceRow {
    @Id
    private UUID id;

    private String name;
    private long revision;
    private Instant updatedAt;
    private @Nullable Instant binnedAt;

    protected DatasourceRow() {}

    DatasourceRow(String name, Instant now) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.updatedAt = now;
    }

    UUID id() {
        return id;
    }

    String name() {
        return name;
    }

    long revision() {
        return revision;
    }

    Instant updatedAt() {
        return updatedAt;
    }

    boolean isBinned() {
        return binnedAt != null;
    }

    void rename(String newName) {
        name = newName;
    }

    void setBinnedAt(@Nullable Instant moment) {
        binnedAt = moment;
    }

    /** Returns the new revision. */
    long advance(Instant now) {
        updatedAt = now;
        return ++revision;
    }
}
