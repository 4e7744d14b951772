package dev.drivetree.workspace.data;

import dev.drivetree.data.Loads;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.workspace.account.Account;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The data of stored models. A model reads a datasource by the right of the person who linked it, for as long as
 * they are on that datasource. The caller has checked the person's role on the model.
 */
@Component
public class ModelData {
    private final DataStores stores;
    private final LoadedTables tables;

    ModelData(DataStores stores, LoadedTables tables) {
        this.stores = stores;
        this.tables = tables;
    }

    /** Needs a transaction. */
    public DataView view(UUID id, Model model) {
        List<DatasourceLink> links = DatasourceLink.usedBy(model);
        if (links.isEmpty()) {
            return DataView.NONE;
        }
        Map<UUID, LinkStore.LinkStatus> standings = stores.links().standings(id);
        return new DataView(links.stream()
                .collect(Collectors.toMap(
                        link -> Names.key(link.name()),
                        link -> entry(link, link.id().map(standings::get).orElse(null)))));
    }

    /** Reads whatever is not in memory yet, so it can take seconds. */
    public Map<String, EvaluationContext.Supply> supplies(DataView view) {
        Map<String, EvaluationContext.Supply> supplies = new HashMap<>();
        view.byName().forEach((key, entry) -> supplies.put(key, supply(entry)));
        return supplies;
    }

    /** Needs a transaction. */
    public List<String> loadIds(DataView.Entry entry) {
        return entry.link().id().filter(id -> entry.refusal().isEmpty()).stream()
                .flatMap(id -> stores.uploads().at(id, entry.revision()).stream())
                .map(UploadRow::loadId)
                .distinct()
                .toList();
    }

    /** With the data that the model may read, of the wanted links. The rows of the others are not read. */
    public Bundle bundle(UUID id, Model model, Predicate<DatasourceLink> wanted) {
        Map<String, Loads> data = new HashMap<>();
        stores.transactions().read(() -> view(id, model)).byName().forEach((key, entry) -> {
            if (wanted.test(entry.link())
                    && supply(entry) instanceof EvaluationContext.Available available
                    && !available.loads().ids().isEmpty()) {
                data.put(key, available.loads());
            }
        });
        return new Bundle(model, data);
    }

    /** Follows a change to a model's links, in its transaction. Those that are new get the person's right, if any. */
    public void linksChanged(UUID model, UUID person, List<DatasourceLink> before, List<DatasourceLink> after) {
        Set<UUID> known = before.stream().flatMap(link -> link.id().stream()).collect(Collectors.toSet());
        after.stream()
                .flatMap(link -> link.id().stream())
                .filter(id -> !known.contains(id)
                        && stores.access().roleOf(person, id).isPresent())
                .forEach(id -> stores.links().grant(model, id, person));
        stores.links().record(model, after);
    }

    /** Needs a transaction. Returns the datasource's name. */
    public String grant(UUID model, Account person, UUID datasource) {
        String name = DataAccess.outsideTheBin(stores.access().toRead(person, datasource))
                .name();
        stores.links().grant(model, datasource, person.id());
        return name;
    }

    /**
     * Keeps, for a version that is being named, the data that it saw. Needs a transaction.
     *
     * @param supersededAt when the next revision of the model was made, if one was
     */
    public void holdForVersion(UUID id, long version, Model model, Optional<Instant> supersededAt) {
        for (DataView.Entry entry : view(id, model).byName().values()) {
            UUID datasource = entry.link().id().orElse(null);
            if (datasource != null && entry.refusal().isEmpty()) {
                // So that no load purges the rows between here and the commit.
                long newest = stores.datasources()
                        .findLockedById(datasource)
                        .orElseThrow()
                        .revision();
                long seen = entry.link()
                        .revision()
                        .orElseGet(() -> supersededAt
                                .map(moment -> revisionAt(datasource, moment))
                                .orElse(newest));
                if (stores.uploads().at(datasource, seen).stream().anyMatch(UploadRow::isPurged)) {
                    throw new ModelException("That revision cannot be named, because the rows of "
                            + entry.link().name()
                            + " that it saw were replaced more than " + DataLoader.REMOVED_ROWS_KEPT_FOR.toDays()
                            + " days ago and are gone. Restore it, and name that.");
                }
                stores.links().holdForVersion(id, version, datasource, seen);
            }
        }
    }

    /** A named version, held to its own data wherever that is no longer the newest. Needs a transaction. */
    public Model withDataOfVersion(UUID id, long version, Model model) {
        Map<UUID, Long> held = stores.links().heldForVersion(id, version);
        Map<UUID, LinkStore.LinkStatus> standings = stores.links().standings(id);
        held.entrySet()
                .removeIf(entry -> Optional.ofNullable(standings.get(entry.getKey()))
                        .filter(standing -> standing.revision() == entry.getValue())
                        .isPresent());
        return DatasourceLink.replaced(
                model, link -> link.heldAt(link.revision().or(() -> link.id().map(held::get))));
    }

    private long revisionAt(UUID datasource, Instant moment) {
        return stores.uploads().findByDatasourceId(datasource).stream()
                .mapToLong(upload -> upload.lastChangeBy(moment))
                .max()
                .orElse(0);
    }

    private static DataView.Entry entry(DatasourceLink link, LinkStore.@Nullable LinkStatus standing) {
        String refusal;
        if (standing == null) {
            refusal = "is not on this server, or was not shared with whoever linked it. Choose a datasource.";
        } else if (!standing.granted()) {
            refusal = "is no longer shared with whoever linked it. Someone who has it can choose it again.";
        } else if (standing.binned()) {
            refusal = "is in the bin. Its owner can restore it, under Data.";
        } else {
            long revision = link.revision().orElse(standing.revision());
            boolean exists = revision >= 0 && revision <= standing.revision();
            return new DataView.Entry(link, exists ? revision : 0, exists ? "" : "has no revision " + revision + ".");
        }
        return new DataView.Entry(link, 0, refusal);
    }

    private EvaluationContext.Supply supply(DataView.Entry entry) {
        Optional<Loads> loads = entry.refusal().isEmpty()
                ? tables.at(entry.link().id().orElseThrow(), entry.revision())
                : Optional.empty();
        String refusal = entry.refusal().isEmpty()
                ? "no longer keeps the rows that this model is held to. Follow its newest data."
                : entry.refusal();
        return loads.<EvaluationContext.Supply>map(EvaluationContext.Available::new)
                .orElse(new EvaluationContext.Unavailable(
                        "the datasource “" + entry.link().name() + "” " + refusal));
    }
}
