package dev.drivetree.model.edit;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.link.Renames;
import dev.drivetree.model.time.PeriodLabels;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Brings an edit that was made while looking at an earlier model up to date with the current one. Only what happened
 * before its batch began can cross it: the batch's own earlier edits are known to their author. It throws a
 * {@link CrossedEditException} where the edit would overwrite a value that the person has not seen.
 */
final class EditRebaser implements Edit.Visitor<Edit> {
    private final Model seen;
    private final Model beforeBatch;
    private final Model current;
    private final Supplier<Renames> theirRenames;
    private final boolean insist;

    /** @param theirRenames those between the model that was seen and the one before the batch */
    EditRebaser(Edit.Seen edit, Model beforeBatch, Supplier<Renames> theirRenames, Model current) {
        this.seen = edit.model();
        this.beforeBatch = beforeBatch;
        this.current = current;
        this.theirRenames = theirRenames;
        this.insist = edit.insist();
    }

    @Override
    public Edit add(Edit.Add edit) {
        return new Edit.Add(stillToFollow().apply(edit.part()));
    }

    @Override
    public Edit setField(Edit.SetField<?> edit) {
        return update(edit);
    }

    @Override
    public Edit setOverride(Edit.SetOverride set) {
        Optional<Replacement> mine =
                set.replacement().map(typed -> renamed(Field.OVERRIDE, typed, this::stillToFollow));
        Optional<Replacement> theirs = overrideIn(beforeBatch, set);
        if (isCrossed(overrideIn(seen, set).map(this::renamed), theirs, mine)) {
            throw new CrossedEditException(
                    "override of " + current.require(set.address().node()).label()
                            + current.dimensions().written(set.address().items()),
                    show(theirs),
                    show(mine));
        }
        return new Edit.SetOverride(set.layer(), set.address(), mine);
    }

    @Override
    public Edit enterValues(Edit.EnterValues edit) {
        requireUncrossed(edit);
        return edit;
    }

    @Override
    public Edit setCell(Edit.SetCell edit) {
        Edit fitting = forEveryPeriod(edit);
        requireUncrossed(Layer.BASELINE, fitting);
        return fitting;
    }

    @Override
    public Edit enterCellValues(Edit.EnterCellValues edit) {
        requireUncrossed(Layer.BASELINE, edit);
        return edit;
    }

    @Override
    public Edit inLayer(Edit.InLayer edit) {
        if (edit.layer() == Layer.BASELINE && edit.edit() instanceof Edit.SetCell set) {
            return setCell(set);
        }
        requireUncrossed(edit.layer(), edit.edit());
        return edit;
    }

    @Override
    public Edit breakDown(Edit.BreakDown edit) {
        return new Edit.BreakDown(edit.node(), renamed(Field.BY, edit.by(), this::stillToFollow), edit.keepTotal());
    }

    // The rest go by id, and the later of two such edits stands.

    @Override
    public Edit move(Edit.Move edit) {
        return edit;
    }

    @Override
    public Edit moveToPage(Edit.MoveToPage edit) {
        return edit;
    }

    @Override
    public Edit delete(Edit.Delete edit) {
        return edit;
    }

    @Override
    public Edit link(Edit.Link edit) {
        return edit;
    }

    @Override
    public Edit unlink(Edit.Unlink edit) {
        return edit;
    }

    @Override
    public Edit changeKind(Edit.ChangeKind edit) {
        return edit;
    }

    @Override
    public Edit paste(Edit.Paste edit) {
        return edit;
    }

    @Override
    public Edit moveItem(Edit.MoveItem edit) {
        return edit;
    }

    @Override
    public Edit copyLayer(Edit.CopyLayer edit) {
        return edit;
    }

    @Override
    public Edit applyToParent(Edit.ApplyToParent edit) {
        return edit;
    }

    @Override
    public Edit restore(Edit.Restore edit) {
        return edit;
    }

    @Override
    public Edit seen(Edit.Seen edit) {
        return edit;
    }

    @Override
    public Edit deferred(Edit.Deferred edit) {
        return edit;
    }

    private <V> Edit update(Edit.SetField<V> set) {
        Field<V> field = set.field();
        Part part = asTheyLeftIt(set.part());
        V mine = renamed(field, field.check(set.value()), this::stillToFollow);
        V wasSeen = renamed(field, seen.part(set.part()).orElse(part).get(field), theirRenames);
        if (isCrossed(wasSeen, part.get(field), mine)) {
            throw new CrossedEditException(
                    field + " of " + part.label(), field.show(part.get(field)), field.show(mine));
        }
        return new Edit.SetField<>(set.part(), field, mine);
    }

    /** Each period of a series counts as a field of its own. */
    private void requireUncrossed(Edit.EnterValues enter) {
        Part part = asTheyLeftIt(enter.series());
        requireUncrossed(
                part.label(), seen.part(enter.series()).orElse(part), part, enter.firstPeriod(), enter.values());
    }

    private void requireUncrossed(String label, Part wasSeen, Part now, int firstPeriod, List<Double> values) {
        for (int offset = 0; offset < values.size() && firstPeriod >= 0; offset++) {
            int period = firstPeriod + offset;
            double theirs = now.get(Field.VALUES).at(period);
            double mine = values.get(offset);
            if (isCrossed(wasSeen.get(Field.VALUES).at(period), theirs, mine)) {
                throw new CrossedEditException(
                        "value of " + label + " in " + PeriodLabels.of(seen.timeline(), period),
                        show(theirs),
                        show(mine));
            }
        }
    }

    /** Typing in another cell may have made a number a series since. */
    private Edit forEveryPeriod(Edit.SetCell set) {
        long id = set.cell().node();
        if (set.value().isEmpty()
                || seen.node(id).filter(node -> node.kind() == NodeKind.NUMBER).isEmpty()
                || current.node(id)
                        .filter(node -> node.kind() == NodeKind.SERIES)
                        .isEmpty()) {
            return set;
        }
        Node cell = current.node(id).orElseThrow().inCell(set.cell().items(), current.dimensions());
        int periods = cell.get(Field.FILL) == Fill.FORWARD
                ? Math.max(1, cell.get(Field.VALUES).length())
                : current.timeline().periods();
        return new Edit.EnterCellValues(
                set.cell(), 0, Collections.nCopies(periods, set.value().getAsDouble()));
    }

    /** Only an edit to the very same cell can cross one to a cell. */
    private void requireUncrossed(long layer, Edit edit) {
        ResultAddress address = edit instanceof Edit.SetCell set
                ? set.cell()
                : edit instanceof Edit.EnterCellValues enter ? enter.cell() : null;
        if (address == null || ownPart(seen, layer, address).equals(ownPart(beforeBatch, layer, address))) {
            return;
        }
        Node now = cellIn(beforeBatch, layer, address);
        Node wasSeen = cellIn(seen.baseline(), layer, address);
        if (now == null || wasSeen == null) {
            return;
        }
        String label = now.label() + beforeBatch.dimensions().written(address.items());
        if (edit instanceof Edit.EnterCellValues enter) {
            boolean converted = wasSeen.kind() == NodeKind.NUMBER && now.kind() == NodeKind.SERIES;
            requireUncrossed(
                    label,
                    converted ? KindConversion.to(NodeKind.SERIES, wasSeen) : wasSeen,
                    now,
                    enter.firstPeriod(),
                    enter.values());
        } else if (edit instanceof Edit.SetCell set
                && set.value().isPresent()
                && isCrossed(
                        wasSeen.get(Field.VALUE),
                        now.get(Field.VALUE),
                        set.value().getAsDouble())) {
            throw new CrossedEditException(
                    "value of " + label,
                    show(now.get(Field.VALUE)),
                    show(set.value().getAsDouble()));
        }
    }

    private static @Nullable Node cellIn(Model model, long layer, ResultAddress address) {
        return model.node(address.node())
                .filter(node ->
                        layer == Layer.BASELINE || model.layers().find(layer).isPresent())
                .map(node -> model.resolvedCell(model.layers().chain(layer), node, address.items()))
                .orElse(null);
    }

    private static Optional<? extends Part> ownPart(Model model, long layer, ResultAddress address) {
        return layer == Layer.BASELINE
                ? model.node(address.node()).flatMap(node -> node.typedCells().at(address.items()))
                : model.layers().own(layer, address);
    }

    private Part asTheyLeftIt(long id) {
        return beforeBatch.part(id).orElse(current.require(id));
    }

    private boolean isCrossed(Object wasSeen, Object theirs, Object mine) {
        return !insist && !theirs.equals(wasSeen) && !theirs.equals(mine);
    }

    private Replacement renamed(Replacement replacement) {
        return renamed(Field.OVERRIDE, replacement, theirRenames);
    }

    /** Finding the renames reads every node, which a paste of numbers should not do. */
    private static <V> V renamed(Field<V> field, V value, Supplier<Renames> renames) {
        return field.mentionsNodes() ? renames.get().apply(field, value) : value;
    }

    /** Once the batch has renamed or deleted such a node, its old name is free to mean another. */
    private Renames stillToFollow() {
        Map<String, String> stillInForce = new HashMap<>(theirRenames.get().newNameByKey());
        stillInForce
                .values()
                .removeIf(name -> !current.node(name)
                        .map(Node::id)
                        .equals(beforeBatch.node(name).map(Node::id)));
        return new Renames(stillInForce, name -> false, theirRenames.get().ofDimensions());
    }

    private static Optional<Replacement> overrideIn(Model model, Edit.SetOverride set) {
        return model.layers().own(set.layer(), set.address()).map(NodeOverride::replacement);
    }

    private static String show(Optional<Replacement> replacement) {
        return replacement.map(Field.OVERRIDE::show).orElse("");
    }

    private static String show(double value) {
        return Double.isNaN(value) ? "" : Json.of(value).toString();
    }
}
