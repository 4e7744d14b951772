package dev.drivetree.api;

import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.editing.Comment;
import dev.drivetree.workspace.editing.ModelSession;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Comments")
@RestController
@RequestMapping(path = "/api/v1/models/{id}/comments", produces = MediaType.APPLICATION_JSON_VALUE)
class CommentsController {
    record CommentList(List<ListedComment> comments) {}

    record ListedComment(
            UUID id,
            @Schema(example = "Price") String node,
            @Schema(example = "Baseline") String scenario,

            @Schema(description = "A username", example = "ada")
            String author,

            Instant madeAt,
            @Schema(example = "Is this with tax?") String text) {}

    record NewComment(UUID id) {}

    private record Remark(long node, long layer, String text) {}

    @Operation(summary = "List the comments that you can see, oldest first")
    @GetMapping
    CommentList listComments(
            ModelSession model,
            @Parameter(description = "Only those on this node") @RequestParam Optional<String> node) {
        Model visible = model.model();
        Optional<Node> only = Lookups.inAddress(() -> node.map(visible::requireNode));
        return new CommentList(model.comments().all().stream()
                .filter(comment -> only.isEmpty() || only.get().id() == comment.node())
                .flatMap(comment -> listed(comment, visible).stream())
                .toList());
    }

    @Operation(
            summary = "Comment on a node",
            description = "Any member may. One made in a scenario shows only to those who see that.")
    @Shapes(takes = "Remark")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    NewComment addComment(ModelSession model, HttpServletRequest request) {
        Model visible = model.model();
        Remark remark = Bodies.object(
                request,
                List.of("node", "scenario", "text"),
                json -> new Remark(
                        Json.required(
                                json,
                                "node",
                                name -> visible.requireNode(Json.text(name)).id()),
                        Json.optional(
                                json,
                                "scenario",
                                name -> visible.layers().scenarioNamed(Json.text(name)),
                                Layer.BASELINE),
                        Json.required(json, "text", Json::text)));
        return new NewComment(model.comments().add(remark.node(), remark.layer(), remark.text()));
    }

    @Operation(summary = "Delete a comment", description = "Takes its author, or an owner.")
    @DeleteMapping("/{commentId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteComment(ModelSession model, @PathVariable UUID commentId) {
        model.comments().delete(commentId);
    }

    /** Empty where the comment is on something newer than this model. */
    private static Optional<ListedComment> listed(Comment comment, Model model) {
        Layers layers = model.layers();
        return model.node(comment.node())
                .filter(node -> comment.layer() == Layer.BASELINE
                        || layers.find(comment.layer()).isPresent())
                .map(node -> new ListedComment(
                        comment.id(),
                        node.name(),
                        layers.nameOf(comment.layer()),
                        comment.author().username(),
                        comment.madeAt(),
                        comment.text()));
    }
}
