package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.engine.plan.Surroundings;
import dev.drivetree.model.Model;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Short ways to ask questions in tests. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a question's kind settles its report's
final class Asking {
    private Asking() {}

    static <R extends Report> R ask(Model model, String question) {
        return ask(model, question, Surroundings.NONE, 2, Watch.NOBODY);
    }

    static <R extends Report> R ask(Model model, String question, Surroundings surroundings, int threads, Watch watch) {
        return (R) Threads.run(Questions.read(ApiClient.json(question)).askOf(model), surroundings, threads, watch);
    }

    static JsonNode json(Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ReportFormat.JSON.write(report, "", out);
            return new ObjectMapper().readTree(out.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Model model(String json) {
        return Models.fromFile(json.replace('\'', '"'));
    }
}
