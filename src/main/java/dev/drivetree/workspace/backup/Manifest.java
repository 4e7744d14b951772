package dev.drivetree.workspace.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.engine.display.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * What a backup holds.
 *
 * @param schema the last migration that its database had
 */
public record Manifest(int format, int schema, String madeAt, List<Table> tables) {
    static final String ENTRY = "backup.json";
    static final int FORMAT = 1;

    private static final int MOST_BYTES = 1 << 20;
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    /** Its rows are in an entry of their own, in the text format of COPY. */
    public record Table(String name, List<String> columns, long rows) {
        String entry() {
            return "tables/" + name + ".tsv";
        }
    }

    static Manifest read(InputStream content) throws IOException {
        return JSON.readValue(content.readNBytes(MOST_BYTES), Manifest.class);
    }

    byte[] bytes() throws IOException {
        return JSON.writeValueAsBytes(this);
    }

    /** Such as "3 models, 1 datasource and 2 accounts". */
    public String summary() {
        return count("model") + ", " + count("datasource") + " and " + count("account");
    }

    private String count(String table) {
        return Wording.count(
                tables.stream()
                        .filter(each -> each.name().equals(table))
                        .mapToLong(Table::rows)
                        .sum(),
                table);
    }
}
