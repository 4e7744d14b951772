package dev.drivetree.ui.account;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.ListRows;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.ui.security.OidcProvider;
import dev.drivetree.ui.security.ReturnAddress;
import dev.drivetree.ui.security.SingleSignOn;
import dev.drivetree.ui.security.Visitors;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.ApiTokens;
import dev.drivetree.workspace.account.Identities;
import dev.drivetree.workspace.account.Passwords;
import dev.drivetree.workspace.account.People;
import dev.drivetree.workspace.account.SignedIn;
import jakarta.annotation.security.PermitAll;

@Route(ScreenAddress.ACCOUNT)
@PageTitle("Your account · Drivetree")
@PermitAll
public final class AccountScreen extends Div implements BeforeEnterObserver {
    private final transient SignedIn signedIn;
    private final transient People people;
    private final transient Passwords passwords;
    private final transient ApiTokens tokens;
    private final transient Identities identities;
    private final transient SingleSignOn singleSignOn;
    private final transient Visitors visitors;
    private final Div connection = Html.div("dt-models");
    private TopBar bar = TopBar.withSections("account");

    public AccountScreen(
            SignedIn signedIn,
            People people,
            Passwords passwords,
            ApiTokens tokens,
            Identities identities,
            SingleSignOn singleSignOn,
            Visitors visitors) {
        this.signedIn = signedIn;
        this.people = people;
        this.passwords = passwords;
        this.tokens = tokens;
        this.identities = identities;
        this.singleSignOn = singleSignOn;
        this.visitors = visitors;
        setClassName("dt-screen");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Anchor back = new Anchor(".", "Back to models");
        back.setClassName("dt-button");
        Div column = Html.div("dt-column", Html.div("dt-title-row", new H1("Your account"), back));
        try {
            Account account = signedIn.account();
            column.add(Html.div("dt-account-cards", nameCard(account), passwordCard(account)));
            singleSignOn.provider().ifPresent(provider -> {
                showConnection(provider);
                column.add(Html.heading("Single sign-on"), connection);
            });
            column.add(new TokenList(signedIn, tokens));
        } catch (ModelException unavailable) {
            column.add(Html.span("dt-empty", String.valueOf(unavailable.getMessage())));
        }
        Main main = new Main(column);
        main.setClassName("dt-home");
        removeAll();
        add(bar, main);
        singleSignOn.takeRefusal().ifPresent(Toasts::error);
    }

    private Section nameCard(Account account) {
        TextField name = CredentialFields.displayName();
        name.setValue(account.displayName());
        name.setHelperText("What your teammates see. You sign in as " + account.username() + ".");
        Runnable rename = () -> {
            people.rename(signedIn.account(), name.getValue());
            TopBar withNewInitials = TopBar.withSections("account");
            replace(bar, withNewInitials);
            bar = withNewInitials;
            Toasts.info("Your name is saved.");
        };
        return new Section(new H2("Name"), new Form("Save name", rename, name));
    }

    private Section passwordCard(Account account) {
        if (!passwords.isSet(account)) {
            return new Section(
                    new H2("Password"),
                    new Paragraph(
                            "You use single sign-on and have no password. An administrator can send you a link that sets one."));
        }
        TextField username = CredentialFields.fixedUsername(account);
        username.addClassName("dt-hidden");
        PasswordField current = CredentialFields.currentPassword("Current password");
        PasswordField replacement = CredentialFields.newPassword("New password");
        Runnable change = () -> {
            passwords.change(signedIn.caller(), current.getValue(), replacement.getValue(), visitors.current());
            current.clear();
            replacement.clear();
            Toasts.info("Your password is changed, and you are signed out everywhere else.");
        };
        return new Section(new H2("Password"), new Form("Change password", change, username, current, replacement));
    }

    private void showConnection(OidcProvider provider) {
        connection.removeAll();
        if (identities.isConnected(signedIn.account(), provider.issuer())) {
            connection.add(ListRows.row(
                    "Connected", "You can sign in with " + provider.name() + ".", Buttons.plain("Disconnect", () -> {
                        identities.disconnect(signedIn.caller());
                        showConnection(provider);
                    })));
        } else {
            connection.add(ListRows.row(
                    "Not connected",
                    "Connect this account to sign in with " + provider.name() + ".",
                    Buttons.plain(
                            "Connect",
                            () -> singleSignOn.connect(
                                    signedIn.caller(), new ReturnAddress("/" + ScreenAddress.ACCOUNT)))));
        }
    }
}
