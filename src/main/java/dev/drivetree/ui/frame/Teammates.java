package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Collaborators;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.editing.ModelSession.Teammate;
import java.util.List;

/** Who else has the model open. */
final class Teammates extends Div {
    private static final int MOST_SHOWN = 5;

    private transient List<Account> shown = List.of();

    Teammates(Workbench workbench) {
        setClassName("dt-teammates");
        workbench.onChange(() -> show(workbench.collaborators()), Topic.PRESENCE, Topic.ACCESS);
    }

    private void show(Collaborators collaborators) {
        List<Account> here =
                collaborators.teammates().stream().map(Teammate::account).toList();
        if (!here.equals(shown)) {
            shown = here;
            removeAll();
            here.stream()
                    .limit(MOST_SHOWN)
                    .forEach(account -> add(badge(account, collaborators.colourOf(account.id()))));
            if (here.size() > MOST_SHOWN) {
                add(Html.span("dt-hint", "+" + (here.size() - MOST_SHOWN)));
            }
        }
    }

    private static Span badge(Account account, int colour) {
        String name = account.displayName();
        Span badge = Html.span("dt-teammate", AccountMenu.initials(name));
        badge.setTitle(name + " is here");
        badge.getElement()
                .setAttribute("role", "img")
                .setAttribute("aria-label", name + " is here")
                .setAttribute("data-person", String.valueOf(colour));
        return badge;
    }
}
