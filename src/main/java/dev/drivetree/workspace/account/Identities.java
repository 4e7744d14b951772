package dev.drivetree.workspace.account;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.Variables;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** Decides which account, if any, an identity from single sign-on gets. */
@Service
public class Identities {
    private static final int LONGEST_SUGGESTED_USERNAME = 56;

    private final Accounts accounts;
    private final AccountStore store;
    private final Sessions sessions;
    private final Invitations invitations;
    private final SetUp setUp;
    private final boolean anyoneMayJoin;

    Identities(
            Accounts accounts,
            AccountStore store,
            Sessions sessions,
            Invitations invitations,
            SetUp setUp,
            Variables variables) {
        this.accounts = accounts;
        this.store = store;
        this.sessions = sessions;
        this.invitations = invitations;
        this.setUp = setUp;
        String admit = variables.get("DRIVETREE_OIDC_ADMIT").orElse("invited");
        if (!Set.of("invited", "anyone").contains(admit)) {
            throw new ModelException("DRIVETREE_OIDC_ADMIT must be 'invited' or 'anyone', not '" + admit + "'.");
        }
        this.anyoneMayJoin = admit.equals("anyone");
    }

    public Sessions.Started signIn(Identity identity) {
        return store.exclusively(() -> sessions.start(
                owner(identity).orElseGet(() -> admitStranger(identity)).id()));
    }

    /** Someone who already has an account is signed in to it, and the invitation stays unused. */
    public Sessions.Started join(String invitationSecret, Identity identity) {
        return store.exclusively(() -> {
            Account account = owner(identity).orElseGet(() -> {
                invitations.useUp(invitationSecret);
                return create(identity);
            });
            return sessions.start(account.id());
        });
    }

    public void connect(Caller caller, Identity identity) {
        store.exclusively(() -> {
            UUID id = sessions.require(caller).id();
            if (owner(identity).filter(owner -> !owner.id().equals(id)).isPresent()) {
                throw new ModelException("That identity is already connected to another account.");
            }
            store.setIdentity(id, identity.issuer(), identity.subject());
        });
    }

    public void disconnect(Caller caller) {
        store.exclusively(() -> {
            UUID id = sessions.require(caller).id();
            if (store.passwordHash(id).isEmpty()) {
                throw new ModelException(
                        "You have no password, so you could not sign in again. Ask an administrator for a reset link first.");
            }
            store.clearIdentity(id);
        });
    }

    public boolean isConnected(Account account, String issuer) {
        return accounts.where("id = ? and oidc_issuer = ?", account.id(), issuer)
                .isPresent();
    }

    private Optional<Account> owner(Identity identity) {
        return accounts.where("oidc_issuer = ? and oidc_subject = ?", identity.issuer(), identity.subject());
    }

    private Account admitStranger(Identity identity) {
        if (!anyoneMayJoin || setUp.isNeeded()) {
            throw new ModelException("No account here is connected to that identity. Ask an administrator for an"
                    + " invitation, or sign in with your password and connect it under Your account.");
        }
        return create(identity);
    }

    private Account create(Identity identity) {
        String suggested = identity.username().strip();
        boolean usable = AccountNames.isUsername(suggested) && suggested.length() <= LONGEST_SUGGESTED_USERNAME;
        String username = store.freeUsername(usable ? suggested : "person");
        String name = AccountNames.oneLine(identity.displayName())
                .replaceFirst("^(.{" + AccountNames.LONGEST_LABEL + "}).+", "$1");
        Account account = store.create(username, name.isEmpty() ? username : name);
        store.setIdentity(account.id(), identity.issuer(), identity.subject());
        return account;
    }
}
