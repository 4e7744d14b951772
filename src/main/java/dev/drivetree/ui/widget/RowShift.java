package dev.drivetree.ui.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a sheet's rows or columns went when others came or went. It is told in runs, so it stays short for any number of rows. */
final class RowShift {
    private static final int GONE = -1;

    /** @param to where the first of them is now, or -1 if they are gone */
    record Run(int from, int count, int to) {}

    private RowShift() {}

    /** Those that stayed where they were are left out. */
    @SuppressWarnings("ReferenceEquality") // a long list that has not changed is not read
    static List<Run> between(List<?> before, List<?> now) {
        if (before == now) {
            return List.of();
        }
        int shorter = Math.min(before.size(), now.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && before.get(before.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        Map<Object, Integer> places = new HashMap<>();
        for (int index = head; index < before.size() - tail; index++) {
            places.put(before.get(index), index);
        }
        int[] targets = new int[places.size()];
        Arrays.fill(targets, GONE);
        for (int index = head; index < now.size() - tail && !places.isEmpty(); index++) {
            Integer place = places.remove(now.get(index));
            if (place != null) {
                targets[place - head] = index;
            }
        }
        List<Run> runs = new ArrayList<>();
        for (int first = 0, end = 1; first < targets.length; first = end++) {
            while (end < targets.length
                    && targets[end] == (targets[first] == GONE ? GONE : targets[first] + end - first)) {
                end++;
            }
            runs.add(new Run(head + first, end - first, targets[first]));
        }
        runs.add(new Run(before.size() - tail, tail, now.size() - tail));
        runs.removeIf(run -> run.count() == 0 || run.from() == run.to());
        return runs;
    }

    /** Where one of them is now. */
    static int of(int index, List<Run> runs) {
        return runs.stream()
                .filter(run -> index >= run.from() && index < run.from() + run.count())
                .findFirst()
                .map(run -> run.to() == GONE ? GONE : run.to() + index - run.from())
                .orElse(index);
    }
}
