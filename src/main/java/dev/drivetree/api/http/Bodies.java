package dev.drivetree.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.file.JsonText;
import dev.drivetree.model.json.Json;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Reads a request's body whatever its Content-Type says, and never more of it than a limit. */
public final class Bodies {
    private static final int MOST_BYTES = 32 * 1024 * 1024;

    private static final String CUT_SHORT = "The body did not arrive in full.";

    private Bodies() {}

    public static <T> T json(HttpServletRequest request, Function<JsonNode, T> reader) {
        byte[] bytes = bytes(request, MOST_BYTES);
        if (bytes.length == 0) {
            throw new ModelException("This route takes a JSON body, and there was none.");
        }
        return JsonText.read(bytes, reader);
    }

    /** An object with no fields but these. */
    public static <T> T object(HttpServletRequest request, List<String> keys, Function<JsonNode, T> reader) {
        return json(request, json -> reader.apply(Json.object(json, keys)));
    }

    /** For a body that is a file of any kind. The caller closes it. */
    public static UploadedFile file(HttpServletRequest request) {
        requireNoForm(request);
        requireWithin(request.getContentLengthLong(), (int) DataLimits.FILE_BYTES);
        try {
            return UploadedFile.of(request.getInputStream());
        } catch (UploadedFile.TooLargeException tooLarge) {
            throw new ResponseStatusException(HttpStatus.PAYLOAD_TOO_LARGE, tooLarge.getMessage());
        } catch (IOException cutShort) {
            throw new ModelException(CUT_SHORT);
        }
    }

    static ResponseStatusException notAnUploadForm() {
        return new ResponseStatusException(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                "Send the JSON, or the file, as the body itself, as curl --data-binary @FILE does.");
    }

    private static byte[] bytes(HttpServletRequest request, int limit) {
        requireNoForm(request);
        requireWithin(request.getContentLengthLong(), limit);
        try {
            byte[] bytes = request.getInputStream().readNBytes(limit + 1);
            requireWithin(bytes.length, limit);
            return bytes;
        } catch (IOException cutShort) {
            throw new ModelException(CUT_SHORT);
        }
    }

    private static void requireNoForm(HttpServletRequest request) {
        if (String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw notAnUploadForm();
        }
    }

    private static void requireWithin(long length, int limit) {
        if (length > limit) {
            throw new ResponseStatusException(
                    HttpStatus.PAYLOAD_TOO_LARGE, "The limit for this body is " + (limit >> 20) + " MB.");
        }
    }
}
