package dev.drivetree.workspace.account;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.storage.Transactions;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Tokens with which a person's scripts act as that person. */
@Service
public class ApiTokens {
    // Lets a person, or a secret scanner, tell what a stray token is for.
    private static final String PREFIX = "dt_";
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Accounts accounts;
    private final Clock clock;

    public record Token(
            UUID id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    ApiTokens(JdbcClient jdbc, Transactions transactions, Accounts accounts, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.accounts = accounts;
        this.clock = clock;
    }

    /** Returns the token itself, which cannot be had again. */
    public String create(Account owner, String name) {
        String secret = PREFIX + Secrets.random();
        transactions.write(() -> {
            accounts.requireActive(owner.id());
            jdbc.sql("insert into api_token (id, secret_hash, account_id, name, created_at) values (?, ?, ?, ?, ?)")
                    .params(
                            UUID.randomUUID(),
                            Secrets.hash(secret),
                            owner.id(),
                            AccountNames.label(name),
                            Timestamp.from(clock.instant()))
                    .update();
        });
        return secret;
    }

    /** Newest first. */
    public List<Token> list(Account owner) {
        return transactions.read(() -> jdbc.sql(
                        "select id, name, created_at, last_used_at from api_token where account_id = ? order by created_at desc")
                .param(accounts.requireActive(owner.id()).id())
                .query(Token.class)
                .list());
    }

    public void revoke(Account owner, UUID token) {
        int revoked = transactions.write(() -> jdbc.sql("delete from api_token where id = ? and account_id = ?")
                .params(token, accounts.requireActive(owner.id()).id())
                .update());
        if (revoked == 0) {
            throw new ModelException("You have no such token. It may have been revoked already.");
        }
    }

    /** The token's owner, if the token stands and the owner is active. */
    public Optional<Account> authenticate(String secret) {
        String hash = Secrets.hash(secret);
        return transactions.write(() -> {
            Optional<Account> owner =
                    accounts.where("active and id = (select account_id from api_token where secret_hash = ?)", hash);
            if (owner.isPresent()) {
                noteUse(hash);
            }
            return owner;
        });
    }

    /** Only now and then, so that a busy script does not wait for the disk on every request. */
    private void noteUse(String hash) {
        Instant now = clock.instant();
        jdbc.sql(
                        "update api_token set last_used_at = ? where secret_hash = ? and (last_used_at is null or last_used_at <= ?)")
                .params(Timestamp.from(now), hash, Timestamp.from(now.minus(LAST_USE_PRECISION)))
                .update();
    }
}
