package dev.drivetree.api;

import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.account.Account;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds what an address names. What is missing there is a 404, where in a body it would be a 400. */
final class Lookups {
    private Lookups() {}

    static <T> T inAddress(Supplier<T> find) {
        try {
            return find.get();
        } catch (WorkspaceException refused) {
            throw refused;
        } catch (ModelException missing) {
            throw new WorkspaceException(WorkspaceException.Reason.NOT_FOUND, String.valueOf(missing.getMessage()));
        }
    }

    static Account member(Membership sharing, String username) {
        return named(username, sharing.members().stream().map(Member::account))
                .orElseThrow(() ->
                        new ModelException("Nobody on it has the username \"" + Json.shortened(username) + "\"."));
    }

    static Optional<Account> named(String username, Stream<Account> people) {
        return people.filter(person -> person.username().equalsIgnoreCase(username))
                .findFirst();
    }
}
