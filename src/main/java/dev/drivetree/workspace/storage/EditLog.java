package dev.drivetree.workspace.storage;

import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import jakarta.persistence.EntityManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How models came to be as they are. Every method must be called inside one of {@link Transactions}. */
@Component
public class EditLog {
    /** Entries are read by SQL, which can leave the changes out and compare arrays. */
    private static final String ENTRIES =
            "select revision, made_at, author_id, summary, touches_model, layers from model_revision where model_id = ? and ";

    private final EntityManager entities;
    private final RevisionRows revisions;
    private final JdbcClient jdbc;

    EditLog(EntityManager entities, RevisionRows revisions, JdbcClient jdbc) {
        this.entities = entities;
        this.revisions = revisions;
        this.jdbc = jdbc;
    }

    public void append(UUID model, LogEntry entry, UndoStatus standing, List<Change> changes) {
        if (standing == UndoStatus.DONE && entry.author() != null) {
            revisions.abandonUndone(model, entry.author());
        }
        entities.persist(new RevisionRow(model, entry, standing, changes));
        entities.flush();
    }

    /** Of these revisions and all between them, in order. */
    public List<Change> changes(UUID model, long first, long last) {
        if (first > last) {
            return List.of();
        }
        return revisions.changes(model, first, last).stream()
                .flatMap(json -> StoredJson.changes(StoredJson.parse(json)).stream())
                .toList();
    }

    /** @param now the model at the newest of these revisions */
    public Model rewind(UUID id, Model now, long newest, long wanted) {
        return now.apply(Change.inverseOf(changes(id, wanted + 1, newest)));
    }

    public Optional<Instant> madeAt(UUID model, long revision) {
        return entries("revision = ?", model, revision).stream().findFirst().map(LogEntry::madeAt);
    }

    public Optional<LogEntry> nextToUndo(UUID model, UUID author) {
        return entries("author_id = ? and standing = 'DONE' order by revision desc limit 1", model, author).stream()
                .findFirst();
    }

    public Optional<LogEntry> nextToRedo(UUID model, UUID author) {
        return entries("author_id = ? and standing = 'UNDONE' order by revision limit 1", model, author).stream()
                .findFirst();
    }

    /** Newest first, those that change the model itself or one of these layers. */
    public List<LogEntry> before(UUID model, long revision, Collection<Long> layers, int most) {
        return entries(
                "revision < ? and (touches_model or layers && ?) order by revision desc limit ?",
                model,
                revision,
                layers.toArray(new Long[0]),
                most);
    }

    public void setUndoStatus(UUID model, LogEntry entry, UndoStatus standing) {
        revisions.setUndoStatus(model, entry.revision(), standing);
    }

    private List<LogEntry> entries(String condition, Object... parameters) {
        return jdbc.sql(ENTRIES + condition)
                .params(parameters)
                .query((row, index) -> entry(row))
                .list();
    }

    private static LogEntry entry(ResultSet row) throws SQLException {
        return new LogEntry(
                row.getLong("revision"),
                row.getTimestamp("made_at").toInstant(),
                row.getObject("author_id", UUID.class),
                row.getString("summary"),
                row.getBoolean("touches_model"),
                Set.of((Long[]) row.getArray("layers").getArray()));
    }
}
