package dev.drivetree.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.data.write.FileFormat;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.OutputStream;

/** The files that a report can be saved as. */
public enum ReportFormat {
    CSV,
    XLSX,
    JSON;

    public String extension() {
        return Json.word(this);
    }

    public String mediaType() {
        return this == JSON ? "application/json" : sheet().mediaType();
    }

    /** To call before a download starts, while a refusal can still be shown. */
    public void require(AnalysisReport report) {
        if (this != JSON) {
            sheet().require(report.rows());
        }
    }

    /** Leaves the stream open. */
    public void write(AnalysisReport report, String title, OutputStream out) throws IOException {
        if (this != JSON) {
            sheet().write(report.rows(), title, out);
            return;
        }
        try (JsonGenerator json = ResultsJson.FACTORY.createGenerator(out)) {
            report.writeJson(json);
        }
    }

    private FileFormat sheet() {
        return FileFormat.valueOf(name());
    }
}
