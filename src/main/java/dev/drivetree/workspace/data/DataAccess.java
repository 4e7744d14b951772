package dev.drivetree.workspace.data;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Accounts;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Who may do what with a datasource. It is the only place that decides. Every method needs a transaction. */
@Component
class DataAccess {
    private final DatasourceRows datasources;
    private final DataMemberRows members;
    private final Accounts accounts;

    DataAccess(DatasourceRows datasources, DataMemberRows members, Accounts accounts) {
        this.datasources = datasources;
        this.members = members;
        this.accounts = accounts;
    }

    boolean isActive(UUID person) {
        return accounts.find(person).filter(Account::active).isPresent();
    }

    /** A deactivated person has none. */
    Optional<Role> roleOf(UUID person, UUID datasource) {
        return members.findById(new DataMemberRow.Key(datasource, person))
                .filter(member -> isActive(person))
                .map(DataMemberRow::role);
    }

    DatasourceRow toRead(Account person, UUID id) {
        require(person, id, Role.VIEWER, "open it");
        return datasources.findById(id).orElseThrow(DataAccess::noSuchDatasource);
    }

    /**
     * Locks it against every other writer, and then checks.
     *
     * @param action completes "you cannot …"
     */
    DatasourceRow toChange(Account person, UUID id, Role least, String action) {
        DatasourceRow row = datasources.findLockedById(id).orElseThrow(DataAccess::noSuchDatasource);
        require(person, id, least, action);
        return row;
    }

    void require(Account person, UUID id, Role least, String action) {
        Role role = roleOf(person.id(), id).orElseThrow(DataAccess::noSuchDatasource);
        if (!role.includes(least)) {
            throw WorkspaceException.forbidden(role.refusal("datasource", action, least));
        }
    }

    static DatasourceRow outsideTheBin(DatasourceRow row) {
        if (row.isBinned()) {
            throw new ModelException(
                    "The datasource " + row.name() + " is in the bin. Its owner can restore it, under Data.");
        }
        return row;
    }

    private static WorkspaceException noSuchDatasource() {
        return new WorkspaceException(
                WorkspaceException.Reason.NOT_FOUND,
                "There is no such datasource. It may have been deleted, or not be shared with you.");
    }
}
