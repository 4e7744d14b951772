package dev.drivetree.model.layout;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.link.Mentions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Nodes to lay out, as numbered boxes and arrows.
 *
 * @param boxes the nodes, followed by those from other pages that need room for a stand-in
 */
record Diagram(List<Node> boxes, List<Arrow> arrows) {
    /** @param mayRunBack it leads into a prior node, and so is the arrow to turn round in a loop */
    record Arrow(int from, int to, boolean mayRunBack) {}

    static Diagram of(Model model, List<Node> nodes) {
        List<Node> boxes = new ArrayList<>(nodes);
        Map<Long, Integer> boxOf = new HashMap<>();
        nodes.forEach(node -> boxOf.put(node.id(), boxOf.size()));
        List<Arrow> arrows = new ArrayList<>();
        for (int to = 0; to < nodes.size(); to++) {
            Node node = nodes.get(to);
            for (Node input : Mentions.linkedTo(model, node)) {
                if (input.page() != node.page() && boxOf.putIfAbsent(input.id(), boxes.size()) == null) {
                    boxes.add(input);
                }
                Integer from = boxOf.get(input.id());
                if (from != null && from != to) {
                    arrows.add(new Arrow(from, to, node.kind() == NodeKind.PRIOR));
                }
            }
        }
        return new Diagram(boxes, arrows);
    }

    /** For each box, the length of the longest chain of arrows into it, as far as cycles let that be told. */
    int[] depths() {
        List<List<Integer>> targets = new ArrayList<>();
        boxes.forEach(box -> targets.add(new ArrayList<>()));
        int[] waitingFor = new int[boxes.size()];
        for (Arrow arrow : arrows) {
            if (!arrow.mayRunBack()) {
                targets.get(arrow.from()).add(arrow.to());
                waitingFor[arrow.to()]++;
            }
        }
        Deque<Integer> ready = new ArrayDeque<>();
        int[] depths = new int[boxes.size()];
        int nextUnvisited = 0;
        for (int box = 0; box < depths.length; box++) {
            if (waitingFor[box] == 0) {
                ready.add(box);
            }
        }
        for (int visited = 0; visited < depths.length; visited++) {
            while (ready.isEmpty()) {
                // Only cycles are left: cut one open anywhere.
                if (waitingFor[nextUnvisited] > 0) {
                    waitingFor[nextUnvisited] = 0;
                    ready.add(nextUnvisited);
                }
                nextUnvisited++;
            }
            int box = ready.remove();
            for (int target : targets.get(box)) {
                if (waitingFor[target] > 0) {
                    depths[target] = Math.max(depths[target], depths[box] + 1);
                    if (--waitingFor[target] == 0) {
                        ready.add(target);
                    }
                }
            }
        }
        return depths;
    }
}
