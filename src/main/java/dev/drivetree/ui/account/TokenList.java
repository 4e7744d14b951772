package dev.drivetree.ui.account;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.ListRows;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.workspace.account.ApiTokens;
import dev.drivetree.workspace.account.SignedIn;
import java.time.Instant;

/** The signed-in person's API tokens. */
final class TokenList extends Div {
    private final transient SignedIn signedIn;
    private final transient ApiTokens tokens;
    private final Div list = Html.div("dt-models");

    TokenList(SignedIn signedIn, ApiTokens tokens) {
        this.signedIn = signedIn;
        this.tokens = tokens;
        add(
                Html.div("dt-section-title", Html.heading("API tokens"), Buttons.plain("New token", this::askForName)),
                list);
        refresh();
    }

    private void refresh() {
        ListRows.fill(
                list,
                tokens.list(signedIn.account()).stream().map(this::row).toList(),
                "No tokens. A token lets a script use the API as you.");
    }

    private Div row(ApiTokens.Token token) {
        Instant lastUse = token.lastUsedAt();
        Span detail = new Span(new Text("Made "), new LocalTimeLabel(token.createdAt()), new Text(" · "));
        detail.add(
                lastUse == null
                        ? new Text("Never used")
                        : new Span(new Text("Last used "), new LocalTimeLabel(lastUse)));
        return ListRows.row(token.name(), detail, ListRows.action("Revoke", token.name(), () -> askToRevoke(token)));
    }

    private void askForName() {
        TextField name = new TextField("Token name", "What will use it");
        name.setAutofocus(true);
        new FormDialog("New API token", name)
                .open(
                        "Create",
                        () -> {
                            SecretDialog.showToken(tokens.create(signedIn.account(), name.getValue()));
                            refresh();
                        },
                        name);
    }

    private void askToRevoke(ApiTokens.Token token) {
        new FormDialog(
                        "Revoke " + token.name() + "?",
                        new Paragraph("Scripts that use it will be refused from now on."))
                .confirm("Revoke", () -> {
                    tokens.revoke(signedIn.account(), token.id());
                    refresh();
                });
    }
}
