package dev.drivetree.engine.function;

import dev.drivetree.engine.value.ErrorKind;

/**
 * The periods that a finance function covers, ends included.
 *
 * @param last one less than first where the window has not begun
 */
record Window(int first, int last) {
    /** From optional start and end arguments: by default, period 0 to the current one. */
    static Window of(Call call, int startArgument) {
        int lastPeriod = call.timeline().periods() - 1;
        boolean hasEnd = call.count() > startArgument + 1;
        int start = call.count() > startArgument ? call.wholeNumber(startArgument) : 0;
        int end = hasEnd ? call.wholeNumber(startArgument + 1) : Math.max(call.period(), start - 1);
        if (start < 0 || start > lastPeriod || end > lastPeriod || (hasEnd && end < start)) {
            throw new FunctionFailure(
                    ErrorKind.VALUE,
                    call.name() + " needs a start and an end from period 0 to " + lastPeriod + ", in that order.");
        }
        return new Window(start, end);
    }

    static Window all(Call call) {
        return new Window(0, call.timeline().periods() - 1);
    }

    /** Whether explicit ends cover the same periods as they did one period ago, so that the result stands. */
    static boolean isUnchanged(Call call, int startArgument) {
        return call.count() > startArgument + 1
                && call.hadResult()
                && call.isUnchanged(startArgument)
                && call.isUnchanged(startArgument + 1);
    }

    int length() {
        return last - first + 1;
    }

    double[] read(Call call, int argument) {
        call.spend(length());
        double[] numbers = new double[length()];
        for (int index = 0; index < numbers.length && !call.failed(); index++) {
            numbers[index] = call.numberAt(argument, first + index);
        }
        return numbers;
    }
}
