package dev.drivetree.workspace.access;

import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.AccountCreated;
import dev.drivetree.workspace.account.Accounts;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Stores members and audiences, and checks nothing. Every method must be called inside a transaction. */
@Component
public class AccessStore {
    private final MemberRows members;
    private final AudienceRows audiences;
    private final Accounts accounts;

    AccessStore(MemberRows members, AudienceRows audiences, Accounts accounts) {
        this.members = members;
        this.audiences = audiences;
        this.accounts = accounts;
    }

    public Access load(UUID model, boolean binned) {
        List<Member> found = members.findByKeyModelId(model).stream()
                .map(row -> new Member(accounts.find(row.key().accountId()).orElseThrow(), row.role()))
                .sorted(Member.BY_NAME)
                .toList();
        Map<Long, Audience> byLayer = audiences.findByKeyModelId(model).stream()
                .collect(Collectors.toMap(AudienceRow::layer, AudienceRow::audience));
        return new Access(found, byLayer, binned);
    }

    /** By model. A deactivated person has none. */
    public Map<UUID, Role> rolesOf(UUID person) {
        return accounts.find(person).filter(Account::active).stream()
                .flatMap(active -> members.findByKeyAccountId(person).stream())
                .collect(Collectors.toMap(row -> row.key().modelId(), MemberRow::role));
    }

    public void setRole(UUID model, UUID person, Role role) {
        members.save(new MemberRow(new MemberRow.Key(model, person), role));
    }

    /** What was shared with them by name is not handed back if they return. */
    public void removeMember(UUID model, UUID person) {
        members.deleteById(new MemberRow.Key(model, person));
        audiences.removeReader(model, person);
    }

    public void setAudience(UUID model, long layer, Audience audience) {
        audiences.save(new AudienceRow(new AudienceRow.Key(model, layer), audience));
    }

    /** A database from before there were accounts has models that belong to nobody. */
    @EventListener
    void adoptOwnerlessModels(AccountCreated event) {
        if (event.account().administrator()) {
            members.adoptOwnerless(event.account().id());
        }
    }
}
