package dev.drivetree.workspace.access;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.Scenario;
import dev.drivetree.workspace.WorkspaceException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Who may see and do what on one model, at one moment. With {@link EditRules}, it is the only place that decides.
 *
 * @param members by display name, deactivated ones included
 * @param audiences by layer id
 */
public record Access(List<Member> members, Map<Long, Audience> audiences, boolean binned) {
    /** For a model that no longer exists. */
    public static final Access NOBODY = new Access(List.of(), Map.of(), false);

    public Optional<Member> member(UUID person) {
        return members.stream()
                .filter(member ->
                        member.account().id().equals(person) && member.account().active())
                .findFirst();
    }

    /** @param action completes "you cannot …" */
    public Role require(UUID person, Role least, String action) {
        Role role = requireEvenInBin(person, least, action);
        if (binned) {
            throw new WorkspaceException(
                    WorkspaceException.Reason.NOT_FOUND,
                    "This model is in the bin. Its owner can restore it from Home.");
        }
        return role;
    }

    public Role requireEvenInBin(UUID person, Role least, String action) {
        Role role = member(person).orElseThrow(WorkspaceException::noSuchModel).role();
        if (!role.includes(least)) {
            throw WorkspaceException.forbidden(role.refusal("model", action, least));
        }
        return role;
    }

    public Role requireMember(UUID person) {
        return require(person, Role.VIEWER, "open it");
    }

    /** The model as this person may know it. */
    public Model visibleTo(UUID person, Model model) {
        return model.withOnly(layer -> sees(person, layer, model.layers()));
    }

    public boolean isAuthor(UUID person, long layer) {
        Audience audience = audiences.get(layer);
        return audience != null && audience.author().equals(person);
    }

    /**
     * A shared scenario's values come from its parents too, so it shows only to those who see them as well. A study
     * shows to whoever sees a scenario in it.
     */
    public boolean sees(UUID person, Layer layer, Layers layers) {
        if (isAuthor(person, layer.id())) {
            return true;
        }
        if (!(layer instanceof Scenario)) {
            return layers.scenarios().stream()
                    .filter(scenario -> scenario.study().equals(Optional.of(layer.id())))
                    .anyMatch(scenario -> sees(person, scenario, layers));
        }
        Audience audience = audiences.get(layer.id());
        return audience != null
                && audience.includes(person)
                && layers.parentOf(layer)
                        .map(parent -> sees(person, parent, layers))
                        .orElse(true);
    }
}
