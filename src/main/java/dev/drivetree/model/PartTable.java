package dev.drivetree.model;

import dev.drivetree.formula.Names;
import dev.drivetree.model.field.Field;
import java.util.Collection;
import java.util.Optional;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;

/** The parts of one type, in id order and by name. A changed copy shares nearly everything with the original. */
public record PartTable<P extends Part>(PSortedMap<Long, P> byId, PMap<String, P> byName) {
    public static <P extends Part> PartTable<P> empty() {
        return new PartTable<>(TreePMap.<Long, P>empty(), HashTreePMap.empty());
    }

    public Optional<P> find(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Optional<P> find(String name) {
        return Optional.ofNullable(byName.get(Names.key(name)));
    }

    public Collection<P> all() {
        return byId.values();
    }

    public int size() {
        return byId.size();
    }

    /** Adds the part, or replaces the one with its id. */
    public PartTable<P> with(P part) {
        if (!part.schema().contains(Field.NAME)) {
            return new PartTable<>(byId.plus(part.id(), part), byName);
        }
        String key = Names.key(Field.NAME.check(part.get(Field.NAME)));
        P namesake = byName.get(key);
        if (namesake != null && namesake.id() != part.id()) {
            throw new ModelException("The name " + part.get(Field.NAME) + " is already used by " + namesake.label()
                    + ". Names must differ in more than case.");
        }
        PMap<String, P> names = namesake == null ? namesWithout(part.id()) : byName;
        return new PartTable<>(byId.plus(part.id(), part), names.plus(key, part));
    }

    public PartTable<P> without(long id) {
        return new PartTable<>(byId.minus(id), namesWithout(id));
    }

    private PMap<String, P> namesWithout(long id) {
        return find(id).map(part -> byName.minus(Names.key(part.get(Field.NAME))))
                .orElse(byName);
    }
}
