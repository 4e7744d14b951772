package dev.drivetree.workspace.data;

import dev.drivetree.model.datasource.DatasourceLink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which models read which datasources, by whose right, and which revisions they hold. Every method needs a transaction. */
@Component
class LinkStore {
    private final JdbcClient jdbc;

    /** @param granted whether the person who linked it is still a member, even if deactivated */
    record LinkStatus(long revision, boolean binned, boolean granted) {}

    LinkStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** By datasource, for those that were ever linked to the model and still exist. */
    Map<UUID, LinkStatus> standings(UUID model) {
        Map<UUID, LinkStatus> standings = new HashMap<>();
        jdbc.sql("""
                select datasource.id, revision, binned_at is not null as binned, account_id is not null as granted
                from model_datasource link
                join datasource on datasource.id = link.datasource_id
                left join datasource_member member on member.datasource_id = datasource.id and account_id = linked_by
                where model_id = ?""").param(model).query(row -> {
            standings.put(
                    row.getObject("id", UUID.class),
                    new LinkStatus(row.getLong("revision"), row.getBoolean("binned"), row.getBoolean("granted")));
        });
        return standings;
    }

    void grant(UUID model, UUID datasource, UUID person) {
        jdbc.sql("""
                insert into model_datasource (model_id, datasource_id, linked_by, linked, held_revisions) values (?, ?, ?, true, '{}')
                on conflict (model_id, datasource_id) do update set linked_by = excluded.linked_by""").params(model, datasource, person).update();
    }

    void record(UUID model, List<DatasourceLink> links) {
        for (UUID datasource : standings(model).keySet()) {
            List<DatasourceLink> toIt = links.stream()
                    .filter(link -> link.id().equals(Optional.of(datasource)))
                    .toList();
            jdbc.sql(
                            "update model_datasource set linked = ?, held_revisions = ? where model_id = ? and datasource_id = ?")
                    .params(
                            !toIt.isEmpty(),
                            toIt.stream()
                                    .flatMap(link -> link.revision().stream())
                                    .toArray(Long[]::new),
                            model,
                            datasource)
                    .update();
        }
    }

    int modelsReading(UUID datasource) {
        return jdbc.sql("select count(*) from model_datasource where datasource_id = ? and linked")
                .param(datasource)
                .query(Integer.class)
                .single();
    }

    Set<Long> heldRevisions(UUID datasource) {
        return jdbc.sql("""
                select unnest(held_revisions) from model_datasource where datasource_id = ?
                union select data_revision from version_data where datasource_id = ?""").params(datasource, datasource).query(Long.class).set();
    }

    void holdForVersion(UUID model, long version, UUID datasource, long revision) {
        jdbc.sql(
                        "insert into version_data (model_id, revision, datasource_id, data_revision) values (?, ?, ?, ?) on conflict do nothing")
                .params(model, version, datasource, revision)
                .update();
    }

    Map<UUID, Long> heldForVersion(UUID model, long version) {
        Map<UUID, Long> held = new HashMap<>();
        jdbc.sql("select datasource_id, data_revision from version_data where model_id = ? and revision = ?")
                .params(model, version)
                .query(row -> {
                    held.put(row.getObject("datasource_id", UUID.class), row.getLong("data_revision"));
                });
        return held;
    }
}
