package dev.drivetree.workspace.home;

import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.bundle.ZipReader;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Settings;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.layout.AutoLayout;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Access;
import dev.drivetree.workspace.access.AccessStore;
import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.ModelData;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.Notices;
import dev.drivetree.workspace.storage.ModelStore;
import dev.drivetree.workspace.storage.ModelSummary;
import dev.drivetree.workspace.storage.Transactions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Each person's list of models: adding to it, searching it, and its bin. */
@Service
public class ModelList {
    private final Transactions transactions;
    private final ModelStore store;
    private final AccessStore access;
    private final Accounts accounts;
    private final Notices notices;
    private final Datasources datasources;
    private final ModelData data;

    public record Listing(ModelSummary model, Role role) {}

    ModelList(
            Transactions transactions,
            ModelStore store,
            AccessStore access,
            Accounts accounts,
            Notices notices,
            Datasources datasources,
            ModelData data) {
        this.datasources = datasources;
        this.data = data;
        this.transactions = transactions;
        this.store = store;
        this.access = access;
        this.accounts = accounts;
        this.notices = notices;
    }

    public UUID add(Account owner, Model model) {
        return add(owner, new Bundle(model, Map.of()));
    }

    /** Stores the whole model and its data, or nothing. Nodes without a position get one, and scenarios start out private. */
    public UUID add(Account owner, Bundle bundle) {
        Model placed = AutoLayout.complete(bundle.model());
        return transactions.write(() -> {
            accounts.requireStillActive(owner);
            Model linked = placed.settings().get(Field.DATASOURCES).isEmpty()
                    ? placed
                    : new DatasourceLinker(datasources, owner).link(new Bundle(placed, bundle.data()));
            UUID id = store.create(linked);
            data.linksChanged(id, owner.id(), List.of(), linked.settings().get(Field.DATASOURCES));
            access.setRole(id, owner.id(), Role.OWNER);
            placed.layers().all().forEach(layer -> access.setAudience(id, layer.id(), Audience.privateTo(owner.id())));
            return id;
        });
    }

    /** A model file, or a zip of one with its data. */
    public UUID importFile(Account owner, Path file, String fileName) throws IOException {
        if (ZipReader.isZip(file)) {
            return add(owner, ZipReader.read(file, fileName, new DataFiles(null, ReadResult::require)));
        }
        try (InputStream content = Files.newInputStream(file)) {
            return add(owner, ModelFile.read(content, fileName));
        }
    }

    /** Like {@link #add}, with a number after the name where the person's list already has it. */
    public UUID addCopy(Account owner, Bundle bundle) {
        Model model = bundle.model();
        Set<String> taken = list(owner, "").stream()
                .map(other -> Names.key(other.model().name()))
                .collect(Collectors.toSet());
        String name = FreeNames.like(model.name(), wanted -> taken.contains(Names.key(wanted)));
        return add(
                owner,
                new Bundle(
                        EditTranslator.translate(model, List.of(new Edit.SetField<>(Settings.ID, Field.NAME, name)))
                                .model(),
                        bundle.data()));
    }

    /** By way of the model file, so that the copy holds just what an export would. */
    public UUID duplicate(Account person, UUID id) {
        String file = ModelFile.write(read(person, id));
        return addCopy(person, new Bundle(ModelFile.read(file.getBytes(StandardCharsets.UTF_8), "the copy"), Map.of()));
    }

    /** With the scenarios that the person can see. It is read from the database, and not evaluated. */
    public Model read(Account person, UUID id) {
        return transactions.read(() -> {
            Access rights = access.load(
                    id,
                    store.status(id)
                            .orElseThrow(WorkspaceException::noSuchModel)
                            .binned());
            rights.requireMember(person.id());
            return rights.visibleTo(person.id(), store.load(id).model());
        });
    }

    /** Those with the text in their name or description, last edited first. */
    public List<Listing> list(Account person, String search) {
        return matching(person, false, search);
    }

    /** Only those that the person owns. */
    public List<Listing> bin(Account person, String search) {
        return matching(person, true, search).stream()
                .filter(listing -> listing.role() == Role.OWNER)
                .toList();
    }

    public void moveToBin(Account person, UUID id) {
        asOwner(person, id, "delete it", rights -> store.setBinned(id, true));
    }

    public void restore(Account person, UUID id) {
        asOwner(person, id, "restore it", rights -> store.setBinned(id, false));
    }

    /** Only from the bin, so that one slip never destroys a model. */
    public void deleteForever(Account person, UUID id) {
        asOwner(person, id, "delete it", rights -> {
            if (!rights.binned()) {
                throw new ModelException("Move the model to the bin first.");
            }
            store.destroy(id);
        });
    }

    private void asOwner(Account person, UUID id, String action, Consumer<Access> work) {
        transactions.write(() -> {
            Access rights = access.load(
                    id,
                    store.lock(id).orElseThrow(WorkspaceException::noSuchModel).binned());
            rights.requireEvenInBin(person.id(), Role.OWNER, action);
            work.accept(rights);
            notices.send(new Notice.ModelChanged(id));
        });
    }

    private List<Listing> matching(Account person, boolean binned, String search) {
        String wanted = Names.key(search);
        return transactions.read(() -> {
            Map<UUID, Role> roles = access.rolesOf(person.id());
            return store.summaries(roles.keySet(), binned).stream()
                    .filter(model ->
                            Names.key(model.name() + "\n" + model.description()).contains(wanted))
                    .map(model -> new Listing(model, Objects.requireNonNull(roles.get(model.id()))))
                    .toList();
        });
    }
}
