package dev.drivetree.workspace.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest extends AccountTestBase {
    private static final String DEAD = "Ask an administrator for a new one";

    private Account ada;

    @BeforeEach
    void createAda() {
        ada = administrator();
    }

    @Test
    void anInvitationMakesOneOrdinaryAccount() throws Exception {
        String secret = invitations.create(ada, "Bob").secret();

        assertThat(race(4, guest -> invitations.accept(secret, typed("guest" + guest))))
                .containsOnlyOnce("done");

        assertThat(accounts.all()).extracting(Account::administrator).containsExactly(true, false);
        assertThat(invitations.pending(ada)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ADA, Bob, long enough to use, is taken",
        "bob smith, Bob, long enough to use, A username is",
        "аda, Bob, long enough to use, A username is",
        "a1234567890123456789012345678901234567890123456789012345678901234, Bob, long enough to use, A username is",
        "bob, ' ', long enough to use, Enter a name",
        "bob, Bob, short, at least 10"
    })
    void aRefusalLeavesTheInvitationUsable(String username, String name, String password, String refusal) {
        String secret = invitations.create(ada, "Bob").secret();

        expectRefusal(refusal, () -> invitations.accept(secret, new NewAccount(username, name, password)));

        assertThat(ownerOf(invitations.accept(secret, typed("bob"))).username()).isEqualTo("bob");
    }

    @Test
    void anInvitationCanBeWithdrawnAndExpires() {
        String withdrawn = invitations.create(ada, "Bob").secret();
        String old = invitations.create(ada, "Cy").secret();

        invitations.withdraw(ada, invitations.inspect(withdrawn).id());
        expectRefusal(DEAD, () -> invitations.accept(withdrawn, typed("bob")));
        assertThat(invitations.pending(ada))
                .extracting(Invitations.Invitation::invitee)
                .containsExactly("Cy");

        CLOCK.advance(Invitations.LIFETIME);
        expectRefusal(DEAD, () -> invitations.accept(old, typed("cy")));
    }

    @Test
    void aResetWorksOnceEndsSessionsAndLiftsTheThrottle() throws Exception {
        Account bob = member("bob");
        Sessions.Started earlier = signIn("bob");
        race(Throttle.MOST_FOR_A_USERNAME, guess -> passwords.signIn("bob", "guess", REMOTE));
        expectRefusal("Too many", () -> signIn("bob"));
        String secret = resets.create(ada, bob.id()).secret();

        assertThat(race(3, visitor -> resets.complete(secret, OTHER_PASSWORD))).containsOnlyOnce("done");

        assertThat(sessions.resume(earlier.secret())).isEmpty();
        assertThat(ownerOf(passwords.signIn("bob", OTHER_PASSWORD, LOCAL))).isEqualTo(bob);
    }

    @Test
    void onlyTheNewestResetWorksAndItExpires() {
        String replaced = resets.create(ada, ada.id()).secret();
        String newest = resets.create(ada, ada.id()).secret();

        expectRefusal(DEAD, () -> resets.complete(replaced, OTHER_PASSWORD));
        assertThat(resets.inspect(newest)).isEqualTo(ada);
        CLOCK.advance(PasswordResets.LIFETIME);
        expectRefusal(DEAD, () -> resets.complete(newest, OTHER_PASSWORD));
    }

    @Test
    void linksEndWithTheirMakersRights() {
        Account bob = member("bob");
        people.setAdministrator(ada, bob.id(), true);
        String invitation = invitations.create(bob, "Friend").secret();
        String reset = resets.create(bob, ada.id()).secret();

        people.setAdministrator(ada, bob.id(), false);

        expectRefusal(DEAD, () -> invitations.inspect(invitation));
        expectRefusal(DEAD, () -> resets.inspect(reset));
    }

    @Test
    void theOperatorCanResetAnyoneAndIsRemindedOfTheUsernames() {
        expectRefusal("the administrators are: ada.", () -> resets.createForOperator("root"));

        assertThat(ownerOf(resets.complete(resets.createForOperator("Ada").secret(), OTHER_PASSWORD)))
                .isEqualTo(ada);
    }
}
