package dev.drivetree.ui.grid;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.RowOrder;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.Breakdown;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.ItemLine;
import dev.drivetree.ui.workbench.OpenRows;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Grid's rows in order, as its filters leave them. */
final class RowList {
    /** In the address, the first is no word at all. */
    enum Kinds {
        ALL("All nodes"),
        INPUTS("Inputs"),
        RESULTS("Key results");

        final String label;

        Kinds(String label) {
            this.label = label;
        }

        static Kinds named(String word) {
            return Stream.of(values())
                    .filter(kinds -> kinds.word().equals(word))
                    .findFirst()
                    .orElse(ALL);
        }

        String word() {
            return this == ALL ? "" : Json.word(this);
        }

        boolean has(Node node) {
            return this == ALL || (this == INPUTS ? node.restsOnInput() : node.get(Field.PUBLISH));
        }
    }

    static final int MOST_ROWS = 1_000_000;

    private record Source(
            Model model,
            Shapes shapes,
            String find,
            Kinds kinds,
            boolean editor,
            ItemSet picked,
            Map<Long, OpenRows> open) {}

    private record Listed(Breakdown breakdown, List<ItemLine> lines) {}

    private @Nullable Source source;
    private OpenedRows rows = OpenedRows.NONE;
    private List<Object> ids = List.of();
    /** By node. An edit to values leaves them as they are, so it costs nothing for each row. */
    private Map<Long, Listed> listed = Map.of();

    private boolean overflows;

    /** @param model may be ahead of the results */
    void show(Model model, Results results, Focus focus, boolean editor) {
        Source now = new Source(
                model,
                results.evaluation().shapes(),
                Names.key(focus.grid().find()),
                Kinds.named(focus.grid().rows()),
                editor,
                focus.items(),
                focus.openRows());
        if (now.equals(source)) {
            return;
        }
        List<GridRow> heads = new ArrayList<>();
        List<List<ItemLine>> lines = new ArrayList<>();
        Map<Long, Listed> opened = new HashMap<>();
        int room = MOST_ROWS;
        overflows = false;
        for (GridRow head : heads(now)) {
            Shape shape = head.node()
                    .map(node -> CellEntry.shapeOf(node, model, results))
                    .orElse(Shape.SINGLE);
            if (shape.isSingle()) {
                heads.add(head);
                lines.add(List.of());
                continue;
            }
            Breakdown breakdown = new Breakdown(
                    shape,
                    model.dimensions(),
                    shape.narrowedBy(now.picked()),
                    now.open().getOrDefault(head.id(), OpenRows.NONE),
                    editor && head.ownNode().restsOnInput());
            Listed known = listed.get(head.id());
            List<ItemLine> under =
                    known != null && known.breakdown().listsAlike(breakdown) ? known.lines() : breakdown.lines(room);
            boolean fits = under.size() <= room;
            if (fits) {
                opened.put(head.id(), new Listed(breakdown, under));
                room -= under.size();
            }
            overflows |= !fits;
            heads.add(new GridRow(
                    head.role(),
                    head.page(),
                    head.node(),
                    shape,
                    breakdown.picked(),
                    fits ? breakdown.fold() : ItemLine.Fold.CLOSED,
                    Optional.empty()));
            lines.add(fits ? under : List.of());
        }
        OpenedRows next = new OpenedRows(heads, lines);
        ids = next.isLaidOutLike(rows) ? ids : next.keys();
        rows = next;
        listed = opened;
        source = now;
    }

    /** The rows of pages and nodes. */
    private List<GridRow> heads(Source now) {
        Model model = now.model();
        boolean filtered = !now.find().isEmpty() || now.kinds() != Kinds.ALL;
        boolean adds = now.editor() && !filtered;
        // As in a spreadsheet, a row that is edited stays until the filter changes. Else typing would go on in another.
        Set<Long> kept = filtered && source != null && source.find().equals(now.find()) && source.kinds() == now.kinds()
                ? rows.heads().stream().map(GridRow::id).collect(Collectors.toSet())
                : Set.of();
        Map<Long, List<Node>> byPage = model.nodes().stream()
                .filter(node -> kept.contains(node.id())
                        || (now.kinds().has(node)
                                && (now.find().isEmpty()
                                        || Names.key(node.name() + "\n"
                                                        + model.require(node.page())
                                                                .get(Field.NAME))
                                                .contains(now.find()))))
                .sorted(RowOrder.WITHIN_PAGE)
                .collect(Collectors.groupingBy(Node::page));
        List<GridRow> heads = new ArrayList<>();
        for (Page page : pagesUnder(model, Optional.empty()).toList()) {
            List<Node> nodes = byPage.getOrDefault(page.id(), List.of());
            if (model.pages().size() > 1 && (adds || !nodes.isEmpty())) {
                heads.add(GridRow.of(GridRow.Kind.SECTION, page));
            }
            nodes.forEach(node -> heads.add(GridRow.of(page, node)));
            if (adds) {
                heads.add(GridRow.of(GridRow.Kind.ADDER, page));
            }
        }
        return heads;
    }

    /** Whether a node stays closed, because its rows would be too many. */
    boolean overflows() {
        return overflows;
    }

    int size() {
        return rows.size();
    }

    /** The same list for as long as no row comes, goes or moves. */
    List<Object> ids() {
        return ids;
    }

    GridRow get(int row) {
        return SheetCells.within(rows, row);
    }

    /** It does not change when the Grid does. */
    OpenedRows all() {
        return rows;
    }

    /** Those that the rows of a range belong to. */
    List<Node> nodes(Range range) {
        Map<Long, Node> nodes = new LinkedHashMap<>();
        in(range).forEachOrdered(row -> row.node().ifPresent(node -> nodes.put(node.id(), node)));
        return List.copyOf(nodes.values());
    }

    /** Those that an entry in a range goes to: an opened total gives way to its own rows. */
    List<GridRow> targets(Range range) {
        return in(range)
                .filter(GridRow::hasValues)
                .filter(row -> range.top() == range.bottom() || row.fold() != ItemLine.Fold.OPEN)
                .toList();
    }

    Stream<GridRow> in(Range range) {
        return IntStream.rangeClosed(range.top(), range.bottom()).mapToObj(this::get);
    }

    /** Each page, followed by those inside it. */
    private static Stream<Page> pagesUnder(Model model, Optional<Long> parent) {
        return model.pages().stream()
                .filter(page ->
                        page.parent().filter(id -> model.page(id).isPresent()).equals(parent))
                .flatMap(page -> Stream.concat(Stream.of(page), pagesUnder(model, Optional.of(page.id()))));
    }
}
