package dev.drivetree.ui.account;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import dev.drivetree.ui.security.ReturnAddress;
import dev.drivetree.ui.security.SignInCookie;
import dev.drivetree.ui.security.SingleSignOn;
import dev.drivetree.workspace.account.Invitations;
import dev.drivetree.workspace.account.NewAccount;

@Route(Invitations.ROUTE + "/:secret")
@PageTitle("Join · Drivetree")
@AnonymousAllowed
public final class JoinScreen extends EntryScreen {
    private final transient Invitations invitations;
    private final transient SignInCookie cookie;
    private final transient SingleSignOn singleSignOn;

    public JoinScreen(Invitations invitations, SignInCookie cookie, SingleSignOn singleSignOn) {
        this.invitations = invitations;
        this.cookie = cookie;
        this.singleSignOn = singleSignOn;
    }

    @Override
    void enter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElseThrow();
        TextField name = CredentialFields.displayName();
        name.setValue(invitations.inspect(secret).invitee());
        TextField username = CredentialFields.username();
        PasswordField password = CredentialFields.newPassword("Password");
        Runnable accept = () -> {
            NewAccount typed = new NewAccount(username.getValue(), name.getValue(), password.getValue());
            cookie.signIn(invitations.accept(secret, typed), ReturnAddress.HOME);
        };
        Form form = new Form("Create account", accept, name, username, password);
        show(new H1("Join Drivetree"), new Paragraph("You are invited to make an account here."), form);
        offer(singleSignOn, "Join", () -> singleSignOn.join(secret), form);
        username.focus();
    }
}
