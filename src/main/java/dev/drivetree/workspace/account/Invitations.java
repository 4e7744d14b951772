package dev.drivetree.workspace.account;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.storage.Transactions;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Links that each let one person make an account. */
@Service
public class Invitations {
    public static final String ROUTE = "join";

    static final Duration LIFETIME = Duration.ofDays(7);

    private static final String SELECT_OPEN = "select id, invitee, expires_at from invitation where expires_at > ? ";

    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountStore store;
    private final Sessions sessions;
    private final Clock clock;

    public record Invitation(UUID id, String invitee, Instant expiresAt) {}

    Invitations(
            JdbcClient jdbc,
            Transactions transactions,
            Accounts accounts,
            AccountStore store,
            Sessions sessions,
            Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.accounts = accounts;
        this.store = store;
        this.sessions = sessions;
        this.clock = clock;
    }

    public SecretLink create(Account actor, String invitee) {
        SecretLink link = new SecretLink(ROUTE, Secrets.random(), LIFETIME);
        store.exclusively(() -> {
            accounts.requireAdministrator(actor);
            jdbc.sql("delete from invitation where expires_at <= ?")
                    .param(now())
                    .update();
            jdbc.sql("insert into invitation (id, secret_hash, invitee, made_by, expires_at) values (?, ?, ?, ?, ?)")
                    .params(
                            UUID.randomUUID(),
                            Secrets.hash(link.secret()),
                            AccountNames.label(invitee),
                            actor.id(),
                            Timestamp.from(clock.instant().plus(LIFETIME)))
                    .update();
        });
        return link;
    }

    public List<Invitation> pending(Account actor) {
        accounts.requireAdministrator(actor);
        return transactions.read(() -> jdbc.sql(SELECT_OPEN + "order by expires_at")
                .param(now())
                .query(Invitation.class)
                .list());
    }

    public void withdraw(Account actor, UUID invitation) {
        store.exclusively(() -> {
            accounts.requireAdministrator(actor);
            if (!delete(invitation)) {
                throw new ModelException("That invitation has already been used or withdrawn.");
            }
        });
    }

    /** Refuses a link that no longer works, and does not use it up. */
    public Invitation inspect(String secret) {
        return transactions
                .read(() -> jdbc.sql(SELECT_OPEN + "and secret_hash = ?")
                        .params(now(), Secrets.hash(secret))
                        .query(Invitation.class)
                        .optional())
                .orElseThrow(
                        () -> new ModelException(
                                "This invitation has been used or withdrawn, or has expired. Ask an administrator for a new one."));
    }

    public Sessions.Started accept(String secret, NewAccount typed) {
        inspect(secret);
        String hash = PasswordHashes.ofNew(typed.password());
        return store.exclusively(() -> {
            useUp(secret);
            UUID id = store.create(typed.username(), typed.displayName()).id();
            store.setPasswordHash(id, hash);
            return sessions.start(id);
        });
    }

    void useUp(String secret) {
        delete(inspect(secret).id());
    }

    void withdrawAllMadeBy(UUID account) {
        jdbc.sql("delete from invitation where made_by = ?").param(account).update();
    }

    private boolean delete(UUID invitation) {
        return jdbc.sql("delete from invitation where id = ?").param(invitation).update() > 0;
    }

    private Timestamp now() {
        return Timestamp.from(clock.instant());
    }
}
