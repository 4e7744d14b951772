package dev.drivetree.workspace.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.LoadOrigin;
import dev.drivetree.data.Schema;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.model.file.JsonText;
import dev.drivetree.model.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** One file's rows in a datasource, from the revision that added them up to the one that removed them. */
@Entity
@Table(name = "datasource_upload")
class UploadRow {
    /** A stored note is a sentence, or an object with the sentence under this name. */
    private static final String ROUTINE = "routine";

    @Id
    private UUID id;

    @SuppressWarnings("unused") // read by the queries
    private UUID datasourceId;

    private String loadId;
    private String fileName;
    private UUID authorId;
    private int rowCount;

    @JdbcTypeCode(SqlTypes.JSON)
    private String headings;

    @JdbcTypeCode(SqlTypes.JSON)
    private String readAs;

    @JdbcTypeCode(SqlTypes.JSON)
    private String notes;

    private @Nullable Integer periodMonths;
    private long addedIn;
    private Instant addedAt;
    private @Nullable Long removedIn;
    private @Nullable Instant removedAt;
    private boolean purged;

    protected UploadRow() {}

    UploadRow(DatasourceRow datasource, String loadId, NewLoad load, UUID author) {
        this.id = UUID.randomUUID();
        this.datasourceId = datasource.id();
        this.loadId = loadId;
        this.fileName = load.origin().file();
        ArrayNode sentences = Json.NODES.arrayNode();
        for (String note : load.origin().notes()) {
            if (load.origin().routine().contains(note)) {
                sentences.addObject().put(ROUTINE, note);
            } else {
                sentences.add(note);
            }
        }
        this.notes = sentences.toString();
        load.origin().periodMonths().ifPresent(months -> this.periodMonths = months);
        this.authorId = author;
        this.rowCount = load.table().rowCount();
        this.readAs = load.readAs().withTypes(Map.of()).toJson().toString();
        this.addedIn = datasource.revision();
        this.addedAt = datasource.updatedAt();
        ArrayNode json = Json.NODES.arrayNode();
        Schema.of(load.table())
                .columns()
                .forEach(heading -> json.addObject()
                        .put("name", heading.name())
                        .put("type", Json.word(heading.type()))
                        .put("blank", heading.blank()));
        this.headings = json.toString();
    }

    UUID id() {
        return id;
    }

    String loadId() {
        return loadId;
    }

    String fileName() {
        return fileName;
    }

    UUID author() {
        return authorId;
    }

    int rowCount() {
        return rowCount;
    }

    Instant addedAt() {
        return addedAt;
    }

    Schema schema() {
        return JsonText.read(
                headings.getBytes(StandardCharsets.UTF_8),
                json -> new Schema(Json.list(
                        json,
                        heading -> new Schema.Heading(
                                heading.path("name").asText(),
                                Json.choice(heading.path("type"), ColumnType.class),
                                heading.path("blank").asBoolean()))));
    }

    LoadOrigin origin() {
        List<JsonNode> stored =
                JsonText.read(notes.getBytes(StandardCharsets.UTF_8), json -> Json.list(json, note -> note));
        return new LoadOrigin(
                fileName,
                stored.stream()
                        .map(note -> Json.text(note.has(ROUTINE) ? note.get(ROUTINE) : note))
                        .toList(),
                stored.stream()
                        .filter(note -> note.has(ROUTINE))
                        .map(note -> Json.text(note.get(ROUTINE)))
                        .collect(Collectors.toSet()),
                periodMonths == null ? OptionalInt.empty() : OptionalInt.of(periodMonths));
    }

    ReadSettings readAs() {
        return JsonText.read(readAs.getBytes(StandardCharsets.UTF_8), ReadSettings::fromJson);
    }

    boolean isIn(long revision) {
        return addedIn <= revision && (removedIn == null || revision < removedIn);
    }

    /** The last revision up to a moment that added or removed it, or 0. */
    long lastChangeBy(Instant moment) {
        if (removedIn != null && removedAt != null && !removedAt.isAfter(moment)) {
            return removedIn;
        }
        return addedAt.isAfter(moment) ? 0 : addedIn;
    }

    boolean isPurged() {
        return purged;
    }

    void remove(DatasourceRow datasource) {
        removedIn = datasource.revision();
        removedAt = datasource.updatedAt();
    }

    void markPurged() {
        purged = true;
    }
}
