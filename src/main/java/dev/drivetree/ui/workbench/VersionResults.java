package dev.drivetree.ui.workbench;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.data.DataView;
import dev.drivetree.workspace.editing.History;
import dev.drivetree.workspace.editing.PendingEvaluation;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The results of one named version at a time, with the data that it saw. It is evaluated once, and kept. */
public final class VersionResults {
    private final Workbench workbench;
    private @Nullable Held held;
    private @Nullable Model rolledUpLike;
    private @Nullable RollUps rollUps;

    /** @param access what the model could read then. When that changes, the version may have lost its data too */
    private record Held(long revision, DataView access, PendingEvaluation evaluation) {}

    public VersionResults(Workbench workbench) {
        this.workbench = workbench;
    }

    public Results of(History.Version version) {
        DataView access = workbench.session().modelWithData().data();
        Held current = held;
        if (current == null
                || current.revision() != version.revision()
                || !current.access().equals(access)) {
            drop();
            current = new Held(version.revision(), access, workbench.session().evaluateVersion(version.revision()));
            held = current;
        }
        Evaluation evaluation = current.evaluation().current();
        Results today = workbench.results().baseline();
        RollUps rules = rollUps;
        if (rules == null || !Objects.equals(today.model(), rolledUpLike)) {
            rules = RollUps.of(withRulesOf(today, evaluation.model()));
            rollUps = rules;
            rolledUpLike = today.model();
        }
        RollUps chosen = rules;
        return workbench.results().wrap(version::name, evaluation, () -> chosen);
    }

    public void drop() {
        Optional.ofNullable(held).ifPresent(old -> old.evaluation().abandon());
        held = null;
        rollUps = null;
    }

    /** Today's node, in an earlier model: the same one, or else one of its name that has since been deleted. */
    public static Optional<Node> counterpart(Node node, Model today, Model earlier) {
        return earlier.node(node.id())
                .or(() -> earlier.node(node.name())
                        .filter(namesake -> today.node(namesake.id()).isEmpty()));
    }

    /** A guess may have been settled since. A year's last value must not be compared with the sum of its months. */
    private static Model withRulesOf(Results today, Model version) {
        Model alike = version;
        for (Node node : today.model().nodes()) {
            Node then = counterpart(node, today.model(), version).orElse(null);
            if (then != null) {
                alike = alike.withNode(then.with(
                                Field.ROLL_UP, today.rollUpRule(node.address()).method())
                        .with(Field.TOTAL, today.totalRule(node.address()).method()));
            }
        }
        return alike;
    }
}
