package dev.drivetree.workspace.run;

import dev.drivetree.formula.Names;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.workspace.data.DataView;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one datasource that a run reads.
 *
 * @param name as the model has it
 * @param refusal why the model could not read it, or empty
 */
public record DataUsed(String name, @Nullable UUID datasource, long revision, List<String> loads, String refusal) {
    static DataView view(List<DataUsed> all) {
        return new DataView(all.stream().collect(Collectors.toMap(used -> Names.key(used.name()), DataUsed::entry)));
    }

    private DataView.Entry entry() {
        return new DataView.Entry(
                datasource == null ? DatasourceLink.toFiles(name, List.of()) : DatasourceLink.to(name, datasource),
                revision,
                refusal);
    }
}
