package dev.drivetree.testing.dimension;

import dev.drivetree.testing.dimension.Lists.By;
import dev.drivetree.testing.dimension.Lists.Entry;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random formula in two spellings: once for all of its cells, and for any one cell without dimensions. */
record Formula(Set<By> by, Supplier<String> text, Function<Map<By, Entry>, String> inCell) {
    private static final List<String> PATTERNS = List.of(
            "(%s + %s)",
            "(%s - %s * %s)",
            "(%s * %s)",
            "(%s / %s)",
            "if(%s > %s, %s, %s)",
            "iferror(%s, %s)",
            "max(%s, %s)",
            "prior(%s, %s)",
            "cumulative(%s)",
            "offset(%s, -1)",
            "total(%s)",
            "movingaverage(%s, 2)");

    static Formula plain(String text) {
        return new Formula(Set.of(), () -> text, cell -> text);
    }

    static Formula node(String name, Set<By> by) {
        return new Formula(by, () -> "[" + name + "]", cell -> "[" + cellName(name, by, cell) + "]");
    }

    static String cellName(String node, Set<By> by, Map<By, Entry> cell) {
        return node
                + by.stream().map(dimension -> " " + cell.get(dimension).number).collect(Collectors.joining());
    }

    static Formula of(String pattern, List<Formula> operands) {
        return new Formula(
                operands.stream().map(Formula::by).reduce(Set.of(), Lists::union),
                () -> pattern.formatted(
                        operands.stream().map(operand -> operand.text.get()).toArray()),
                cell -> pattern.formatted(operands.stream()
                        .map(operand -> operand.inCell.apply(cell))
                        .toArray()));
    }

    static Formula random(Random random, Lists lists, List<Formula> nodes, int depth) {
        By dimension = lists.anyDimension();
        if (depth == 0) {
            return switch (random.nextInt(12)) {
                case 0 -> plain(random.nextBoolean() ? "2.5" : "period()");
                case 1 -> flag(named(lists, dimension));
                case 2 ->
                    new Formula(
                            Set.of(dimension),
                            () -> "itemindex({" + dimension + "})",
                            cell -> String.valueOf(lists.of(dimension).indexOf(cell.get(dimension))));
                default -> nodes.get(random.nextInt(nodes.size()));
            };
        }
        Supplier<Formula> operand = () -> random(random, lists, nodes, random.nextInt(depth));
        Formula x = operand.get();
        // A value that is by shop has no one cell for a region.
        By own = dimension == By.Region && x.by.contains(By.Shop) ? By.Shop : dimension;
        return switch (random.nextInt(12)) {
            case 0 -> x.picked(named(lists, own));
            case 1, 2 -> x.by.contains(By.Region) ? x.over(By.Region, lists, random) : x.over(own, lists, random);
            case 3 ->
                x.by.isEmpty()
                        ? x
                        : x.summedBy(
                                x.by.contains(By.Shop)
                                        ? By.Region
                                        : x.by.iterator().next(),
                                lists);
            case 4 -> x.previous(random.nextBoolean() ? By.Age : By.Product, operand.get(), lists);
            case 5 -> of("if(%s, %s, %s)", List.of(flag(named(lists, dimension)), x, operand.get()));
            default -> {
                String pattern = PATTERNS.get(random.nextInt(PATTERNS.size()));
                yield of(
                        pattern,
                        Stream.concat(Stream.of(x), Stream.generate(operand))
                                .limit(pattern.chars().filter(c -> c == '%').count())
                                .toList());
            }
        };
    }

    Formula previous(By dimension, Formula otherwise, Lists lists) {
        return new Formula(
                Lists.union(Lists.union(by, otherwise.by), Set.of(dimension)),
                () -> "previousitem(" + text.get() + ", {" + dimension + "}, " + otherwise.text.get() + ")",
                cell -> {
                    int place = lists.of(dimension).indexOf(cell.get(dimension));
                    return place == 0
                            ? otherwise.inCell.apply(cell)
                            : inCell.apply(Lists.with(cell, lists.of(dimension).get(place - 1)));
                });
    }

    private static Entry named(Lists lists, By dimension) {
        Entry item = lists.any(dimension);
        item.named = true;
        return item;
    }

    private static Formula flag(Entry item) {
        return new Formula(
                Set.of(item.dimension),
                item::braces,
                cell -> cell.get(item.dimension).equals(item) ? "1" : "0");
    }

    private Formula picked(Entry item) {
        Set<By> rest = Lists.without(
                Lists.without(by, item.dimension), item.dimension == By.Shop ? By.Region : item.dimension);
        return new Formula(
                rest, () -> "(" + text.get() + ")" + item.braces(), cell -> inCell.apply(Lists.with(cell, item)));
    }

    private Formula over(By dimension, Lists lists, Random random) {
        String name = List.of("sum", "sum", "average", "min", "max").get(random.nextInt(5));
        return new Formula(
                Lists.without(by, dimension),
                () -> name + "over(" + text.get() + ", {" + dimension + "})",
                cell -> lists.of(dimension).stream()
                        .map(item -> inCell.apply(Lists.with(cell, item)))
                        .collect(Collectors.joining(", ", name + "(", ")")));
    }

    private Formula summedBy(By kept, Lists lists) {
        return new Formula(
                Set.of(kept),
                () -> "sumby(" + text.get() + ", {" + kept + "})",
                cell -> lists.cells(by).stream()
                        .filter(own -> own.get(kept).equals(cell.get(kept)))
                        .map(own -> " + " + inCell.apply(own))
                        .collect(Collectors.joining("", "(0", ")")));
    }
}
