package dev.drivetree.workspace.account;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.storage.Transactions;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Changes accounts, and says so. Every change must be made inside {@link #exclusively}. */
@Component
class AccountStore {
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Accounts accounts;
    private final ApplicationEventPublisher events;

    AccountStore(JdbcClient jdbc, Transactions transactions, Accounts accounts, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.accounts = accounts;
        this.events = events;
    }

    /** A transaction that no other such one overlaps, on any server, so what it has checked stays true. */
    <T> T exclusively(Supplier<T> work) {
        return transactions.write(() -> {
            jdbc.sql("select pg_advisory_xact_lock(hashtext('drivetree accounts'))")
                    .query()
                    .singleRow();
            return work.get();
        });
    }

    void exclusively(Runnable work) {
        exclusively(() -> {
            work.run();
            return true;
        });
    }

    Optional<Account> founder() {
        return accounts.where("founder");
    }

    Account createFounder(String username, String displayName) {
        return insert(username, displayName, true);
    }

    Account create(String username, String displayName) {
        return insert(username, displayName, false);
    }

    /** The wanted username, with a number after it if it is taken. */
    String freeUsername(String wanted) {
        String username = wanted;
        for (int number = 2; accounts.findByUsername(username).isPresent(); number++) {
            username = wanted + number;
        }
        return username;
    }

    Optional<String> passwordHash(UUID id) {
        return transactions.read(
                () -> jdbc.sql("select password_hash from account where id = ? and password_hash is not null")
                        .param(id)
                        .query(String.class)
                        .optional());
    }

    /** A reset link that is still out would undo this, so it goes. */
    void setPasswordHash(UUID id, String hash) {
        jdbc.sql("delete from password_reset where account_id = ?").param(id).update();
        update(id, "password_hash = ?", hash);
    }

    void setUsername(UUID id, String username) {
        update(id, "username = ?", requireFree(username, id));
    }

    void setDisplayName(UUID id, String displayName) {
        update(id, "display_name = ?", AccountNames.label(displayName));
    }

    void setActive(UUID id, boolean active) {
        update(id, "active = ?", active);
    }

    void setAdministrator(UUID id, boolean administrator) {
        update(id, "administrator = ?", administrator);
    }

    void setIdentity(UUID id, String issuer, String subject) {
        update(id, "oidc_issuer = ?, oidc_subject = ?", issuer, subject);
    }

    void clearIdentity(UUID id) {
        update(id, "oidc_issuer = null, oidc_subject = null");
    }

    private Account insert(String username, String displayName, boolean founder) {
        UUID id = UUID.randomUUID();
        Account account = new Account(id, requireFree(username, id), AccountNames.label(displayName), founder, true);
        jdbc.sql(
                        "insert into account (id, username, display_name, administrator, founder, active) values (?, ?, ?, ?, ?, true)")
                .params(id, account.username(), account.displayName(), founder, founder)
                .update();
        events.publishEvent(new AccountCreated(account));
        return account;
    }

    private void update(UUID id, String assignments, Object... values) {
        jdbc.sql("update account set " + assignments + " where id = ?")
                .params(values)
                .param(id)
                .update();
        events.publishEvent(new AccountChanged(id));
    }

    private String requireFree(String typed, UUID owner) {
        String username = AccountNames.username(typed);
        if (accounts.findByUsername(username)
                .filter(other -> !other.id().equals(owner))
                .isPresent()) {
            throw new ModelException("The username " + username + " is taken. Choose another.");
        }
        return username;
    }
}
