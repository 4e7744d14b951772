package dev.drivetree.ui.inspector;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Names;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.ui.widget.FormulaWidget.Option;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the formula editor offers between braces. */
final class DimensionOptions {
    private DimensionOptions() {}

    /** Dimensions and then items, or after a colon the items of that dimension. Each is named without its braces. */
    static Stream<Option> like(String typed, Dimensions dimensions) {
        String[] names = typed.split(":", 2);
        if (names.length == 2) {
            return dimensions.find(Names.trim(names[0])).stream()
                    .flatMap(dimension -> items(dimensions.axis(dimension.id()), names[1]));
        }
        List<Axis> axes = dimensions.all().stream()
                .map(dimension -> dimensions.axis(dimension.id()))
                .toList();
        List<Axis> named = matching(axes, Axis::name, typed).toList();
        return Stream.concat(
                named.stream().map(axis -> new Option(axis.name(), Wording.count(axis.size(), "item"))),
                Stream.concat(
                                named.stream().flatMap(axis -> items(axis, "")),
                                axes.stream().flatMap(axis -> items(axis, typed)))
                        .distinct());
    }

    private static Stream<Option> items(Axis axis, String typed) {
        return matching(axis.names(), name -> name, typed).map(name -> new Option(axis.name() + ": " + name, ""));
    }

    /** An exact match, then those that start so, then the rest, each in their own order. */
    private static <T> Stream<T> matching(List<T> all, Function<T, String> name, String typed) {
        String wanted = Names.key(typed);
        return all.stream()
                .filter(one -> Names.key(name.apply(one)).contains(wanted))
                .sorted(Comparator.comparingInt(one -> {
                    String key = Names.key(name.apply(one));
                    return key.equals(wanted) ? 0 : key.startsWith(wanted) ? 1 : 2;
                }));
    }
}
