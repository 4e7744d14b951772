package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.server.VaadinService;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.security.SignInCookie;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The signed-in person's initials, which lead to their account and out. */
final class AccountMenu extends Div {
    private static final Pattern INITIAL = Pattern.compile("(?<!\\S)\\X");

    private AccountMenu(Account account, SignInCookie cookie) {
        setClassName("dt-account-menu");
        NativeButton initials = new NativeButton(initials(account.displayName()));
        initials.setClassName("dt-initials");
        initials.setAriaLabel("Account menu");
        initials.setTitle(account.displayName());
        Div items = Html.div(
                "dt-account-items",
                Html.div("dt-account-who", new Span(account.displayName()), Html.span("dt-hint", account.username())),
                new Anchor(ScreenAddress.ACCOUNT, "Your account"));
        if (account.administrator()) {
            items.add(new Anchor(ScreenAddress.PEOPLE, "People"), new Anchor(ScreenAddress.LIBRARIES, "Libraries"));
        }
        items.add(Buttons.of("Sign out", "", cookie::signOut));
        Popover menu = new Popover(items);
        menu.setTarget(initials);
        menu.setPosition(PopoverPosition.BOTTOM_END);
        menu.setAriaLabel("Account");
        menu.setAutofocus(true);
        add(initials, menu);
    }

    /** Empty for a visitor, and while the database is away: the screen itself says that. */
    static Optional<AccountMenu> ofSignedInPerson() {
        Instantiator beans = VaadinService.getCurrent().getInstantiator();
        try {
            return beans.getOrCreate(SignedIn.class)
                    .find()
                    .map(account -> new AccountMenu(account, beans.getOrCreate(SignInCookie.class)));
        } catch (WorkspaceException unavailable) {
            return Optional.empty();
        }
    }

    /** Of the first word and the last. */
    static String initials(String name) {
        List<String> all =
                INITIAL.matcher(name).results().map(initial -> initial.group()).toList();
        return (all.size() < 2 ? String.join("", all) : all.get(0) + all.get(all.size() - 1)).toUpperCase(Locale.ROOT);
    }
}
