package dev.drivetree.ui.account;

import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Passwords;

/** Fields that a password manager recognises. */
final class CredentialFields {
    private CredentialFields() {}

    static TextField displayName() {
        return named(new TextField("Your name"), "name", Autocomplete.NAME);
    }

    static TextField username() {
        TextField field = named(new TextField("Username"), "username", Autocomplete.USERNAME);
        field.setAutocapitalize(Autocapitalize.NONE);
        return field;
    }

    /** Tells a password manager which of its entries a new password belongs to. */
    static TextField fixedUsername(Account account) {
        TextField field = username();
        field.setValue(account.username());
        field.setReadOnly(true);
        return field;
    }

    static PasswordField currentPassword(String label) {
        return named(new PasswordField(label), "password", Autocomplete.CURRENT_PASSWORD);
    }

    static PasswordField newPassword(String label) {
        PasswordField field = named(new PasswordField(label), "new-password", Autocomplete.NEW_PASSWORD);
        field.setHelperText("At least " + Passwords.SHORTEST + " characters, of any kind.");
        return field;
    }

    private static <F extends TextFieldBase<F, String>> F named(F field, String name, Autocomplete meaning) {
        field.getElement().setAttribute("name", name);
        field.setAutocomplete(meaning);
        return field;
    }
}
