package dev.drivetree.workspace.data;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.util.List;
import java.util.UUID;

/** Who is on a datasource. Viewers read it and use it in models, editors load into it, and owners share and delete it. */
public final class DataSharing implements Membership {
    private final DataStores stores;
    private final Account person;
    private final UUID id;

    DataSharing(DataStores stores, Account person, UUID id) {
        this.stores = stores;
        this.person = person;
        this.id = id;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.VIEWER, Role.EDITOR, Role.OWNER);
    }

    @Override
    public List<Member> members() {
        return stores.transactions().read(() -> {
            stores.access().require(person, id, Role.VIEWER, "open it");
            return stored();
        });
    }

    @Override
    public List<Account> candidates() {
        return stores.transactions().read(() -> {
            stores.access().require(person, id, Role.OWNER, "share it");
            return Member.outsiders(stores.accounts().all(), stored());
        });
    }

    @Override
    public void setRole(UUID member, Role role) {
        stores.transactions().write(() -> {
            stores.access().toChange(person, id, Role.OWNER, "share it");
            if (!roles().contains(role)) {
                throw new ModelException("A datasource has viewers, editors and owners, but no planners.");
            }
            Member.requireActive(stores.accounts().find(member));
            if (role != Role.OWNER) {
                Member.requireAnotherOwner(stored(), member, "datasource");
            }
            stores.members().save(new DataMemberRow(id, member, role));
            stores.changed(id);
        });
    }

    @Override
    public void remove(UUID member) {
        stores.transactions().write(() -> {
            stores.access()
                    .toChange(person, id, member.equals(person.id()) ? Role.VIEWER : Role.OWNER, "remove people");
            Member.requireAnotherOwner(stored(), member, "datasource");
            stores.members().deleteById(new DataMemberRow.Key(id, member));
            stores.changed(id);
        });
    }

    private List<Member> stored() {
        return stores.members().findByKeyDatasourceId(id).stream()
                .map(row ->
                        new Member(stores.accounts().find(row.key().accountId()).orElseThrow(), row.role()))
                .sorted(Member.BY_NAME)
                .toList();
    }
}
