package dev.drivetree.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.data.write.Rows;
import java.io.IOException;
import java.util.List;

/** The answer to a question. */
public interface AnalysisReport {
    /** In the shape that scripts depend on. */
    void writeJson(JsonGenerator json) throws IOException;

    Rows rows();

    /** The scenario and the period that it is of. */
    String subject();

    /** Why it is not the whole answer, a sentence each. */
    List<String> failures();

    /** What its reader should know besides. */
    default List<String> notes() {
        return List.of();
    }
}
