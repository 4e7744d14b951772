package dev.drivetree.analysis;

import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Models of random formulas over every function, with loops, errors, text and arrays among them. */
final class RandomModels {
    static final int FORMULAS = 7;

    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "+", "*", "-", "<", ">=", "=", "&&", "||", "^", "%");
    private static final List<Definition> FUNCTIONS = Catalogue.GROUPS.stream()
            .filter(group -> !group.name().matches(".*arrays|Datasources|Python"))
            .flatMap(group -> group.functions().stream())
            .toList();

    private final Random random;

    RandomModels(long seed) {
        random = new Random(seed);
    }

    Model next() {
        List<Node> nodes = new ArrayList<>(List.of(
                Models.number("A", 1),
                Models.number("B", 2),
                Models.series("S", -3, 0, 2, 0.5, 4),
                Models.formula("Grid", "array(1, 2, 4)")));
        IntStream.range(0, FORMULAS).forEach(index -> nodes.add(Models.formula("F" + index, expression(index, 3))));
        return Models.model(Models.months(1 + random.nextInt(5)), nodes);
    }

    private String expression(int node, int depth) {
        if (depth == 0) {
            return leaf(node);
        }
        Supplier<String> part = () -> expression(node, random.nextInt(depth));
        return switch (random.nextInt(16)) {
            case 0, 1, 2, 3, 4, 5 -> "(" + part.get() + " " + pick(OPERATORS) + " " + part.get() + ")";
            case 6 -> "iferror(" + part.get() + ", " + part.get() + ")";
            case 7 ->
                "if(" + part.get() + ", " + part.get() + ", " + (random.nextInt(8) == 0 ? "'text'" : part.get()) + ")";
            case 8 -> "prior([F" + random.nextInt(FORMULAS) + "], " + part.get() + ")";
            case 9 ->
                pick(List.of(
                                "arraysum([Grid] * %s)",
                                "arrayvalue([Grid], %s, 0)",
                                "-(%s)",
                                "cumulative(%s)",
                                "if([A] * [S] - 1 >= 0.5, %s, 1 > [B] * 1e308 * 2)",
                                "(0.3 - %s * 0.1 * [S] + 0.7 - [S] - 1)",
                                "movingaverage(%s, 2)",
                                "offset(%s, -1)",
                                "spread(%s, 1 + ([A] > [S]))",
                                "iferror(at([F" + random.nextInt(FORMULAS) + "], " + random.nextInt(2) + "), %s)",
                                "if(period() > 0, at([F" + random.nextInt(FORMULAS) + "], period() - 1), %s)",
                                "min(%s, 1e308 * [A])"))
                        .formatted(part.get());
            default -> {
                Definition function = pick(FUNCTIONS);
                int count = Math.min(
                        function.mostArguments(),
                        function.fewestArguments() + (function.mostArguments() > 9 ? 1 + random.nextInt(4) : 0));
                yield Stream.generate(part).limit(count).collect(Collectors.joining(", ", function.name() + "(", ")"));
            }
        };
    }

    private String leaf(int node) {
        return node > 0 && random.nextInt(3) == 0
                ? "[F" + random.nextInt(node) + "]"
                : pick(List.of("[A]", "[B]", "[A]", "[S]", "1", "2", "0.5"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
