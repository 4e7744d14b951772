package dev.drivetree.workspace.access;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.account.Account;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

public record Member(Account account, Role role) {
    public static final Comparator<Member> BY_NAME = Comparator.comparing(
                    (Member member) -> member.account().displayName())
            .thenComparing(member -> member.account().username());

    /** The active people who are not among the members. */
    public static List<Account> outsiders(List<Account> everyone, List<Member> members) {
        Set<UUID> inside = members.stream().map(member -> member.account().id()).collect(Collectors.toSet());
        return everyone.stream()
                .filter(account -> account.active() && !inside.contains(account.id()))
                .toList();
    }

    public static void requireActive(Optional<Account> account) {
        if (account.filter(Account::active).isEmpty()) {
            throw new ModelException("There is no such person, or their account is deactivated.");
        }
    }

    /** @param thing what they are members of */
    public static void requireAnotherOwner(List<Member> members, UUID leaving, String thing) {
        List<UUID> owners = members.stream()
                .filter(member ->
                        member.role() == Role.OWNER && member.account().active())
                .map(member -> member.account().id())
                .toList();
        if (owners.equals(List.of(leaving))) {
            throw new ModelException("A " + thing + " needs an owner. Make someone else an owner first.");
        }
    }
}
