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
import dev.drivetree.workspace.account.PasswordResets;

@Route(PasswordResets.ROUTE + "/:secret")
@PageTitle("New password · Drivetree")
@AnonymousAllowed
public final class ResetScreen extends EntryScreen {
    private final transient PasswordResets resets;
    private final transient SignInCookie cookie;

    public ResetScreen(PasswordResets resets, SignInCookie cookie) {
        this.resets = resets;
        this.cookie = cookie;
    }

    @Override
    void enter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElseThrow();
        TextField username = CredentialFields.fixedUsername(resets.inspect(secret));
        PasswordField password = CredentialFields.newPassword("New password");
        Runnable reset = () -> cookie.signIn(resets.complete(secret, password.getValue()), ReturnAddress.HOME);
        show(
                new H1("Choose a new password"),
                new Paragraph("This signs you in here, and out everywhere else."),
                new Form("Set password", reset, username, password));
        password.focus();
    }
}
