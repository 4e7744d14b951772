package dev.drivetree.engine.lanes;

import dev.drivetree.engine.value.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic between the lanes and one shared number, which most of a sweep is. It saves spreading that number. */
record WithNumber(Column lanes, Vector number, char operator, boolean numberFirst) {
    static @Nullable WithNumber of(String name, List<Column> arguments) {
        if (arguments.size() != 2
                || !List.of("+", "-", "*").contains(name)
                || arguments.get(0).isShared() == arguments.get(1).isShared()) {
            return null;
        }
        boolean numberFirst = arguments.get(0).isShared();
        return new WithNumber(
                arguments.get(numberFirst ? 1 : 0),
                arguments.get(numberFirst ? 0 : 1).shared(),
                name.charAt(0),
                numberFirst);
    }

    void run(int period, double[] out) {
        double shared = number.number(period);
        if (operator == '*') {
            multiply(lanes.at(period), shared, out);
        } else if (operator == '-' && numberFirst) {
            subtractFrom(shared, lanes.at(period), out);
        } else {
            add(lanes.at(period), operator == '+' ? shared : -shared, out);
        }
    }

    private static void multiply(double[] cells, double number, double[] out) {
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] = cells[lane] * number;
        }
    }

    private static void add(double[] cells, double number, double[] out) {
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] = cells[lane] + number;
        }
    }

    private static void subtractFrom(double number, double[] cells, double[] out) {
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] = number - cells[lane];
        }
    }
}
