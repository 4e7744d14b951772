package dev.drivetree.model.link;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Some nodes' new names, by the {@link Names#key} of their old ones, those of dimensions and items, and how to carry them into what mentions those. */
public record Renames(Map<String, String> newNameByKey, Predicate<String> isColumn, DimensionRenames ofDimensions) {

    public Renames(Map<String, String> newNameByKey) {
        this(newNameByKey, name -> false, DimensionRenames.NONE);
    }

    /** Of what both models have. */
    @SuppressWarnings("ReferenceEquality") // untouched dimensions stay the same object
    public static Renames between(Model before, Model after) {
        Map<Long, String> earlierNames = new HashMap<>();
        before.nodes().forEach(node -> earlierNames.put(node.id(), node.name()));
        if (before.dimensions() != after.dimensions()) {
            before.dimensions().parts().forEach(part -> earlierNames.put(part.id(), part.get(Field.NAME)));
        }
        return since(earlierNames, after);
    }

    /** The net effect of some changes, which have led to this model. */
    public static Renames in(List<Change> changes, Model after) {
        Map<Long, String> earlierNames = new HashMap<>();
        for (Change change : changes) {
            if (change instanceof Change.SetField<?> set && set.field().equals(Field.NAME)) {
                earlierNames.putIfAbsent(set.partId(), (String) set.before());
            } else if (change instanceof Change.Remove remove) {
                earlierNames.putIfAbsent(remove.partId(), remove.part().get(Field.NAME));
            } else if (change instanceof Change.Put) {
                // It had no name before, so nothing that mentions a later one meant it.
                earlierNames.putIfAbsent(change.partId(), "");
            }
        }
        return since(earlierNames, after);
    }

    /** @param earlierNames by id */
    public static Renames since(Map<Long, String> earlierNames, Model now) {
        Map<String, String> newNameByKey = new HashMap<>();
        earlierNames.forEach((id, earlier) -> now.node(id)
                .filter(node -> !earlier.isEmpty() && !node.name().equals(earlier))
                .ifPresent(node -> newNameByKey.put(Names.key(earlier), node.name())));
        return new Renames(newNameByKey, name -> false, DimensionRenames.since(earlierNames, now.dimensions()));
    }

    /** For one node's formula, whose calculated columns may use these names for columns. */
    public Renames sparing(Predicate<String> columns) {
        return new Renames(newNameByKey, columns, ofDimensions);
    }

    public boolean isEmpty() {
        return newNameByKey.isEmpty() && ofDimensions.isEmpty();
    }

    /** The part with its mentions renamed. Its own name stays. */
    public Part apply(Part part) {
        Fields fields = part.fields();
        for (Field<?> field : Field.mentioningNodes()) {
            fields = fields.has(field) ? renamed(fields, field) : fields;
        }
        return part.copy(part.id(), fields);
    }

    /** The changes that bring a part's mentions up to date. */
    public List<Change.SetField<?>> changesTo(Part part) {
        return Field.mentioningNodes().stream()
                .filter(part.fields()::has)
                .<Change.SetField<?>>map(field -> change(part, field))
                .filter(change -> !change.equals(change.inverse()))
                .toList();
    }

    public <V> V apply(Field<V> field, V value) {
        return field.renamed(value, this);
    }

    public String inFormula(String formula) {
        return ofDimensions.inFormula(FormulaText.rename(formula, newNameByKey, isColumn));
    }

    public String nameFor(String name) {
        return newNameByKey.getOrDefault(Names.key(name), name);
    }

    private <V> Fields renamed(Fields fields, Field<V> field) {
        V value = apply(field, fields.get(field));
        return value.equals(fields.get(field)) ? fields : fields.with(field, value);
    }

    private <V> Change.SetField<V> change(Part part, Field<V> field) {
        return new Change.SetField<>(part.id(), field, part.get(field), apply(field, part.get(field)));
    }
}
