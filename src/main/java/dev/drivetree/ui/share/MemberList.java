package dev.drivetree.ui.share;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.util.List;
import java.util.function.Predicate;

/** The people on a model or a datasource with their roles, which an owner can change. */
public final class MemberList extends Div {
    private final transient Membership membership;
    private final transient Account me;
    private final String resourceNoun;
    private final String rolesExplained;
    private transient Predicate<Runnable> change = write -> false;
    private transient List<Member> shown = List.of();

    public MemberList(Membership membership, Account me, String resourceNoun, String rolesExplained) {
        this.membership = membership;
        this.me = me;
        this.resourceNoun = resourceNoun;
        this.rolesExplained = rolesExplained;
        setClassName("dt-members");
    }

    /** @param attempt runs a write, shows its outcome, and says whether it was made */
    public void changeBy(Predicate<Runnable> attempt) {
        change = attempt;
    }

    public void show(List<Member> members) {
        if (!members.equals(shown)) {
            shown = members;
            boolean owner = members.stream().anyMatch(member -> isMe(member) && member.role() == Role.OWNER);
            removeAll();
            members.forEach(member -> add(row(member, owner)));
            if (owner) {
                add(newMemberRow(), Html.span("dt-hint", rolesExplained));
            }
        }
    }

    private boolean isMe(Member member) {
        return member.account().id().equals(me.id());
    }

    private Div row(Member member, boolean asOwner) {
        Account account = member.account();
        Select<Role> role = roleSelect("Role of " + account.displayName(), member.role());
        role.setReadOnly(!asOwner);
        role.addValueChangeListener(chosen -> {
            if (chosen.isFromClient() && !change.test(() -> membership.setRole(account.id(), chosen.getValue()))) {
                role.setValue(member.role());
            }
        });
        NativeButton remove = Buttons.icon(
                VaadinIcon.CLOSE_SMALL,
                isMe(member) ? "Leave this " + resourceNoun : "Remove " + account.displayName(),
                () -> askToRemove(member));
        remove.setEnabled(isMe(member) || asOwner);
        String note = isMe(member) ? " (you)" : account.active() ? "" : " (deactivated)";
        return Html.div("dt-member", Html.span("dt-member-name", label(account) + note), role, remove);
    }

    private void askToRemove(Member member) {
        String title = isMe(member)
                ? "Leave this " + resourceNoun + "?"
                : "Remove " + member.account().displayName() + "?";
        String effect = (isMe(member) ? "You" : "They") + " will no longer see it, until an owner shares it again.";
        new FormDialog(title, new Paragraph(effect))
                .confirm(
                        isMe(member) ? "Leave" : "Remove",
                        () -> attempt(() -> membership.remove(member.account().id())));
    }

    private Div newMemberRow() {
        List<Account> candidates = membership.candidates();
        if (candidates.isEmpty()) {
            return Html.div(
                    "dt-member",
                    Html.span(
                            "dt-hint",
                            "Everyone with an account is here. An administrator can invite more, under People."));
        }
        ComboBox<Account> person = new ComboBox<>();
        person.setItems(candidates);
        person.setItemLabelGenerator(MemberList::label);
        person.setPlaceholder("Add a person");
        person.setAriaLabel("Add a person");
        Select<Role> role = roleSelect("Role of the new person", Role.VIEWER);
        NativeButton add = Buttons.plain(
                "Add",
                () -> attempt(() -> membership.setRole(
                        person.getOptionalValue()
                                .orElseThrow(() -> new ModelException("Choose a person first."))
                                .id(),
                        role.getValue())));
        return Html.div("dt-member", person, role, add);
    }

    @SuppressWarnings("ReturnValueIgnored") // a refusal has been shown, and there is nothing to take back
    private void attempt(Runnable write) {
        change.test(write);
    }

    /** With the username, because display names are neither unique nor checked. */
    private static String label(Account account) {
        return account.displayName().equalsIgnoreCase(account.username())
                ? account.displayName()
                : account.displayName() + " · " + account.username();
    }

    private Select<Role> roleSelect(String label, Role role) {
        Select<Role> select = Selects.of("", membership.roles(), item -> Wording.sentence(Json.word(item)));
        select.setAriaLabel(label);
        select.setValue(role);
        return select;
    }
}
