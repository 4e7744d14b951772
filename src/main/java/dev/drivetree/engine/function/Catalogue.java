package dev.drivetree.engine.function;

import dev.drivetree.engine.function.array.BuildingFunctions;
import dev.drivetree.engine.function.array.DatasourceFunctions;
import dev.drivetree.engine.function.array.ReshapingFunctions;
import dev.drivetree.engine.function.array.SummaryFunctions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every function and constant that a formula can use. */
public final class Catalogue {
    public record Group(String name, List<Definition> functions) {}

    public static final List<Group> GROUPS = List.of(
            new Group("Maths", MathsFunctions.ALL),
            new Group("Logic", LogicFunctions.ALL),
            new Group("Aggregates", AggregateFunctions.ALL),
            new Group("Calendar", CalendarFunctions.ALL),
            new Group("Dates", DateFunctions.ALL),
            new Group("Across time", TimeFunctions.ALL),
            new Group(
                    "Finance",
                    Stream.concat(CashFlowFunctions.ALL.stream(), Annuity.ALL.stream())
                            .toList()),
            new Group("Dimensions", DimensionFunctions.ALL),
            new Group("Chance", RandomFunctions.ALL),
            new Group("Building arrays", BuildingFunctions.ALL),
            new Group("Reshaping arrays", ReshapingFunctions.ALL),
            new Group("Numbers from arrays", SummaryFunctions.ALL),
            new Group("Datasources", DatasourceFunctions.ALL),
            new Group("Python", PythonFunctions.ALL));

    private static final Map<String, Double> CONSTANTS = Map.of("true", 1.0, "false", 0.0, "pi", Math.PI, "e", Math.E);
    private static final Map<String, Definition> BY_NAME =
            functions().collect(Collectors.toUnmodifiableMap(Definition::name, Function.identity()));

    private Catalogue() {}

    public static Stream<Definition> functions() {
        return GROUPS.stream().flatMap(group -> group.functions().stream());
    }

    public static Optional<Definition> function(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    public static Optional<Double> constant(String name) {
        return Optional.ofNullable(CONSTANTS.get(name.toLowerCase(Locale.ROOT)));
    }
}
