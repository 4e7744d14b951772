package dev.drivetree.workspace.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.workspace.WorkspaceException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.event.ApplicationEvents;

class PeopleTest extends AccountTestBase {
    private Account ada;
    private Account bob;

    @BeforeEach
    void createAdaAndBob() {
        ada = administrator();
        bob = member("bob");
    }

    @Test
    void onlyAnActiveAdministratorManagesPeopleWhateverTheCallerClaims() {
        UUID invitation =
                invitations.inspect(invitations.create(ada, "Cy").secret()).id();
        Account claimed = new Account(bob.id(), "bob", "bob", true, true);
        List<Runnable> actions = List.of(
                () -> invitations.create(claimed, "Friend"),
                () -> invitations.pending(claimed),
                () -> invitations.withdraw(claimed, invitation),
                () -> resets.create(claimed, ada.id()),
                () -> people.setActive(claimed, bob.id(), true),
                () -> people.setAdministrator(claimed, bob.id(), true));

        actions.forEach(action -> expectForbidden("Only an administrator", action));
        people.setAdministrator(ada, bob.id(), true);
        people.setActive(ada, bob.id(), false);
        actions.forEach(action -> expectForbidden("deactivated", action));
    }

    @Test
    void deactivationStopsEveryWayInAndReactivationRestoresPasswordAndTokens(ApplicationEvents events) {
        Sessions.Started session = signIn("bob");
        String token = tokens.create(bob, "Script");
        String reset = resets.create(ada, bob.id()).secret();
        events.clear();

        people.setActive(ada, bob.id(), false);
        assertThat(events.stream(AccountChanged.class)).containsExactly(new AccountChanged(bob.id()));
        assertThat(sessions.resume(session.secret())).isEmpty();
        assertThat(tokens.authenticate(token)).isEmpty();
        expectRefusal("deactivated", () -> signIn("bob"));
        expectRefusal("is wrong", () -> passwords.signIn("bob", "a guess", LOCAL));
        expectRefusal("deactivated", () -> tokens.create(bob, "Another"));
        expectRefusal("deactivated", () -> resets.create(ada, bob.id()));

        people.setActive(ada, bob.id(), true);
        assertThat(sessions.resume(session.secret())).isEmpty();
        expectRefusal("used or replaced", () -> resets.inspect(reset));
        assertThat(tokens.authenticate(token)).contains(ownerOf(signIn("bob")));
    }

    @Test
    void theLastActiveAdministratorStays() {
        people.setAdministrator(ada, bob.id(), true);
        people.setActive(ada, bob.id(), false);

        expectRefusal("only active administrator", () -> people.setActive(ada, ada.id(), false));
        expectRefusal("only active administrator", () -> people.setAdministrator(ada, ada.id(), false));
    }

    @Test
    void twoAdministratorsCannotBothStepDown() throws Exception {
        people.setAdministrator(ada, bob.id(), true);
        List<Account> both = List.of(ada, bob);

        assertThat(race(
                        2,
                        one -> people.setAdministrator(
                                both.get(one), both.get(one).id(), false)))
                .containsOnlyOnce("done");
    }

    @Test
    void aNameIsOneLineAndDecidesTheOrder(ApplicationEvents events) {
        events.clear();
        people.rename(bob, "  Äbel\n\0Tasman ");

        assertThat(accounts.all()).extracting(Account::displayName).containsExactly("Äbel Tasman", "ada");
        assertThat(events.stream(AccountChanged.class)).containsExactly(new AccountChanged(bob.id()));
        expectRefusal("up to 80", () -> people.rename(bob, "x".repeat(81)));
    }

    private static void expectForbidden(String words, Runnable action) {
        assertThatThrownBy(action::run)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        WorkspaceException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(WorkspaceException.Reason.FORBIDDEN));
    }
}
