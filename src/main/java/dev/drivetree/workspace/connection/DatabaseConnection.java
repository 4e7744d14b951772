package dev.drivetree.workspace.connection;

import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.account.Account;
import java.util.Set;
import java.util.UUID;

/**
 * A connection as an administrator defines it. Administrators may always use it.
 *
 * @param people who else may, unless everyone does
 */
public record DatabaseConnection(UUID id, String name, Endpoint endpoint, boolean everyone, Set<UUID> people) {
    /** All that those who use it see of it. */
    public record Choice(UUID id, String name) {}

    public DatabaseConnection {
        name = Field.NAME.check(name);
        people = Set.copyOf(people);
    }

    boolean admits(Account person) {
        return person.active() && (person.administrator() || everyone || people.contains(person.id()));
    }
}
