package dev.drivetree.model.edit;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Inferred;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.model.link.Renames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns edits into primitive changes. Each step returns a few words on what it did. */
public final class EditTranslator implements Edit.Visitor<String> {
    private final Model start;
    private final ModelDraft draft;
    private final KnownColumns columns;
    private final ScenarioEdits scenarios;
    private final DimensionEdits dimensions;
    private final CellEdits cells;
    private final IdentityHashMap<Model, Renames> renamesSince = new IdentityHashMap<>();

    private EditTranslator(Model model, ChangeGuard guard, KnownColumns columns) {
        this.columns = columns;
        this.start = model;
        this.draft = new ModelDraft(model, guard);
        this.scenarios = new ScenarioEdits(draft);
        this.dimensions = new DimensionEdits(draft);
        this.cells = new CellEdits(draft);
    }

    public static TranslatedEdit translate(Model model, List<Edit> edits) {
        return translate(model, edits, ChangeGuard.NONE, KnownColumns.NONE);
    }

    /** @throws ModelException where any of the edits is refused, with its index */
    public static TranslatedEdit translate(Model model, List<Edit> edits, ChangeGuard guard, KnownColumns columns) {
        EditTranslator translator = new EditTranslator(model, guard, columns);
        List<String> summaries = new ArrayList<>();
        for (int index = 0; index < edits.size(); index++) {
            int before = translator.draft.size();
            try {
                String summary = edits.get(index).accept(translator);
                if (translator.draft.size() > before) {
                    summaries.add(summary);
                }
            } catch (ModelException refusal) {
                throw refusal.atEdit(index);
            }
        }
        String summary = summaries.isEmpty() ? "" : summaries.get(0);
        String others = summaries.size() > 1 ? ", and " + (summaries.size() - 1) + " more" : "";
        return new TranslatedEdit(
                translator.draft.model(), translator.draft.changes(), summary + others, translator.cells.totalsKept());
    }

    /** The model with these overrides made part of it, as applying a scenario would. */
    public static Model inModel(
            Model model, Map<ResultAddress, Replacement> overrides, Function<Model, Inferred> shapes) {
        ModelDraft draft = new ModelDraft(model, ChangeGuard.NONE);
        Map<Long, SortedMap<ItemSet, Replacement>> byNode = new LinkedHashMap<>();
        overrides.forEach((address, replacement) ->
                byNode.computeIfAbsent(address.node(), first -> new TreeMap<>()).put(address.items(), replacement));
        Model overridden = model;
        for (Map.Entry<Long, SortedMap<ItemSet, Replacement>> node : byNode.entrySet()) {
            overridden = overridden.overridden(node.getKey(), node.getValue());
        }
        OverridesIntoModel moving = new OverridesIntoModel(draft, "override", shapes.apply(overridden));
        byNode.forEach((id, own) -> moving.move(draft.node(id), own));
        moving.keepDimensions(shapes);
        return draft.model();
    }

    @Override
    public String add(Edit.Add edit) {
        long id = draft.model().nextId();
        edit.part().get(Field.IN).ids().forEach(draft.model()::require);
        draft.add(edit.part());
        requireDistinctName(id);
        dimensions.settle(id);
        List.of(Field.PARENT, Field.STUDY)
                .forEach(field -> edit.part().get(field).ifPresent(draft.model()::require));
        return "Add " + edit.part().label();
    }

    @Override
    public String setField(Edit.SetField<?> edit) {
        return set(edit);
    }

    @Override
    public String move(Edit.Move edit) {
        edit.positions().forEach((id, position) -> draft.set(id, Field.POSITION, Optional.of(position)));
        return "Move " + describe(edit.positions().keySet());
    }

    @Override
    public String paste(Edit.Paste edit) {
        PastedParts.of(edit, draft.model(), columns).forEach(draft::add);
        return "Paste " + labelOf(edit.parts());
    }

    @Override
    public String setOverride(Edit.SetOverride edit) {
        return scenarios.override(edit.layer(), edit.address(), edit.replacement());
    }

    @Override
    public String inLayer(Edit.InLayer edit) {
        return edit.layer() == Layer.BASELINE ? edit.edit().accept(this) : scenarios.within(edit.layer(), edit.edit());
    }

    @Override
    public String copyLayer(Edit.CopyLayer edit) {
        long id = draft.model().nextId();
        String summary = scenarios.copy(edit.layer(), edit.name());
        requireDistinctName(id);
        return summary;
    }

    @Override
    public String applyToParent(Edit.ApplyToParent edit) {
        return scenarios.applyToParent(edit.scenario(), edit.inference());
    }

    @Override
    public String restore(Edit.Restore edit) {
        VersionRestore.restore(draft, edit.earlier());
        return "Restore " + edit.version();
    }

    @Override
    public String deferred(Edit.Deferred edit) {
        return edit.spellOut().apply(draft.model()).accept(this);
    }

    @Override
    public String seen(Edit.Seen seen) {
        Supplier<Renames> renames =
                () -> renamesSince.computeIfAbsent(seen.model(), earlier -> Renames.between(earlier, start));
        return seen.edit()
                .accept(new EditRebaser(seen, start, renames, draft.model()))
                .accept(this);
    }

    /** The model itself lets layers share a name, because it also holds those that this person cannot see. */
    private void requireDistinctName(long id) {
        if (draft.model().require(id) instanceof Layer layer
                && draft.model().layers().hasNamesake(layer)) {
            throw ModelException.nameTaken(layer.get(Field.NAME));
        }
    }

    private <V> String set(Edit.SetField<V> set) {
        Part part = draft.model().require(set.part());
        if (set.field().equals(Field.BY) && part.schema().contains(Field.BY)) {
            return breakDown(new Edit.BreakDown(
                    part.id(), Fields.NONE.with(set.field(), set.value()).get(Field.BY), false));
        }
        draft.set(part.id(), set.field(), set.value());
        if (set.field().equals(Field.IN) || set.field().equals(Field.PARENT_DIMENSIONS)) {
            dimensions.settle(part.id());
            return "Change what " + part.label() + " is in";
        }
        if (set.field().equals(Field.PARENT) || set.field().equals(Field.STUDY)) {
            // The model tolerates a parent that is gone, but nobody may choose one.
            ((Optional<?>) set.value()).ifPresent(id -> draft.model().require((Long) id));
        }
        if (!set.field().equals(Field.NAME)) {
            return "Change the " + set.field() + " of " + part.label();
        }
        String newName = draft.model().require(part.id()).get(Field.NAME);
        Renames renames = Renames.since(Map.of(part.id(), part.get(Field.NAME)), draft.model());
        if (!renames.isEmpty()) {
            draft.model()
                    .parts()
                    .forEachOrdered(other -> columns.changesTo(other, renames).forEach(draft::apply));
        }
        requireDistinctName(part.id());
        return "Rename " + part.label() + " to " + newName;
    }

    @Override
    public String moveToPage(Edit.MoveToPage edit) {
        Set<Long> ids = edit.parts();
        long page = edit.page();
        Model model = draft.model();
        List<Part> moving = ids.stream()
                .sorted()
                .map(model::require)
                .filter(part -> part.get(Field.PAGE) != page)
                .toList();
        double bottom = model.parts()
                .filter(part -> part.get(Field.PAGE) == page)
                .mapToDouble(part -> BlockPlacement.of(part).y() + BlockPlacement.CLEARANCE)
                .max()
                .orElse(0);
        BlockPlacement.moved(
                        moving,
                        page,
                        new Position(BlockPlacement.topLeft(moving).x(), bottom))
                .forEach(draft::update);
        return "Move " + describe(ids) + " to " + model.require(page).label();
    }

    @Override
    public String delete(Edit.Delete edit) {
        Set<Long> ids = edit.parts();
        String summary = "Delete " + describe(ids);
        Model before = draft.model();
        Set<String> deletedNames = new HashSet<>();
        for (Part part : Deletion.contents(before, ids)) {
            draft.remove(part.id());
            if (part instanceof Node node) {
                deletedNames.add(Names.key(node.name()));
            }
        }
        for (Node node : draft.model().nodes()) {
            removeInputs(node, deletedNames);
        }
        if (ids.stream().anyMatch(id -> before.dimensions().part(id).isPresent())) {
            dimensions.delete(ids);
        }
        for (long id : new TreeSet<>(ids)) {
            draft.model().page(id).ifPresent(this::deleteEmptyPage);
            draft.model().layers().find(id).ifPresent(scenarios::delete);
        }
        return summary;
    }

    private void deleteEmptyPage(Page page) {
        for (Page other : draft.model().pages()) {
            if (other.parent().equals(Optional.of(page.id()))) {
                draft.set(other.id(), Field.PARENT, page.parent());
            }
        }
        draft.remove(page.id());
    }

    @Override
    public String link(Edit.Link edit) {
        Node from = draft.node(edit.from());
        Node to = draft.node(edit.to());
        if (to.kind() == NodeKind.PRIOR) {
            draft.set(to.id(), Field.OF, from.name());
        } else if (!to.schema().contains(Field.INPUTS)) {
            String content = to.kind() == NodeKind.DATASOURCE ? " holds loaded data" : " holds typed numbers";
            throw new ModelException(to.label() + content + ", so it takes no link. Link to a formula.");
        } else if (from.id() == to.id()) {
            throw new ModelException(to.label() + " cannot be linked to itself. Use prior() for its earlier value.");
        } else {
            List<String> inputs = new ArrayList<>(to.get(Field.INPUTS));
            inputs.add(from.name());
            draft.set(to.id(), Field.INPUTS, inputs);
        }
        return "Link " + from.label() + " to " + to.label();
    }

    @Override
    public String unlink(Edit.Unlink edit) {
        Node from = draft.node(edit.from());
        Node to = draft.node(edit.to());
        String key = Names.key(from.name());
        if (Names.key(to.get(Field.OF)).equals(key)) {
            draft.set(to.id(), Field.OF, "");
        } else if (!removeInputs(to, Set.of(key))) {
            throw new ModelException(
                    Mentions.typed(to).stream().map(Names::key).anyMatch(key::equals)
                            ? to.label() + " refers to " + from.label()
                                    + ". Remove that reference, and the link goes with it."
                            : from.label() + " is not linked to " + to.label() + ".");
        }
        return "Unlink " + from.label() + " from " + to.label();
    }

    private boolean removeInputs(Node node, Set<String> keys) {
        List<String> kept = new ArrayList<>(node.get(Field.INPUTS));
        boolean removed = kept.removeIf(name -> keys.contains(Names.key(name)));
        if (removed) {
            draft.set(node.id(), Field.INPUTS, kept);
        }
        return removed;
    }

    @Override
    public String enterValues(Edit.EnterValues enter) {
        Node series = draft.node(enter.series());
        draft.set(series.id(), Field.VALUES, entered(series.get(Field.VALUES), enter.firstPeriod(), enter.values()));
        return "Change the values of " + series.label();
    }

    static Series entered(Series series, int firstPeriod, List<Double> values) {
        if (firstPeriod < 0) {
            throw new ModelException("Periods count from 0.");
        }
        Limits.require((long) firstPeriod + values.size(), Limits.PERIODS, "periods");
        return series.with(
                firstPeriod, values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public String setCell(Edit.SetCell edit) {
        return cells.set(edit);
    }

    @Override
    public String enterCellValues(Edit.EnterCellValues edit) {
        return cells.enter(edit);
    }

    @Override
    public String breakDown(Edit.BreakDown edit) {
        return cells.breakDown(edit);
    }

    @Override
    public String moveItem(Edit.MoveItem edit) {
        return dimensions.move(edit);
    }

    @Override
    public String changeKind(Edit.ChangeKind edit) {
        Node node = draft.node(edit.node());
        NodeKind kind = edit.kind();
        if (node.kind() != kind) {
            draft.replace(KindConversion.to(kind, node));
        }
        return "Change the kind of " + node.label();
    }

    private String describe(Collection<Long> ids) {
        return labelOf(ids.stream().map(draft.model()::require).toList());
    }

    private static String labelOf(List<Part> parts) {
        return parts.size() == 1 ? parts.get(0).label() : parts.size() + " items";
    }
}
