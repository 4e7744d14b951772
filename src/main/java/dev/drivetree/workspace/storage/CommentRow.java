package dev.drivetree.workspace.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

@Entity
@Table(name = "node_comment")
public class CommentRow {
    @Id
    private UUID id = UUID.randomUUID();

    @SuppressWarnings("unused") // queries read it
    private UUID modelId;

    private long nodeId;
    private long layerId;
    private UUID authorId;
    /** As exact as PostgreSQL keeps it, so that it is the same once it has been read back. */
    private Instant madeAt = Instant.now().truncatedTo(ChronoUnit.MICROS);

    private String text;

    protected CommentRow() {}

    public CommentRow(UUID model, long node, long layer, UUID author, String text) {
        this.modelId = model;
        this.nodeId = node;
        this.layerId = layer;
        this.authorId = author;
        this.text = text;
    }

    public UUID id() {
        return id;
    }

    public long node() {
        return nodeId;
    }

    public long layer() {
        return layerId;
    }

    public UUID author() {
        return authorId;
    }

    public Instant madeAt() {
        return madeAt;
    }

    public String text() {
        return text;
    }
}
