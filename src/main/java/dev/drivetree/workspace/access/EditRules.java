package dev.drivetree.workspace.access;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.model.Change;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.edit.ChangeGuard;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.workspace.WorkspaceException;
import java.util.Optional;
import java.util.UUID;

/** Which changes a person may make. It judges changes and not edits, so no kind of edit can slip past it. */
public record EditRules(Access access, UUID person) implements ChangeGuard {
    @Override
    public void check(Model before, Change change) {
        Part part = change instanceof Change.Put put ? put.part() : before.require(change.partId());
        if (part instanceof Layer layer) {
            checkLayer(before, change, layer);
        } else if (part instanceof NodeOverride override) {
            checkOverride(before, change, override);
        } else {
            access.require(person, Role.EDITOR, "change the model itself");
        }
    }

    private void checkLayer(Model before, Change change, Layer layer) {
        access.require(person, Role.PLANNER, "make or change scenarios");
        requireVisible(before, layer);
        boolean changesTimeline = change instanceof Change.SetField<?> set
                && (set.field().equals(Field.START) || set.field().equals(Field.ACTUALS_UNTIL));
        if (!isOwn(layer) && !changesTimeline) {
            access.require(person, Role.OWNER, "rename, move or delete what a teammate has shared");
        }
        // Joining a study reveals it, so it must be visible already.
        Object study = change instanceof Change.SetField<?> set
                ? set.field().equals(Field.STUDY) ? set.after() : Optional.empty()
                : layer.get(Field.STUDY);
        ((Optional<?>) study)
                .flatMap(id -> before.layers().find((Long) id))
                .ifPresent(joined -> requireVisible(before, joined));
    }

    private void checkOverride(Model before, Change change, NodeOverride override) {
        access.require(person, Role.PLANNER, "make or change scenarios");
        Layer layer = before.layers().require(override.layer());
        requireVisible(before, layer);
        boolean onInput = before.node(override.node()).map(Node::isInput).orElse(true);
        String name = before.node(override.node()).map(Node::name).orElse("");
        boolean involvesFormula = isFormula(override.replacement(), name)
                || (change instanceof Change.SetField<?> set && isFormula(set.after(), name));
        boolean clearsOwn = change instanceof Change.Remove && isOwn(layer);
        if ((!onInput || involvesFormula) && !clearsOwn) {
            access.require(person, Role.EDITOR, "change how a node is worked out, even in a scenario");
        }
    }

    /** Ten per cent more is a number to a planner, although it is written as a formula. */
    private static boolean isFormula(Object override, String node) {
        return override instanceof Replacement.ByFormula by
                && (Adjustment.in(by.formula(), node).isEmpty()
                        || by.of().filter(inner -> isFormula(inner, node)).isPresent());
    }

    private void requireVisible(Model model, Layer layer) {
        if (!isOwn(layer) && !access.sees(person, layer, model.layers())) {
            throw new WorkspaceException(
                    WorkspaceException.Reason.NOT_FOUND, "That scenario is no longer shared with you.");
        }
    }

    /** A layer gets its audience when it is stored, so one without is being made by this very edit. */
    private boolean isOwn(Layer layer) {
        return access.isAuthor(person, layer.id()) || !access.audiences().containsKey(layer.id());
    }
}
