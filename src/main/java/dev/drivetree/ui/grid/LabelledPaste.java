package dev.drivetree.ui.grid;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Item;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.TypedDate;
import dev.drivetree.ui.form.TypedNumber;
import dev.drivetree.ui.grid.LabelledBlock.NewItem;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.CellEntry.Entered;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pastes a block into an input by its labels, as one step for undo. Labels that are no items are added only if the person agrees. */
final class LabelledPaste {
    private static final int MOST_NAMED = 12;

    private final GridState grid;
    private final Workbench workbench;
    private final GridRow row;
    private final int column;
    private final int period;
    private final long layer;
    private final BlockLayout layout;

    /** @param additions come first, and the entries know their ids */
    record Plan(EditContext context, List<NewItem> unknown, List<Edit> additions, Entered entries) {
        List<Edit> edits() {
            return Stream.concat(additions.stream(), entries.edits().stream()).toList();
        }
    }

    private LabelledPaste(GridState grid, GridRow row, int column, BlockLayout layout) {
        this.grid = grid;
        this.workbench = grid.workbench();
        this.row = row;
        this.column = column;
        this.period = grid.column(column).period();
        this.layer = workbench.layer();
        this.layout = layout;
    }

    /** Empty where the block has no labels, or the row no dimensions. */
    static Optional<LabelledPaste> of(GridState grid, GridRow row, int column, List<List<String>> block) {
        return row.node()
                .filter(node -> !row.shape().isSingle())
                .map(node -> new BlockLabels(
                        grid.model(),
                        node,
                        row.shape(),
                        grid.column(column).period(),
                        grid.workbench().locale()))
                .flatMap(words -> BlockLayout.of(block, words))
                .map(layout -> new LabelledPaste(grid, row, column, layout));
    }

    void start() {
        Plan plan = plan();
        if (plan.unknown().isEmpty()) {
            plan.entries().enter(workbench, plan.context());
            return;
        }
        UnorderedList names = new UnorderedList();
        plan.unknown().stream().limit(MOST_NAMED).forEach(item -> names.add(new ListItem(describe(item))));
        if (plan.unknown().size() > MOST_NAMED) {
            names.add(new ListItem("and " + (plan.unknown().size() - MOST_NAMED) + " more"));
        }
        Div body = Html.div(
                "dt-prose",
                new Paragraph("The block has labels that the model does not:"),
                names,
                new Paragraph("A new item is added to the whole model, in every scenario. Cancel changes nothing."));
        // Planned again, because a teammate may add something while the dialog is open.
        new FormDialog("Add " + Wording.count(plan.unknown().size(), "new item") + "?", body)
                .open("Add and paste", () -> {
                    Plan fresh = plan();
                    new Entered(fresh.edits(), fresh.entries().note()).enter(workbench, fresh.context());
                });
    }

    private static String describe(NewItem item) {
        return item.axis().name() + ": " + Json.shortened(item.name())
                + Spelling.closest(item.name(), item.axis().names())
                        .map(near -> " (there is already " + near + ")")
                        .orElse("");
    }

    Plan plan() {
        Model stored = workbench.session().model();
        List<NewItem> unknown = read(stored.resolved(layer)).unknown();
        if (!unknown.isEmpty() && !workbench.isAtLeast(Role.EDITOR)) {
            throw new ModelException(
                    "Nothing was pasted, because " + unknown.get(0).axis().name() + " has no item “"
                            + Json.shortened(unknown.get(0).name()) + "”. Mend the label, or ask an editor to add it.");
        }
        List<Edit> additions = IntStream.range(0, unknown.size())
                .mapToObj(index -> adding(unknown.get(index), stored.nextId() + index))
                .toList();
        // Tried on a copy, because an item has no id until it is added.
        EditContext context = new EditContext(
                EditTranslator.translate(stored, additions).model().resolved(layer), layer);
        return new Plan(context, unknown, additions, entries(read(context.model()), context));
    }

    private static Edit adding(NewItem item, long id) {
        return new Edit.Deferred(model -> {
            if (model.nextId() != id) {
                throw new ModelException("Nothing was pasted, because a teammate has just added something. Try again.");
            }
            List<Item> parents = item.parents().stream()
                    .map(label -> model.dimensions()
                            .requireItem(Objects.requireNonNull(label.axis()).dimension(), label.text()))
                    .toList();
            return new Edit.Add(Item.of(item.axis().id(), Field.NAME.check(item.name()), ItemSet.of(parents)));
        });
    }

    private LabelledBlock read(Model model) {
        Node node = (Node) model.require(row.id());
        if (!node.restsOnInput()) {
            throw new ModelException("Nothing was pasted, because " + node.label()
                    + " is calculated. Paste the block into an input's row.");
        }
        BlockLabels labels = new BlockLabels(
                model, node, CellEntry.shapeOf(node, model, grid.values().shown()), period, workbench.locale());
        return new LabelledBlock(layout, labels.read(layout, row.items()), model.dimensions());
    }

    private Entered entries(LabelledBlock block, EditContext context) {
        Timeline timeline = context.model().timeline();
        Node node = (Node) context.model().require(row.id());
        List<GridColumn> columns = grid.values().columns();
        int end = Math.min(
                columns.size(), column + (block.runsAcross() ? layout.across().size() : 1));
        if (!block.isDated()
                && !columns.subList(Math.min(column, end), end).stream().allMatch(GridColumn::isPeriod)) {
            throw new ModelException(
                    "Nothing was pasted, because it would land on totals or a comparison. Copy the periods' headings too, or show the model's own periods alone.");
        }
        Map<ItemSet, SortedMap<Integer, String>> placed = block.place(row.items(), period, timeline);
        if (layer != Layer.BASELINE) {
            Limits.require(placed.size(), CellEntry.MOST_CELLS_IN_SCENARIO, "rows in one paste into a scenario");
        }
        int firstOpen = node.hasActuals() ? timeline.actualPeriods() : 0;
        List<Entered> entries = new ArrayList<>();
        int values = 0;
        int held = 0;
        int last = 0;
        for (Map.Entry<ItemSet, SortedMap<Integer, String>> cell : placed.entrySet()) {
            SortedMap<Integer, String> open = cell.getValue().tailMap(firstOpen);
            held += cell.getValue().size() - open.size();
            values += open.size();
            if (!open.isEmpty()) {
                open.forEach((at, text) -> requireValue(text, node, () -> block.words(cell.getKey(), at, timeline)));
                entries.add(new CellEntry(
                                context,
                                workbench.results().of(layer),
                                new ResultAddress(node.id(), cell.getKey()),
                                workbench.locale())
                        .texts(open));
                last = Math.max(last, open.lastKey());
            }
        }
        if (entries.isEmpty()) {
            throw new ModelException(
                    held > 0
                            ? "Nothing was pasted, because those periods are closed, and " + node.label()
                                    + " shows its actuals there."
                            : "Nothing was pasted, because the block has only totals and blanks. Copy the items and the model's own periods.");
        }
        Entered all = Entered.together(entries);
        Stream<String> notes = Stream.of(
                        Stream.of("Pasted " + Wording.count(values, "value") + " into " + node.label()
                                + " by their labels."),
                        all.notes(),
                        Stream.of("Left out as totals: " + Spelling.listed(block.totals()) + ".")
                                .filter(note -> !block.totals().isEmpty()),
                        SheetCells.skipped(block.blanks(), "blank cell"),
                        SheetCells.skipped(held, "actual"),
                        SheetCells.overflow(timeline, last + 1))
                .flatMap(sentences -> sentences);
        return new Entered(all.edits(), notes.collect(Collectors.joining(" ")));
    }

    private void requireValue(String text, Node node, Supplier<String> place) {
        NumberStyle style = node.get(Field.FORMAT);
        try {
            boolean date = style == NumberStyle.DATE
                    || (style == NumberStyle.AUTO && TypedDate.looksLikeOne(text, workbench.locale()));
            TypedNumber.parse(text, workbench.locale(), date ? NumberStyle.DATE : NumberStyle.AUTO);
        } catch (ModelException refusal) {
            throw new ModelException("Nothing was pasted. For " + place.get() + ": " + refusal.getMessage());
        }
    }
}
