package dev.drivetree.model.link;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which nodes are linked to which, in both directions. A broken formula keeps its links. */
public final class Links {
    private static final List<Field<?>> DECIDING = Stream.concat(
                    Stream.of(Field.NAME), Field.mentioningNodes().stream())
            .toList();

    private final Model model;
    private final Map<Long, List<Link>> into;
    private final Map<Long, List<Link>> outOf;

    /** A link can be both typed as a reference and drawn by hand. */
    public record Link(long from, long to, boolean typed, boolean drawn) {}

    private Links(Model model, Map<Long, List<Link>> into, Map<Long, List<Link>> outOf) {
        this.model = model;
        this.into = into;
        this.outOf = outOf;
    }

    public static Links of(Model model) {
        Map<Long, List<Link>> into = new HashMap<>();
        Map<Long, List<Link>> outOf = new HashMap<>();
        for (Node node : model.nodes()) {
            List<Link> links = linksInto(node, model);
            into.put(node.id(), links);
            links.forEach(link ->
                    outOf.computeIfAbsent(link.from(), id -> new ArrayList<>()).add(link));
        }
        return new Links(model, into, outOf);
    }

    /** Reads no formula again where the edit changed only values, places or formats. */
    public Links after(Model edited) {
        return linksAlike(edited) ? new Links(edited, into, outOf) : of(edited);
    }

    public List<Link> into(Node node) {
        return into.getOrDefault(node.id(), List.of());
    }

    public List<Link> outOf(Node node) {
        return outOf.getOrDefault(node.id(), List.of());
    }

    private boolean linksAlike(Model edited) {
        if (edited.nodes().size() != model.nodes().size()) {
            return false;
        }
        Iterator<Node> earlier = model.nodes().iterator();
        for (Node node : edited.nodes()) {
            Node before = earlier.next();
            boolean alike = node.equals(before)
                    || (node.id() == before.id()
                            && DECIDING.stream()
                                    .allMatch(field -> node.get(field).equals(before.get(field))));
            if (!alike) {
                return false;
            }
        }
        return true;
    }

    private static List<Link> linksInto(Node node, Model model) {
        Map<Long, Link> links = new LinkedHashMap<>();
        for (String name : Mentions.typed(node)) {
            model.node(name).ifPresent(from -> links.put(from.id(), new Link(from.id(), node.id(), true, false)));
        }
        for (String name : node.get(Field.INPUTS)) {
            model.node(name)
                    .ifPresent(from ->
                            links.put(from.id(), new Link(from.id(), node.id(), links.containsKey(from.id()), true)));
        }
        return List.copyOf(links.values());
    }
}
