package dev.drivetree.engine.function;

import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.model.time.Timeline;
import java.util.stream.IntStream;

/** Cash flows on each period's first day, discounted by yearly rates over years of 365 days, as in Excel's XNPV. */
final class DatedFlows {
    private static final double DAYS_IN_YEAR = 365;

    /** Excel's XIRR starts from this. */
    private static final double GUESS = 0.1;

    private final Call call;

    /** Only those that are not 0. */
    private final double[] flows;

    private final double[] years;

    DatedFlows(Call call, int argument) {
        double[] all = Window.all(call).read(call, argument);
        int[] periods = IntStream.range(0, all.length)
                .filter(period -> all[period] != 0)
                .toArray();
        Timeline timeline = call.timeline();
        long firstDay = timeline.start().toLocalDate().toEpochDay();
        this.call = call;
        this.flows = IntStream.of(periods).mapToDouble(period -> all[period]).toArray();
        this.years = IntStream.of(periods)
                .mapToDouble(period -> (timeline.startOf(period).toLocalDate().toEpochDay() - firstDay) / DAYS_IN_YEAR)
                .toArray();
    }

    double presentValue(double rate) {
        return valueAt(0, Math.log1p(rate));
    }

    double rateOfReturn() {
        if (call.failed()) {
            return Double.NaN;
        }
        RateOfReturn.requireBothSigns(flows);
        double first = years[0];
        double last = years[years.length - 1];
        FunctionFailure.require(first < last, "a rate of return needs cash flows on more than one day.");
        // Valued at whichever end keeps the powers below 1.
        return NearestRate.to(GUESS, log -> valueAt(log > 0 ? first : last, log))
                .orElseThrow(() -> new FunctionFailure(ErrorKind.VALUE, RateOfReturn.NO_RATE));
    }

    /** @param log ln(1 + rate) */
    private double valueAt(double year, double log) {
        call.spend(flows.length);
        double value = 0;
        for (int index = 0; index < flows.length; index++) {
            value += flows[index] * Math.exp((year - years[index]) * log);
        }
        return value;
    }
}
