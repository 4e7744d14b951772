package dev.drivetree.ui.account;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.ListRows;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.account.Invitations;
import dev.drivetree.workspace.account.PasswordResets;
import dev.drivetree.workspace.account.People;
import dev.drivetree.workspace.account.SecretLink;
import dev.drivetree.workspace.account.SignedIn;
import jakarta.annotation.security.PermitAll;

@Route(ScreenAddress.PEOPLE)
@PageTitle("People · Drivetree")
@PermitAll
public final class PeopleScreen extends Div implements BeforeEnterObserver {
    private final transient SignedIn signedIn;
    private final transient Accounts accounts;
    private final transient People people;
    private final transient Invitations invitations;
    private final transient PasswordResets resets;
    private final Div everyone = Html.div("dt-models");
    private final Div invited = Html.div("dt-models");
    private final NativeButton invite = Buttons.primary("Invite someone", this::askWhomToInvite);
    private final Div lists = new Div(everyone, Html.heading("Open invitations"), invited);
    private final Span refusal = Html.span("dt-empty", "");

    public PeopleScreen(
            SignedIn signedIn, Accounts accounts, People people, Invitations invitations, PasswordResets resets) {
        this.signedIn = signedIn;
        this.accounts = accounts;
        this.people = people;
        this.invitations = invitations;
        this.resets = resets;
        setClassName("dt-screen");
        Anchor back = new Anchor(".", "Back to models");
        back.setClassName("dt-button");
        Main main = Html.columnPage(Html.div("dt-title-row", new H1("People"), back, invite), lists, refusal);
        add(TopBar.withSections("people"), main);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        refresh();
    }

    private void refresh() {
        try {
            Account me = signedIn.account();
            if (!me.administrator()) {
                showRefusal("Only an administrator can manage people.");
                return;
            }
            ListRows.fill(
                    invited, invitations.pending(me).stream().map(this::row).toList(), "Nobody is waiting to join.");
            everyone.removeAll();
            accounts.all().forEach(account -> everyone.add(row(account, me)));
            showRefusal("");
        } catch (ModelException refused) {
            showRefusal(String.valueOf(refused.getMessage()));
        }
    }

    private void showRefusal(String reason) {
        refusal.setText(reason);
        refusal.setVisible(!reason.isEmpty());
        lists.setVisible(reason.isEmpty());
        invite.setVisible(reason.isEmpty());
    }

    private Div row(Account account, Account me) {
        String who = account.username();
        Div row = ListRows.row(account.displayName(), who + (account.id().equals(me.id()) ? " · you" : ""));
        if (!account.active()) {
            row.add(
                    Html.span("dt-tag", "Deactivated"),
                    ListRows.action("Reactivate", who, () -> setActive(account, true)));
            return row;
        }
        if (account.administrator()) {
            row.add(Html.span("dt-tag dt-tag-accent", "Administrator"));
        }
        NativeButton rights = ListRows.action(
                account.administrator() ? "Remove administrator" : "Make administrator",
                who,
                () -> askToChangeRights(account));
        rights.addClassName("dt-rights");
        row.add(
                rights,
                ListRows.action("Reset password", who, () -> showResetLink(account)),
                ListRows.action("Deactivate", who, () -> askToDeactivate(account)));
        return row;
    }

    private Div row(Invitations.Invitation invitation) {
        return ListRows.row(
                invitation.invitee(),
                new Span(new Text("Expires "), new LocalTimeLabel(invitation.expiresAt())),
                ListRows.action("Withdraw", invitation.invitee(), () -> {
                    try {
                        invitations.withdraw(signedIn.account(), invitation.id());
                    } finally {
                        refresh();
                    }
                }));
    }

    private void askWhomToInvite() {
        TextField name = new TextField("Their name");
        name.setAutofocus(true);
        new FormDialog(
                        "Invite someone",
                        name,
                        Html.span("dt-hint", "You get a link to send them. Drivetree sends no mail."))
                .open(
                        "Create link",
                        () -> {
                            SecretLink link = invitations.create(signedIn.account(), name.getValue());
                            SecretDialog.showLink(
                                    "Invitation for " + name.getValue(),
                                    "Whoever opens this link can make an account.",
                                    link);
                            refresh();
                        },
                        name);
    }

    private void showResetLink(Account account) {
        SecretDialog.showLink(
                "Password reset for " + account.displayName(),
                "Whoever opens this link can set the password of " + account.username() + ".",
                resets.create(signedIn.account(), account.id()));
    }

    private void askToChangeRights(Account account) {
        Runnable change = () -> {
            people.setAdministrator(signedIn.account(), account.id(), !account.administrator());
            refresh();
        };
        if (account.administrator()) {
            new FormDialog(
                            "Remove " + account.displayName() + " as an administrator?",
                            new Paragraph("The account stays. Invitations and reset links that it made stop working."))
                    .confirm("Remove", change);
        } else {
            new FormDialog(
                            "Make " + account.displayName() + " an administrator?",
                            new Paragraph(
                                    "An administrator can invite and deactivate people, and reset anyone's password."))
                    .open("Make administrator", change);
        }
    }

    private void askToDeactivate(Account account) {
        new FormDialog(
                        "Deactivate " + account.displayName() + "?",
                        new Paragraph(
                                "They are signed out at once, and their API tokens stop working. Their work stays, and you can reactivate them."))
                .confirm("Deactivate", () -> setActive(account, false));
    }

    private void setActive(Account account, boolean active) {
        people.setActive(signedIn.account(), account.id(), active);
        refresh();
    }
}
