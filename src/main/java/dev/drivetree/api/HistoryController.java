package dev.drivetree.api;

import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.editing.History;
import dev.drivetree.workspace.editing.ModelSession;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "History")
@RestController
@RequestMapping(path = "/api/v1/models/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
class HistoryController {
    private static final int LONGEST_PAGE = 1_000;

    record HistoryPage(
            List<HistoryEntry> entries,

            @Schema(description = "The next page's `before`, or null on the last page", nullable = true, example = "7")
            @Nullable
            Long next) {}

    record HistoryEntry(
            @Schema(example = "7") long revision,
            Instant madeAt,

            @Schema(description = "A username", nullable = true, example = "ada") @Nullable
            String author,

            @Schema(example = "Change the value of [Price]") String summary) {}

    record VersionList(List<NamedVersion> versions) {}

    record NamedVersion(
            @Schema(example = "7") long revision,
            @Schema(example = "Sent to the bank") String name) {}

    record DifferenceList(List<ListedDifference> differences) {}

    record ListedDifference(
            @Schema(example = "[Price]") String subject,

            @Schema(description = "A field's name, or `added` or `removed`", example = "value")
            String aspect,

            @Schema(example = "3") String before,
            @Schema(example = "3.5") String after) {}

    @Operation(
            summary = "List who changed what, newest first",
            description = "Edits to scenarios that you cannot see are left out.")
    @GetMapping("/history")
    HistoryPage history(
            ModelSession model,
            @Parameter(description = "Only revisions below this") @RequestParam Optional<Long> before,
            @Parameter(description = "From 1 to 1,000") @RequestParam(defaultValue = "100") int limit) {
        if (limit < 1 || limit > LONGEST_PAGE) {
            throw new ModelException("The parameter \"limit\" must be from 1 to " + LONGEST_PAGE + ".");
        }
        // One more than was asked for tells whether there is another page.
        List<History.Entry> found = model.history().before(before.orElse(Long.MAX_VALUE), limit + 1);
        return new HistoryPage(
                found.stream().limit(limit).map(HistoryController::listed).toList(),
                found.size() > limit ? found.get(limit - 1).revision() : null);
    }

    @Operation(summary = "List what differs between two revisions")
    @GetMapping("/differences")
    DifferenceList differences(
            ModelSession model,
            @RequestParam long from,
            @Parameter(description = "The newest by default") @RequestParam Optional<Long> to) {
        return new DifferenceList(model.history().between(from, to.orElseGet(model::revision)).stream()
                .map(each -> new ListedDifference(each.subject(), each.aspect(), each.before(), each.after()))
                .toList());
    }

    @Operation(
            summary = "Restore a revision, as a new edit",
            description = "Takes an editor. Scenarios stay as they are.")
    @PostMapping("/revisions/{revision}/restore")
    Saved restoreRevision(ModelSession model, @PathVariable long revision) {
        return Saved.of(model.history().restore(revision));
    }

    @Operation(summary = "List the named versions, newest first")
    @GetMapping("/versions")
    VersionList listVersions(ModelSession model) {
        return new VersionList(model.history().versions().stream()
                .map(version -> new NamedVersion(version.revision(), version.name()))
                .toList());
    }

    @Operation(summary = "Name a revision", description = "Takes an editor.")
    @Shapes(takes = "VersionName")
    @PutMapping("/versions/{revision}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void nameVersion(ModelSession model, @PathVariable long revision, HttpServletRequest request) {
        model.history()
                .name(
                        revision,
                        Bodies.object(request, List.of("name"), json -> Json.required(json, "name", Json::text)));
    }

    @Operation(summary = "Remove a revision's name", description = "Takes an editor. The revision stays.")
    @DeleteMapping("/versions/{revision}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeVersionName(ModelSession model, @PathVariable long revision) {
        model.history().removeName(revision);
    }

    private static HistoryEntry listed(History.Entry entry) {
        return new HistoryEntry(
                entry.revision(),
                entry.madeAt(),
                entry.author().map(Account::username).orElse(null),
                entry.summary());
    }
}
