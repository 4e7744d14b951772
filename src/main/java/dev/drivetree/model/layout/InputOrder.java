package dev.drivetree.model.layout;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.link.Mentions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/** Adjusts a layout so that every node's linked inputs keep their order, and so no result changes. */
final class InputOrder {
    private InputOrder() {}

    /** @param proposed positions in columns, by node id */
    static Map<Long, Position> keep(Model model, Map<Long, Position> proposed) {
        Map<Long, Position> positions = new LinkedHashMap<>(proposed);
        Map<Long, List<Long>> followers = new HashMap<>();
        for (Node node : model.nodes()) {
            List<Long> inputs = Mentions.inputsInOrder(model, node).stream()
                    .filter(input -> positions.containsKey(input.id()))
                    .map(Node::id)
                    .toList();
            for (int index = 1; index < inputs.size(); index++) {
                followers
                        .computeIfAbsent(inputs.get(index - 1), id -> new ArrayList<>())
                        .add(inputs.get(index));
            }
            swapWithinColumns(inputs, positions);
        }
        pushDown(positions, followers);
        return positions;
    }

    /** Inputs in one column can trade places, which leaves no gaps. */
    private static void swapWithinColumns(List<Long> inputs, Map<Long, Position> positions) {
        for (List<Long> column : inputs.stream()
                .collect(Collectors.groupingBy(id -> at(positions, id).x()))
                .values()) {
            List<Position> places = column.stream()
                    .map(id -> at(positions, id))
                    .sorted(Comparator.comparingDouble(Position::y))
                    .toList();
            for (int index = 0; index < column.size(); index++) {
                positions.put(column.get(index), places.get(index));
            }
        }
    }

    /** Places nodes from the top, each below those that must come before it and clear of its column. */
    private static void pushDown(Map<Long, Position> positions, Map<Long, List<Long>> followers) {
        Map<Long, Integer> waitingFor = new HashMap<>();
        followers.values().forEach(ids -> ids.forEach(id -> waitingFor.merge(id, 1, Integer::sum)));
        Queue<Long> ready = new PriorityQueue<>(
                Comparator.<Long>comparingDouble(id -> at(positions, id).y()).thenComparing(Comparator.naturalOrder()));
        positions.keySet().stream().filter(id -> !waitingFor.containsKey(id)).forEach(ready::add);
        Map<Double, Double> freeFrom = new HashMap<>();
        while (!ready.isEmpty()) {
            long id = ready.remove();
            Position placed = translated(
                    positions, id, freeFrom.getOrDefault(at(positions, id).x(), -Double.MAX_VALUE));
            freeFrom.put(placed.x(), placed.y() + CardSize.ROW);
            for (long follower : followers.getOrDefault(id, List.of())) {
                // Half a card lower, so that the order can be seen.
                translated(
                        positions,
                        follower,
                        placed.y() + (at(positions, follower).x() > placed.x() ? 0 : CardSize.HEIGHT / 2.0));
                if (waitingFor.merge(follower, -1, Integer::sum) == 0) {
                    ready.add(follower);
                }
            }
        }
    }

    private static Position translated(Map<Long, Position> positions, long id, double highest) {
        Position position =
                new Position(at(positions, id).x(), Math.max(at(positions, id).y(), highest));
        positions.put(id, position);
        return position;
    }

    private static Position at(Map<Long, Position> positions, long id) {
        return Objects.requireNonNull(positions.get(id));
    }
}
