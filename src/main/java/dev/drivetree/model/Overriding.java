package dev.drivetree.model;

import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts one layer's overrides of one node in. */
final class Overriding {
    private Overriding() {}

    /**
     * @param own as the model itself has it
     * @param inherited as it would be without this layer
     */
    static Node apply(List<NodeOverride> overrides, Node own, Node inherited, Dimensions dimensions) {
        NodeOverride whole = overrides.stream()
                .filter(override -> override.address().items().isEmpty())
                .findFirst()
                .orElse(null);
        Node node = whole == null ? inherited : whole.replacement().applyTo(own, inherited);
        List<NodeOverride> narrowestLast = overrides.stream()
                .filter(override -> !override.address().items().isEmpty())
                .sorted(Comparator.comparing(override -> override.address().items(), dimensions.narrowestLast()))
                .toList();
        if (narrowestLast.isEmpty()) {
            return node;
        }
        boolean adjusts = narrowestLast.stream()
                .anyMatch(override ->
                        override.replacement() instanceof Replacement.ByFormula by && by.mentionsItself(own.name()));
        // The narrower one wins, so it adjusts what the layer inherits, and not the layer's override of the whole.
        boolean replaced = whole != null && !(whole.replacement() instanceof Replacement.TypedOver);
        if (adjusts && replaced && !node.fields().has(Field.INHERITED)) {
            node = node.with(Field.INHERITED, Optional.of(inherited));
        }
        List<SliceOverride> slices = new ArrayList<>(node.get(Field.SLICES));
        // A formula carries on from what is typed into a cell, whatever the layer adjusts elsewhere.
        Map<Boolean, List<NodeOverride>> byApart = narrowestLast.stream()
                .collect(Collectors.partitioningBy(
                        override -> adjusts && !replaced && isTypedApart(override, narrowestLast, dimensions)));
        byApart.getOrDefault(true, List.of())
                .forEach(typed -> slices.add(new SliceOverride(typed.address().items(), typed.replacement(), false)));
        int first = slices.size();
        for (NodeOverride override : byApart.getOrDefault(false, List.of())) {
            slices.add(new SliceOverride(
                    override.address().items(),
                    override.replacement(),
                    adjusts && !replaced && slices.size() == first));
        }
        // A list for some cells is filled as the series is, whatever the others have become.
        return node.with(Field.SLICES, List.copyOf(slices)).with(Field.FILL, own.get(Field.FILL));
    }

    private static boolean isTypedApart(NodeOverride override, List<NodeOverride> all, Dimensions dimensions) {
        return override.replacement() instanceof Replacement.TypedOver
                && all.stream()
                        .filter(other -> !other.address().equals(override.address()))
                        .noneMatch(other -> dimensions.mayOverlap(
                                other.address().items(), override.address().items()));
    }
}
