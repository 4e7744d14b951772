package dev.drivetree.ui.canvas;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.link.Links;
import dev.drivetree.ui.widget.CanvasWidget.Card;
import dev.drivetree.ui.widget.CanvasWidget.Item;
import dev.drivetree.ui.widget.CanvasWidget.LinkItem;
import dev.drivetree.ui.widget.CanvasWidget.NoteItem;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.TypedTotal;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Works out what the canvas should show of the current page. */
final class PageItems {
    /** A browser cannot hold many more. A larger page shows those nearest the node last jumped to. */
    static final int MOST_CARDS = 5_000;

    private static final int MOST_STAND_INS = 1_000;

    private final Workbench workbench;
    private Map<Long, CachedCard> cached = new HashMap<>();
    private Position centre = Position.ORIGIN;
    private int nodesOnPage;

    private record CachedCard(CardInputs inputs, Card card) {}

    PageItems(Workbench workbench) {
        this.workbench = workbench;
    }

    int nodesOnPage() {
        return nodesOnPage;
    }

    /** By id. */
    Map<String, Item> items() {
        CardMarks marks = new CardMarks(
                workbench.results(),
                workbench.collaborators(),
                workbench.focus().period(),
                workbench.focus().items());
        Model model = workbench.model();
        long page = workbench.focus().page().id();
        List<Node> nodes = shownNodes(model, page);
        Map<Long, CachedCard> cards = new LinkedHashMap<>();
        nodes.forEach(node -> cards.put(node.id(), card(node, placeOf(node), null, marks)));

        Map<String, Item> items = new LinkedHashMap<>();
        FreeSpots spots = null;
        for (Node node : nodes) {
            for (Links.Link link : workbench.links().into(node)) {
                Node from = model.node(link.from()).orElseThrow();
                if (from.page() != page
                        && !cards.containsKey(from.id())
                        && cards.size() - nodes.size() < MOST_STAND_INS) {
                    spots = spots == null ? new FreeSpots(model, page) : spots;
                    String home = model.page(from.page()).map(Page::name).orElseThrow();
                    cards.put(from.id(), card(from, spots.takeLeftOf(placeOf(node)), home, marks));
                }
                if (cards.containsKey(from.id()) && from.id() != node.id()) {
                    LinkItem item = new LinkItem(
                            from.id() + ">" + node.id(),
                            String.valueOf(from.id()),
                            String.valueOf(node.id()),
                            style(link, from, node));
                    items.put(item.id(), item);
                }
            }
        }
        cached = cards;
        cards.values().forEach(card -> items.put(card.card().id(), card.card()));
        model.notes().stream()
                .filter(note -> note.page() == page)
                .map(note -> new NoteItem(
                        String.valueOf(note.id()),
                        note.get(Field.TEXT),
                        note.position().x(),
                        note.position().y()))
                .forEach(item -> items.put(item.id(), item));
        return items;
    }

    private List<Node> shownNodes(Model model, long page) {
        List<Node> nodes =
                model.nodes().stream().filter(node -> node.page() == page).toList();
        nodesOnPage = nodes.size();
        if (nodes.size() <= MOST_CARDS) {
            return nodes;
        }
        workbench
                .focus()
                .node()
                .filter(node -> !cached.containsKey(node.id()))
                .ifPresent(node -> centre = placeOf(node));
        record NodeDistance(Node node, double distance) {}
        return nodes.stream()
                .map(node -> new NodeDistance(
                        node,
                        Math.hypot(placeOf(node).x() - centre.x(), placeOf(node).y() - centre.y())))
                .sorted(Comparator.comparingDouble(NodeDistance::distance))
                .limit(MOST_CARDS)
                .map(NodeDistance::node)
                .toList();
    }

    private CachedCard card(Node node, Position position, @Nullable String standInFor, CardMarks marks) {
        Results results = workbench.results().shown();
        ResultAddress address = workbench.focus().address(node);
        CardInputs inputs = new CardInputs(
                node,
                results.values(address),
                results.rangeText(address, workbench.focus().period()),
                address.items().isEmpty()
                        ? results.itemsText(address)
                        : results.model().dimensions().words(address.items()),
                !address.items().isEmpty(),
                results.problems(node),
                results.warnings(node),
                workbench.focus().period(),
                results.model().timeline().actualPeriods(),
                position,
                standInFor,
                results.isOutOfDate(node.address()),
                sliderValue(node, address),
                marks.of(node, address));
        CachedCard known = cached.get(node.id());
        return known != null && known.inputs().equals(inputs) ? known : new CachedCard(inputs, inputs.toCard(results));
    }

    /** A slider moves one cell, or a flow's total. It would flatten the cells of a rate that differ, so that has none. */
    private OptionalDouble sliderValue(Node node, ResultAddress address) {
        Results results = workbench.results().shown();
        if (node.get(Field.SLIDER).isEmpty() || !workbench.mayChange(node, workbench.layer())) {
            return OptionalDouble.empty();
        }
        return results.shape(node.id()).isSingle()
                ? OptionalDouble.of(node.get(Field.VALUE))
                : TypedTotal.of(results, address);
    }

    private String style(Links.Link link, Node from, Node to) {
        if (!to.get(Field.OF).isEmpty() && Names.key(to.get(Field.OF)).equals(Names.key(from.name()))) {
            return "prior";
        }
        return link.typed() || workbench.results().shown().usesLinkedInput(to, link.from()) ? "used" : "unused";
    }

    private static Position placeOf(Node node) {
        return node.position().orElse(Position.ORIGIN);
    }
}
