package dev.drivetree.analysis.variance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Which mixtures of changes are evaluated, and how their results make Shapley shares. Case 0 has none of the changes. */
sealed interface Coalitions {
    int MOST_EXACT = 12;

    int count();

    /** The case that has all of the changes. */
    int whole();

    boolean has(int coalition, int change);

    double[] shares(IntToDoubleFunction results);

    static Coalitions of(int changes) {
        return changes <= MOST_EXACT ? new Every(changes) : new Sampled(changes);
    }

    /** A bit for each change. */
    record Every(int changes) implements Coalitions {
        @Override
        public int count() {
            return 1 << changes;
        }

        @Override
        public int whole() {
            return count() - 1;
        }

        @Override
        public boolean has(int coalition, int change) {
            return (coalition >> change & 1) != 0;
        }

        @Override
        public double[] shares(IntToDoubleFunction results) {
            return IntStream.range(0, changes)
                    .mapToDouble(change -> IntStream.range(0, count())
                            .filter(without -> !has(without, change))
                            .mapToDouble(without ->
                                    (results.applyAsDouble(without | 1 << change) - results.applyAsDouble(without))
                                            / (double) (changes
                                                    * CombinatoricsUtils.binomialCoefficient(
                                                            changes - 1, Integer.bitCount(without))))
                            .sum())
                    .toArray();
        }
    }

    /**
     * The changes are made one at a time, in random orders. Each order adds up to the whole difference, and is also taken
     * backwards, which makes the effects of pairs exact.
     */
    final class Sampled implements Coalitions {
        private static final int USUAL_CASES = 20_000;
        private static final int FEWEST_PAIRS = 5;

        private final int changes;
        /** For each order, the place of each change in it. */
        private final List<int[]> orders = new ArrayList<>();

        Sampled(int changes) {
            this.changes = changes;
            Random random = new Random(changes);
            List<Integer> places = IntStream.range(0, changes).boxed().collect(Collectors.toCollection(ArrayList::new));
            for (int pair = 0; pair < Math.max(FEWEST_PAIRS, USUAL_CASES / changes / 2); pair++) {
                Collections.shuffle(places, random);
                orders.add(places.stream().mapToInt(place -> place).toArray());
                orders.add(
                        places.stream().mapToInt(place -> changes - 1 - place).toArray());
            }
        }

        int orders() {
            return orders.size();
        }

        @Override
        public int count() {
            return 1 + orders.size() * changes;
        }

        @Override
        public int whole() {
            return changes;
        }

        @Override
        public boolean has(int coalition, int change) {
            return coalition > 0 && orders.get((coalition - 1) / changes)[change] <= (coalition - 1) % changes;
        }

        @Override
        public double[] shares(IntToDoubleFunction results) {
            return IntStream.range(0, changes)
                    .mapToDouble(change -> IntStream.range(0, orders.size())
                            .mapToDouble(order -> {
                                int place = orders.get(order)[change];
                                int with = 1 + order * changes + place;
                                return results.applyAsDouble(with) - results.applyAsDouble(place == 0 ? 0 : with - 1);
                            })
                            .average()
                            .orElseThrow())
                    .toArray();
        }
    }
}
