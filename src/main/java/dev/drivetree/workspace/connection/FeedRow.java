package dev.drivetree.workspace.connection;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Updates write only what changed, so none puts back the id of a connection that has just been deleted. */
@Entity
@DynamicUpdate
@Table(name = "datasource_feed")
class FeedRow {
    @Id
    private UUID datasourceId;

    private @Nullable UUID connectionId;
    private String query = "";
    private UUID authorId;

    @Enumerated(EnumType.STRING)
    private Schedule.Frequency frequency = Schedule.Frequency.NEVER;

    private int weekday;
    private int minuteOfDay;
    private String timeZone = "";
    private @Nullable UUID ticket;
    private @Nullable Instant nextAt;
    private String digest = "";
    private long loadedRevision;
    private Instant refreshedAt = Instant.EPOCH;
    private String problem = "";
    private @Nullable Instant failedAt;

    protected FeedRow() {}

    FeedRow(UUID datasource, UUID author) {
        this.datasourceId = datasource;
        this.authorId = author;
    }

    UUID datasource() {
        return datasourceId;
    }

    @Nullable
    UUID connection() {
        return connectionId;
    }

    String query() {
        return query;
    }

    UUID author() {
        return authorId;
    }

    Schedule schedule() {
        return new Schedule(
                frequency, DayOfWeek.of(weekday), LocalTime.MIDNIGHT.plusMinutes(minuteOfDay), ZoneId.of(timeZone));
    }

    Instant refreshedAt() {
        return refreshedAt;
    }

    Optional<Instant> nextAt() {
        return Optional.ofNullable(nextAt);
    }

    Optional<UUID> ticket() {
        return Optional.ofNullable(ticket);
    }

    Optional<Feed.Failure> failure() {
        return Optional.ofNullable(failedAt).map(at -> new Feed.Failure(at, problem));
    }

    boolean asks(@Nullable UUID connection, String text) {
        return Objects.equals(connectionId, connection) && query.equals(text);
    }

    boolean hasLoaded(String rowsDigest, long revision) {
        return digest.equals(rowsDigest) && loadedRevision == revision;
    }

    void define(Feed.Definition definition, UUID author) {
        Schedule schedule = definition.schedule();
        connectionId = definition.connection();
        query = definition.query();
        authorId = author;
        frequency = schedule.frequency();
        weekday = schedule.day().getValue();
        minuteOfDay = schedule.time().get(ChronoField.MINUTE_OF_DAY);
        timeZone = schedule.zone().getId();
    }

    /** A new ticket voids the task that was queued under the old one. */
    void planAfter(Instant moment) {
        nextAt = schedule().nextAfter(moment).orElse(null);
        ticket = nextAt == null ? null : UUID.randomUUID();
    }

    void succeeded(Instant startedAt, String rowsDigest, long revision) {
        refreshedAt = startedAt;
        digest = rowsDigest;
        loadedRevision = revision;
        problem = "";
        failedAt = null;
    }

    void failed(Instant at, String reason) {
        failedAt = at;
        problem = reason;
    }
}
