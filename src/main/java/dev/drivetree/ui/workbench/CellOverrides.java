package dev.drivetree.ui.workbench;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Which of a scenario's overrides concern a cell, a subtotal or a total. */
public final class CellOverrides {
    private CellOverrides() {}

    /** The nearest layer's first, and in each the widest first. It ends with the first layer that sets all of the address. */
    public static List<NodeOverride> reaching(Model model, long layer, ResultAddress address) {
        Dimensions dimensions = model.dimensions();
        List<NodeOverride> found = new ArrayList<>();
        for (Layer member : model.layers().chain(layer)) {
            List<NodeOverride> own = model.layers().ownOfNode(member.id(), address.node()).stream()
                    .filter(override -> dimensions.hasAll(items(override))
                            && dimensions.mayOverlap(items(override), address.items()))
                    .sorted(Comparator.comparing(override -> items(override), dimensions.narrowestLast()))
                    .toList();
            Optional<NodeOverride> covering = own.stream()
                    .filter(override -> covers(override, address, dimensions))
                    .reduce((wider, narrower) -> narrower);
            covering.ifPresent(found::add);
            own.stream()
                    .filter(override -> !covers(override, address, dimensions))
                    .forEach(found::add);
            if (covering.isPresent()) {
                break;
            }
        }
        return found;
    }

    public static boolean covers(NodeOverride override, ResultAddress address, Dimensions dimensions) {
        return dimensions.isWithin(address.items(), items(override));
    }

    /** Drops the layer's own overrides of the address and of its parts. Wider ones stay. */
    public static List<Edit> resets(Model model, long layer, ResultAddress address) {
        return model.layers().ownOfNode(layer, address.node()).stream()
                .filter(override -> model.dimensions().isWithin(items(override), address.items()))
                .<Edit>map(override -> new Edit.SetOverride(layer, override.address(), Optional.empty()))
                .toList();
    }

    private static ItemSet items(NodeOverride override) {
        return override.address().items();
    }
}
