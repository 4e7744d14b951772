package dev.drivetree.workspace.editing;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Scenario;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Access;
import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** Who is on a model, and who sees each scenario. None of it is in the log, so no undo or restore can change it. */
public final class Sharing implements Membership {
    private final OpenModel model;
    private final UUID person;
    private final ModelServices stores;

    Sharing(OpenModel model, UUID person, ModelServices stores) {
        this.model = model;
        this.person = person;
        this.stores = stores;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.values());
    }

    @Override
    public List<Member> members() {
        Access access = model.head().access();
        access.requireMember(person);
        return access.members();
    }

    @Override
    public List<Account> candidates() {
        Access access = model.head().access();
        access.require(person, Role.OWNER, "share it");
        return Member.outsiders(stores.accounts().all(), access.members());
    }

    @Override
    public void setRole(UUID member, Role role) {
        model.write(head -> {
            head.access().require(person, Role.OWNER, "share it");
            Member.requireActive(stores.accounts().find(member));
            if (role != Role.OWNER) {
                Member.requireAnotherOwner(head.access().members(), member, "model");
            }
            stores.access().setRole(model.id(), member, role);
            return true;
        });
    }

    @Override
    public void remove(UUID member) {
        model.write(head -> {
            head.access().require(person, member.equals(person) ? Role.VIEWER : Role.OWNER, "remove people");
            Member.requireAnotherOwner(head.access().members(), member, "model");
            stores.access().removeMember(model.id(), member);
            return true;
        });
    }

    /** By layer, for those that the person can see. */
    public Map<Long, Audience> audiences() {
        StoredModel head = model.head();
        Map<Long, Audience> audiences = new HashMap<>(head.access().audiences());
        audiences.keySet().retainAll(head.visibleTo(person).layers().byId().keySet());
        return audiences;
    }

    /** With nobody, it is private again. Only its author may do this, whatever their role has become. */
    public void shareScenario(long id, boolean everyone, Set<UUID> readers) {
        model.write(head -> {
            Layers visible = head.visibleTo(person).layers();
            Layer layer = visible.require(id);
            if (!(layer instanceof Scenario)) {
                throw new ModelException("A study is not shared by itself. It shows to whoever sees a scenario in it.");
            }
            if (!head.access().isAuthor(person, id)) {
                throw WorkspaceException.forbidden("Only the author of " + layer.label() + " can share it.");
            }
            Audience before = Objects.requireNonNull(head.access().audiences().get(id));
            Audience audience = new Audience(person, everyone, everyone ? Set.of() : Set.copyOf(readers));
            newReaders(head.access(), before, audience)
                    .forEach(reader -> requireSeesParent(head, visible, layer, reader));
            stores.access().setAudience(model.id(), id, audience);
            return true;
        });
    }

    /** Only those who are added are checked, so that withdrawing can never be refused. */
    private static List<Account> newReaders(Access access, Audience before, Audience after) {
        List<Account> members = access.members().stream().map(Member::account).toList();
        if (!members.stream().map(Account::id).toList().containsAll(after.readers())) {
            throw new ModelException("A scenario can only be shared with people who are on its model.");
        }
        return members.stream()
                .filter(account -> account.active() && after.includes(account.id()) && !before.includes(account.id()))
                .toList();
    }

    private static void requireSeesParent(StoredModel head, Layers visible, Layer scenario, Account reader) {
        Layers all = head.model().layers();
        if (all.parentOf(scenario)
                .filter(parent -> !head.access().sees(reader.id(), parent, all))
                .isPresent()) {
            String parent =
                    visible.parentOf(scenario).map(Scenario::label).orElse("a scenario that is no longer shared");
            throw new ModelException("It inherits from " + parent + ", which " + reader.displayName()
                    + " cannot see. Share that first, or change what it inherits from.");
        }
    }
}
