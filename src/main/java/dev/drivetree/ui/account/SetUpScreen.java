package dev.drivetree.ui.account;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import dev.drivetree.ui.security.ReturnAddress;
import dev.drivetree.ui.security.SignInCookie;
import dev.drivetree.ui.security.Visitors;
import dev.drivetree.workspace.account.NewAccount;
import dev.drivetree.workspace.account.SetUp;

@Route("set-up")
@PageTitle("Set up · Drivetree")
@AnonymousAllowed
public final class SetUpScreen extends EntryScreen {
    private final transient SetUp setUp;
    private final transient Visitors visitors;
    private final transient SignInCookie cookie;

    public SetUpScreen(SetUp setUp, Visitors visitors, SignInCookie cookie) {
        this.setUp = setUp;
        this.visitors = visitors;
        this.cookie = cookie;
    }

    @Override
    void enter(BeforeEnterEvent event) {
        if (!setUp.isNeeded()) {
            event.forwardTo(SignInScreen.class, event.getLocation().getQueryParameters());
            return;
        }
        ReturnAddress next = ReturnAddress.of(event);
        TextField code = new TextField("Set-up code");
        code.setHelperText("It is in the server's log, and shows that this server is yours.");
        code.setAutocomplete(Autocomplete.OFF);
        TextField name = CredentialFields.displayName();
        TextField username = CredentialFields.username();
        PasswordField password = CredentialFields.newPassword("Password");
        Runnable create = () -> {
            NewAccount typed = new NewAccount(username.getValue(), name.getValue(), password.getValue());
            cookie.signIn(setUp.complete(typed, code.getValue(), visitors.current()), next);
        };
        Form form = new Form("Create the administrator", create, name, username, password);
        show(
                new H1("Welcome to Drivetree"),
                new Paragraph("The first account is the administrator's, and can invite everyone else."),
                form);
        if (setUp.asksForCode(visitors.current())) {
            setUp.logCode();
            form.addComponentAsFirst(code);
            code.focus();
        } else {
            name.focus();
        }
    }
}
