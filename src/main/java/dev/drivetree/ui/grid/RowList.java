package dev.drivetree.ui.grid;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import dev.drivetree.model.edit.RowOrder;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.GridChoices;
import dev.drivetree.ui.workbench.SheetCells;
import java.util.ArrayList;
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

    private record Source(Model model, String find, Kinds kinds, boolean adds) {}

    private @Nullable Source source;
    private List<GridRow> rows = List.of();
    private List<Long> ids = List.of();

    void show(Model model, GridChoices choices, boolean mayAdd) {
        String find = Names.key(choices.find());
        Kinds kinds = Kinds.named(choices.rows());
        boolean filtered = !find.isEmpty() || kinds != Kinds.ALL;
        Source now = new Source(model, find, kinds, mayAdd && !filtered);
        if (now.equals(source)) {
            return;
        }
        // As in a spreadsheet, a row that is edited stays until the filter changes. Else typing would go on in another.
        Set<Long> kept = filtered && source != null && source.find().equals(find) && source.kinds() == kinds
                ? Set.copyOf(ids)
                : Set.of();
        Map<Long, List<Node>> byPage = model.nodes().stream()
                .filter(node -> kept.contains(node.id())
                        || (kinds.has(node)
                                && (find.isEmpty()
                                        || Names.key(node.name() + "\n"
                                                        + model.require(node.page())
                                                                .get(Field.NAME))
                                                .contains(find))))
                .sorted(RowOrder.WITHIN_PAGE)
                .collect(Collectors.groupingBy(Node::page));
        List<GridRow> listed = new ArrayList<>();
        for (Page page : pagesUnder(model, Optional.empty()).toList()) {
            List<Node> nodes = byPage.getOrDefault(page.id(), List.of());
            if (model.pages().size() > 1 && (now.adds() || !nodes.isEmpty())) {
                listed.add(new GridRow(GridRow.Kind.SECTION, page, Optional.empty()));
            }
            nodes.forEach(node -> listed.add(new GridRow(GridRow.Kind.ITEM, page, Optional.of(node))));
            if (now.adds()) {
                listed.add(new GridRow(GridRow.Kind.ADDER, page, Optional.empty()));
            }
        }
        source = now;
        rows = listed;
        ids = listed.stream().map(GridRow::id).toList();
    }

    int size() {
        return rows.size();
    }

    List<Long> ids() {
        return ids;
    }

    GridRow get(int row) {
        return SheetCells.within(rows, row);
    }

    List<Node> nodes() {
        return nodes(new Range(0, 0, size() - 1, 0));
    }

    List<Node> nodes(Range range) {
        return IntStream.rangeClosed(range.top(), range.bottom())
                .mapToObj(this::get)
                .flatMap(row -> row.node().stream())
                .toList();
    }

    /** Each page, followed by those inside it. */
    private static Stream<Page> pagesUnder(Model model, Optional<Long> parent) {
        return model.pages().stream()
                .filter(page ->
                        page.parent().filter(id -> model.page(id).isPresent()).equals(parent))
                .flatMap(page -> Stream.concat(Stream.of(page), pagesUnder(model, Optional.of(page.id()))));
    }
}
