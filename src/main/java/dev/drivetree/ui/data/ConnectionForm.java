package dev.drivetree.ui.data;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.connection.Connections;
import dev.drivetree.workspace.connection.DatabaseConnection;
import dev.drivetree.workspace.connection.Endpoint;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dialog for one connection. The secret is chosen from a list of names, so there is nowhere to type a password. */
final class ConnectionForm {
    private final Connections connections;
    private final SignedIn signedIn;
    private final UUID id;
    private final String title;
    private final TextField name = new TextField("Name");
    private final TextField host = new TextField("Host");
    private final IntegerField port = new IntegerField("Port");
    private final TextField database = new TextField("Database");
    private final TextField user = new TextField("User");
    private final Select<String> secret =
            Selects.of("Secret", List.of(), each -> each.isEmpty() ? "No password" : each);
    private final Select<Endpoint.Tls> tls =
            Selects.of("TLS", List.of(Endpoint.Tls.values()), ConnectionForm::describe);
    private final IntegerField timeout = new IntegerField("Time limit in seconds");
    private final MultiSelectComboBox<Account> people = new MultiSelectComboBox<>("Who may use it");
    private final Checkbox everyone = new Checkbox("Everyone");
    private final Span outcome = Html.span("dt-hint", "");
    private final BackgroundTask testing = new BackgroundTask("Testing the connection");

    ConnectionForm(
            Connections connections, SignedIn signedIn, List<Account> accounts, @Nullable DatabaseConnection existing) {
        this.connections = connections;
        this.signedIn = signedIn;
        this.id = existing == null ? UUID.randomUUID() : existing.id();
        this.title = existing == null ? "New connection" : "Edit " + existing.name();
        List<String> secrets = connections.secretNames(signedIn.account());
        String chosen = existing == null ? "" : existing.endpoint().secretName();
        secret.setItems(Stream.concat(Stream.of("", chosen), secrets.stream())
                .distinct()
                .toList());
        secret.setValue(chosen);
        secret.setHelperText(
                secrets.isEmpty()
                        ? "None yet: start the server with --environment-credentials."
                        : "From the server's environment.");
        people.setItems(accounts);
        people.setPlaceholder("Administrators");
        people.setItemLabelGenerator(account -> account.displayName() + " (" + account.username() + ")");
        everyone.addValueChangeListener(change -> people.setEnabled(!change.getValue()));
        port.setValue(Endpoint.USUAL_PORT);
        tls.setValue(Endpoint.Tls.VERIFIED);
        timeout.setValue(Endpoint.USUAL_TIMEOUT_SECONDS);
        name.setAutofocus(true);
        outcome.getElement().setAttribute("role", "status");
        if (existing != null) {
            show(existing, accounts);
        }
    }

    void open(Runnable onSaved) {
        FormDialog dialog = new FormDialog(
                title,
                Html.div(
                        "dt-connection-fields",
                        name,
                        host,
                        port,
                        database,
                        user,
                        secret,
                        tls,
                        timeout,
                        people,
                        everyone),
                testing.bar(),
                outcome);
        NativeButton test = Buttons.of("Test", "dt-button dt-leading", () -> dialog.attempt(this::test));
        dialog.getFooter().add(test);
        dialog.open("Save", () -> {
            outcome.setText("");
            Set<UUID> chosen = people.getValue().stream().map(Account::id).collect(Collectors.toSet());
            connections.save(
                    signedIn.account(),
                    new DatabaseConnection(id, name.getValue(), endpoint(), everyone.getValue(), chosen));
            onSaved.run();
        });
    }

    private void show(DatabaseConnection connection, List<Account> accounts) {
        Endpoint endpoint = connection.endpoint();
        name.setValue(connection.name());
        host.setValue(endpoint.host());
        port.setValue(endpoint.port());
        database.setValue(endpoint.database());
        user.setValue(endpoint.user());
        tls.setValue(endpoint.tls());
        timeout.setValue(endpoint.timeoutSeconds());
        everyone.setValue(connection.everyone());
        people.setValue(accounts.stream()
                .filter(account -> connection.people().contains(account.id()))
                .toList());
    }

    private void test() {
        showMessage("", false);
        Endpoint endpoint = endpoint();
        Account me = signedIn.account();
        showMessage("Connecting…", false);
        testing.run(
                progress -> connections.test(me, endpoint),
                found -> showMessage(found, false),
                refusal -> showMessage(refusal, true));
    }

    private void showMessage(String text, boolean refused) {
        outcome.setText(text);
        outcome.setClassName(refused ? "dt-refusal" : "dt-hint");
    }

    private Endpoint endpoint() {
        return new Endpoint(
                host.getValue(),
                port.getOptionalValue().orElse(0),
                database.getValue(),
                user.getValue(),
                tls.getValue(),
                secret.getOptionalValue().orElse(""),
                timeout.getOptionalValue().orElse(0));
    }

    private static String describe(Endpoint.Tls mode) {
        return switch (mode) {
            case VERIFIED -> "On, certificate checked";
            case UNVERIFIED -> "On, any certificate";
            case NONE -> "Off";
        };
    }
}
