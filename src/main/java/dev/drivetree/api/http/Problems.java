package dev.drivetree.api.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.CrossedEditException;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.data.RepeatedPeriodsException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns whatever went wrong into an RFC 9457 problem document. */
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    static boolean areGivenAt(String path) {
        return path.equals("/api") || path.startsWith("/api/");
    }

    static ObjectNode of(Exception failure) {
        if (failure instanceof ModelException refusal) {
            return ofRefusal(refusal);
        }
        if (failure instanceof NoResourceFoundException) {
            return of(404, "There is no such route. /api/docs lists them.");
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            String wanted = UUID.class.equals(mismatch.getRequiredType()) ? "a UUID" : "a whole number";
            String found = Json.shortened(String.valueOf(mismatch.getValue()));
            return of(400, "The parameter \"%s\" must be %s, not \"%s\".".formatted(mismatch.getName(), wanted, found));
        }
        if (failure instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
            return of(
                    known.getStatusCode().value(),
                    String.valueOf(known.getBody().getDetail()));
        }
        if (failure instanceof MultipartException) {
            return of(Bodies.notAnUploadForm());
        }
        LOG.error("A request to the API failed", failure);
        return unexpected();
    }

    static ObjectNode unexpected() {
        return of(500, WorkspaceException.UNEXPECTED);
    }

    public static ObjectNode of(int status, String detail) {
        return Json.NODES
                .objectNode()
                .put("type", "about:blank")
                .put("title", HttpStatus.valueOf(status).getReasonPhrase())
                .put("status", status)
                .put("detail", detail);
    }

    public static void send(ObjectNode problem, HttpServletResponse response) throws IOException {
        response.setStatus(problem.get("status").intValue());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(problem.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static ObjectNode ofRefusal(ModelException refusal) {
        ObjectNode problem = of(status(refusal), String.valueOf(refusal.getMessage()));
        refusal.editIndex()
                .ifPresent(index ->
                        problem.put("edit", index).put("detail", "edits[" + index + "]: " + refusal.getMessage()));
        if (refusal instanceof CrossedEditException crossed) {
            problem.put("theirs", crossed.theirs()).put("mine", crossed.mine());
        }
        return problem;
    }

    private static int status(ModelException refusal) {
        if (refusal instanceof WorkspaceException workspace) {
            return switch (workspace.reason()) {
                case NOT_FOUND -> 404;
                case FORBIDDEN -> 403;
                case UNAVAILABLE -> 503;
            };
        }
        return refusal instanceof ConflictException || refusal instanceof RepeatedPeriodsException ? 409 : 400;
    }
}
