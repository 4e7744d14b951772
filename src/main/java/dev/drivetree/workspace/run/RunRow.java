package dev.drivetree.workspace.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.Questions;
import dev.drivetree.model.Layer;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelWithData;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "run")
class RunRow {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @Id
    private UUID id;

    private UUID modelId;

    @SuppressWarnings("unused") // queries read it
    private UUID authorId;

    private String question;
    private long revision;
    private long[] layers;

    @JdbcTypeCode(SqlTypes.JSON)
    private String dataUsed;

    private String fingerprint;

    @Enumerated(EnumType.STRING)
    private StoredRun.State state;

    private String problem;
    private int cases;
    private int casesDone;
    private long storedBytes;
    private int logLines;
    private Instant startedAt;
    private @Nullable Instant endedAt;

    @SuppressWarnings("NullAway.Init") // for JPA, which fills the fields in
    protected RunRow() {}

    RunRow(
            ModelSession session,
            ModelWithData modelWithData,
            Question question,
            int cases,
            List<DataUsed> data,
            String fingerprint) {
        this.id = UUID.randomUUID();
        this.modelId = session.id();
        this.authorId = session.person().id();
        this.question = question.toJson().toString();
        this.revision = modelWithData.revision();
        this.layers = modelWithData.model().layers().all().stream()
                .mapToLong(Layer::id)
                .toArray();
        this.dataUsed = MAPPER.valueToTree(data).toString();
        this.fingerprint = fingerprint;
        this.state = StoredRun.State.RUNNING;
        this.problem = "";
        this.cases = cases;
        this.startedAt = Instant.now();
    }

    UUID id() {
        return id;
    }

    UUID model() {
        return modelId;
    }

    boolean isRunning() {
        return state == StoredRun.State.RUNNING;
    }

    boolean couldSee(Layer layer) {
        return Arrays.binarySearch(layers, layer.id()) >= 0;
    }

    long storedBytes() {
        return storedBytes;
    }

    int logLines() {
        return logLines;
    }

    void advance(int moreCases, int bytes, int lines) {
        casesDone += moreCases;
        storedBytes += bytes;
        logLines += lines;
        if (casesDone == cases) {
            end(StoredRun.State.DONE, "");
        }
    }

    void end(StoredRun.State how, String why) {
        state = how;
        problem = why;
        endedAt = Instant.now();
    }

    StoredRun toRun() {
        try {
            return new StoredRun(
                    id,
                    Questions.read(MAPPER.readTree(question)),
                    state,
                    cases,
                    casesDone,
                    revision,
                    List.of(MAPPER.readValue(dataUsed, DataUsed[].class)),
                    fingerprint,
                    problem,
                    startedAt,
                    Optional.ofNullable(endedAt));
        } catch (JsonProcessingException notFromHere) {
            throw new UncheckedIOException(notFromHere);
        }
    }
}
