package dev.drivetree.workspace.data;

import dev.drivetree.data.Schema;
import dev.drivetree.formula.Names;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A datasource as one of its members sees it.
 *
 * @param models how many models read it, including those that the person cannot see
 */
public record Datasource(
        UUID id,
        String name,
        Role role,
        long revision,
        Instant updatedAt,
        boolean binned,
        Schema schema,
        List<Upload> uploads,
        int models) {
    /** @param notes what the reader dropped or assumed */
    public record Upload(
            String loadId, String fileName, int rows, Account author, Instant addedAt, List<String> notes) {}

    public long rows() {
        return uploads.stream().mapToLong(Upload::rows).sum();
    }

    public List<String> loadIds() {
        return uploads.stream().map(Upload::loadId).distinct().toList();
    }

    /** One more than the highest number among the ids. */
    public String nextLoadId() {
        return nextAfter(loadIds());
    }

    static String nextAfter(List<String> ids) {
        return String.valueOf(ids.stream()
                        .filter(Names::isIndex)
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0)
                + 1);
    }
}
