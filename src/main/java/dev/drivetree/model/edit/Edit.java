package dev.drivetree.model.edit;

import dev.drivetree.model.Model;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What a person meant to do. {@link EditTranslator} turns it into changes against the model as it is by then. */
public sealed interface Edit {
    /** The part gets a new id, whatever it had. */
    record Add(Part part) implements Edit {}

    /** Setting a node's name also rewrites the references to it. */
    record SetField<V>(long part, Field<V> field, V value) implements Edit {}

    record Move(Map<Long, Position> positions) implements Edit {}

    /** The parts keep their arrangement, and land below whatever is on that page. */
    record MoveToPage(Set<Long> parts, long page) implements Edit {}

    /** Deleting a page deletes what is on it, and moves its sub-pages up. */
    record Delete(Set<Long> parts) implements Edit {}

    record Link(long from, long to) implements Edit {}

    record Unlink(long from, long to) implements Edit {}

    /** Leaves the series' other periods as they are. NaN blanks a period. */
    record EnterValues(long series, int firstPeriod, List<Double> values) implements Edit {}

    record ChangeKind(long node, NodeKind kind) implements Edit {}

    /** Copies of nodes and notes, with their top left corner at a place. References among them follow the copies. */
    record Paste(List<Part> parts, long page, Position at) implements Edit {}

    /** With no replacement, it resets the node to what the layer inherits. */
    record SetOverride(long layer, long node, Optional<Replacement> replacement) implements Edit {}

    /** An edit to a node's value, values, formula or kind that applies to one layer, or to Baseline. */
    record InLayer(long layer, Edit edit) implements Edit {}

    record CopyLayer(long layer, String name) implements Edit {}

    record ApplyToParent(long scenario) implements Edit {}

    /** @param version what the summary calls the earlier model */
    record Restore(Model earlier, String version) implements Edit {}

    /**
     * An edit made while looking at an earlier state of the model. It follows any renames since then, and is refused if
     * its field has changed too, unless the person insists.
     */
    record Seen(Model model, Edit edit, boolean insist) implements Edit {}

    /** An edit that can only be spelt out once those before it in its batch are made, as one that names new nodes. */
    record Deferred(Function<Model, Edit> spellOut) implements Edit {}
}
