package dev.drivetree.model.link;

import dev.drivetree.formula.Braces;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Item;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.field.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Some dimensions' and items' new names.
 *
 * @param dimensions by the {@link Names#key} of the old name
 * @param items by the keys of their dimension's old name and their own
 */
public record DimensionRenames(Map<String, String> dimensions, Map<List<String>, String> items) {
    public static final DimensionRenames NONE = new DimensionRenames(Map.of(), Map.of());

    /** @param earlierNames by id, and empty for what had none */
    static DimensionRenames since(Map<Long, String> earlierNames, Dimensions now) {
        Map<String, String> dimensions = new HashMap<>();
        Map<List<String>, String> items = new HashMap<>();
        earlierNames.forEach((id, earlier) -> {
            Part part = now.part(id).orElse(null);
            if (part == null || earlier.isEmpty() || part.get(Field.NAME).equals(earlier)) {
                return;
            }
            if (part instanceof Item item) {
                String dimension = earlierNames.getOrDefault(
                        item.dimension(),
                        now.find(item.dimension()).orElseThrow().name());
                items.put(List.of(Names.key(dimension), Names.key(earlier)), item.name());
            } else {
                dimensions.put(Names.key(earlier), part.get(Field.NAME));
            }
        });
        return new DimensionRenames(dimensions, items);
    }

    boolean isEmpty() {
        return dimensions.isEmpty() && items.isEmpty();
    }

    public String nameFor(String dimension) {
        return dimensions.getOrDefault(Names.key(dimension), dimension);
    }

    String inFormula(String formula) {
        return isEmpty()
                ? formula
                : FormulaText.renameItems(
                        formula,
                        braces -> new Braces(
                                nameFor(braces.dimension()),
                                items.getOrDefault(
                                        List.of(Names.key(braces.dimension()), Names.key(braces.item())),
                                        braces.item()),
                                braces.span()));
    }
}
