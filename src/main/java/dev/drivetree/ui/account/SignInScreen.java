package dev.drivetree.ui.account;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.security.ReturnAddress;
import dev.drivetree.ui.security.SignInCookie;
import dev.drivetree.ui.security.SingleSignOn;
import dev.drivetree.ui.security.Visitors;
import dev.drivetree.workspace.account.Passwords;
import dev.drivetree.workspace.account.SetUp;
import dev.drivetree.workspace.account.SignedIn;

@Route(ReturnAddress.SIGN_IN)
@PageTitle("Sign in · Drivetree")
@AnonymousAllowed
public final class SignInScreen extends EntryScreen {
    private final transient SetUp setUp;
    private final transient SignedIn signedIn;
    private final transient Passwords passwords;
    private final transient Visitors visitors;
    private final transient SignInCookie cookie;
    private final transient SingleSignOn singleSignOn;

    public SignInScreen(
            SetUp setUp,
            SignedIn signedIn,
            Passwords passwords,
            Visitors visitors,
            SignInCookie cookie,
            SingleSignOn singleSignOn) {
        this.setUp = setUp;
        this.signedIn = signedIn;
        this.passwords = passwords;
        this.visitors = visitors;
        this.cookie = cookie;
        this.singleSignOn = singleSignOn;
    }

    @Override
    void enter(BeforeEnterEvent event) {
        ReturnAddress next = ReturnAddress.of(event);
        if (setUp.isNeeded()) {
            event.forwardTo(SetUpScreen.class, event.getLocation().getQueryParameters());
            return;
        }
        if (signedIn.find().isPresent()) {
            event.getUI().getPage().executeJs("location.replace($0)", next.path());
            return;
        }
        TextField username = CredentialFields.username();
        PasswordField password = CredentialFields.currentPassword("Password");
        Form form = new Form(
                "Sign in",
                () -> cookie.signIn(
                        passwords.signIn(username.getValue(), password.getValue(), visitors.current()), next),
                username,
                password);
        show(new H1("Sign in"), form);
        offer(singleSignOn, "Sign in", () -> singleSignOn.signIn(next), form);
        show(Html.span("dt-hint", "No account, or forgot your password? An administrator can send you a link."));
        username.focus();
    }
}
