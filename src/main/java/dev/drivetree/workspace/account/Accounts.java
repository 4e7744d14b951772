package dev.drivetree.workspace.account;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.storage.Transactions;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Looks people up, inside a transaction or outside one. */
@Service
public class Accounts {
    private static final String SELECT = "select id, username, display_name, administrator, active from account ";

    private final JdbcClient jdbc;
    private final Transactions transactions;

    Accounts(JdbcClient jdbc, Transactions transactions) {
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    public Optional<Account> find(UUID id) {
        return where("id = ?", id);
    }

    /** Ignores case. */
    public Optional<Account> findByUsername(String username) {
        String name = username.strip();
        return AccountNames.isUsername(name)
                ? where("lower(username collate \"C\") = ?", name.toLowerCase(Locale.ROOT))
                : Optional.empty();
    }

    /** By display name, with the deactivated ones. */
    public List<Account> all() {
        return transactions.read(() -> jdbc.sql(SELECT).query(Account.class).list()).stream()
                .sorted(Comparator.comparing(Account::displayName, Collator.getInstance(Locale.ROOT))
                        .thenComparing(Account::username))
                .toList();
    }

    Optional<Account> where(String condition, Object... parameters) {
        return transactions.read(() -> jdbc.sql(SELECT + "where " + condition)
                .params(parameters)
                .query(Account.class)
                .optional());
    }

    Account require(UUID id) {
        return find(id).orElseThrow(() -> new ModelException("There is no such account."));
    }

    Account requireActive(UUID id) {
        Account account = require(id);
        if (!account.active()) {
            throw new ModelException("The account " + account.username() + " is deactivated.");
        }
        return account;
    }

    /** For the person who asks, as they are stored now. */
    public Account requireStillActive(Account actor) {
        return find(actor.id())
                .filter(Account::active)
                .orElseThrow(() -> WorkspaceException.forbidden("Your account is deactivated."));
    }

    public void requireAdministrator(Account actor) {
        if (!requireStillActive(actor).administrator()) {
            throw WorkspaceException.forbidden("Only an administrator can do that.");
        }
    }
}
