package dev.drivetree.workspace.access;

import dev.drivetree.workspace.account.Account;
import java.util.List;
import java.util.UUID;

/** The people on a model or a datasource, as one of them may see and change them. */
public interface Membership {
    List<Role> roles();

    List<Member> members();

    /** The people that an owner could add. */
    List<Account> candidates();

    void setRole(UUID member, Role role);

    /** Anyone may remove themselves. */
    void remove(UUID member);
}
