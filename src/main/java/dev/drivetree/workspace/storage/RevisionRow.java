package dev.drivetree.workspace.storage;

import dev.drivetree.model.Change;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "model_revision")
@SuppressWarnings("unused") // queries read the fields
class RevisionRow {
    @Embeddable
    record Key(UUID modelId, long revision) implements Serializable {}

    @EmbeddedId
    private Key key;

    private Instant madeAt;
    private @Nullable UUID authorId;
    private boolean touchesModel;
    private Long[] layers;

    @Column(updatable = false)
    private String summary;

    @Enumerated(EnumType.STRING)
    private UndoStatus standing;

    @Column(updatable = false)
    @JdbcTypeCode(SqlTypes.JSON)
    private String changes;

    protected RevisionRow() {}

    RevisionRow(UUID model, LogEntry entry, UndoStatus standing, List<Change> changes) {
        this.key = new Key(model, entry.revision());
        this.madeAt = entry.madeAt();
        this.authorId = entry.author();
        this.summary = entry.summary();
        this.touchesModel = entry.touchesModel();
        this.layers = entry.layers().toArray(new Long[0]);
        this.standing = standing;
        this.changes = StoredJson.write(changes).toString();
    }
}
