package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.engine.plan.EvaluationContext;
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

    static <R extends AnalysisReport> R ask(Model model, String question) {
        return ask(model, question, EvaluationContext.NONE, 2, ProgressListener.NOBODY);
    }

    static <R extends AnalysisReport> R ask(
            Model model, String question, EvaluationContext context, int threads, ProgressListener watch) {
        return (R) LocalRunner.run(Questions.read(ApiClient.json(question)).askOf(model), context, threads, watch);
    }

    static JsonNode json(AnalysisReport report) {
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
