package dev.drivetree.ui.scenarios;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.ui.workbench.Breakdown;
import dev.drivetree.ui.workbench.ItemLine;
import dev.drivetree.ui.workbench.OpenRows;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lists each node, and under it the items that are opened, or those that scenarios change. */
final class ComparisonRows {
    /** Under one node. The picker reaches the rest. */
    static final int MOST_ITEMS = 20_000;

    private final Workbench workbench;
    private final Map<Long, OpenRows> opened = new HashMap<>();
    private boolean cutShort;

    ComparisonRows(Workbench workbench) {
        this.workbench = workbench;
    }

    /** @param onlyChanged lists the cells and slices that have an override, in place of rows that open */
    List<ComparisonRow> of(List<Node> nodes, boolean onlyChanged) {
        Results baseline = workbench.results().baseline();
        List<ComparisonRow> rows = new ArrayList<>();
        cutShort = false;
        for (Node node : nodes) {
            ResultAddress address = baseline.narrowed(node, workbench.focus().items());
            Breakdown breakdown = new Breakdown(
                    baseline.shape(node.id()),
                    baseline.model().dimensions(),
                    address.items(),
                    opened.getOrDefault(node.id(), OpenRows.NONE),
                    false);
            rows.add(new ComparisonRow(
                    node, address, node.name(), 0, onlyChanged ? ItemLine.Fold.NONE : breakdown.fold()));
            List<ComparisonRow> under = onlyChanged
                    ? changedParts(node, address)
                    : breakdown.lines(MOST_ITEMS).stream()
                            .map(line -> new ComparisonRow(
                                    node,
                                    new ResultAddress(node.id(), line.items()),
                                    Objects.requireNonNull(line.item()).name(),
                                    line.depth(),
                                    line.fold()))
                            .toList();
            cutShort |= under.size() > MOST_ITEMS;
            rows.addAll(under.subList(0, Math.min(under.size(), MOST_ITEMS)));
        }
        return rows;
    }

    /** Whether the last list left some items out. */
    boolean isCutShort() {
        return cutShort;
    }

    /** @param all every row of its node */
    void fold(ComparisonRow row, boolean all) {
        OpenRows now = opened.getOrDefault(row.node().id(), OpenRows.NONE);
        OpenRows whole = row.fold() == ItemLine.Fold.OPEN ? OpenRows.NONE : OpenRows.ALL;
        opened.put(
                row.node().id(),
                all
                        ? whole
                        : now.toggled(
                                row.depth() == 0 ? ItemSet.NONE : row.address().items()));
    }

    private List<ComparisonRow> changedParts(Node node, ResultAddress shown) {
        Model model = workbench.results().baseline().model();
        Dimensions dimensions = model.dimensions();
        return model.layers().all().stream()
                .flatMap(layer -> model.layers().ownOfNode(layer.id(), node.id()).stream())
                .map(NodeOverride::address)
                .distinct()
                .filter(part -> dimensions.hasAll(part.items())
                        && dimensions.mayOverlap(part.items(), shown.items())
                        && !dimensions.isWithin(shown.items(), part.items()))
                .sorted()
                .map(part -> new ComparisonRow(node, part, dimensions.words(part.items()), 1, ItemLine.Fold.NONE))
                .toList();
    }
}
