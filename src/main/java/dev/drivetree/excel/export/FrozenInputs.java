package dev.drivetree.excel.export;

import dev.drivetree.engine.FormulaParts;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The inputs behind frozen values: those whose changes the workbook cannot follow all the way. */
final class FrozenInputs {
    private static final int MOST_NAMED = 50;

    /** One more than can be named at the most, which keeps the work in proportion to the model. */
    private final Map<Long, List<Node>> inputsByNode = new HashMap<>();

    private final Set<Long> behindFrozen = new HashSet<>();

    FrozenInputs(Model model, FormulaParts parts, List<FrozenPart> frozen) {
        Map<Long, List<Long>> readers = new HashMap<>();
        Deque<Long> due = new ArrayDeque<>();
        frozen.stream()
                .flatMap(part -> part.reads().stream())
                .filter(behindFrozen::add)
                .forEach(due::push);
        while (!due.isEmpty()) {
            long reader = due.pop();
            parts.reads(model.node(reader).orElseThrow()).forEach(read -> {
                readers.computeIfAbsent(read.node(), id -> new ArrayList<>()).add(reader);
                if (behindFrozen.add(read.node())) {
                    due.push(read.node());
                }
            });
        }
        model.nodes().stream()
                .filter(node -> node.isInput() && drivesFrozen(node))
                .forEach(input -> spread(input, readers));
    }

    boolean drivesFrozen(Node node) {
        return behindFrozen.contains(node.id());
    }

    /** Their names, or nothing where no input drives it. */
    String of(FrozenPart part) {
        List<Node> inputs = part.reads().stream()
                .flatMap(id -> inputsByNode.getOrDefault(id, List.of()).stream())
                .distinct()
                .sorted(Comparator.comparingLong(Node::id))
                .toList();
        return inputs.stream().limit(MOST_NAMED).map(Node::name).collect(Collectors.joining(", "))
                + (inputs.size() > MOST_NAMED ? " and more" : "");
    }

    private void spread(Node input, Map<Long, List<Long>> readers) {
        Deque<Long> due = new ArrayDeque<>(List.of(input.id()));
        while (!due.isEmpty()) {
            long id = due.pop();
            List<Node> known = inputsByNode.computeIfAbsent(id, absent -> new ArrayList<>());
            boolean visited = !known.isEmpty() && known.get(known.size() - 1).id() == input.id();
            if (!visited && known.size() <= MOST_NAMED) {
                known.add(input);
                readers.getOrDefault(id, List.of()).forEach(due::push);
            }
        }
    }
}
