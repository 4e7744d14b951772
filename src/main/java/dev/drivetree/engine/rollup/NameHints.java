package dev.drivetree.engine.rollup;

import dev.drivetree.model.field.RollUp;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a node's name suggests about its roll-up. It is only ever offered, so that a rename changes no result. */
final class NameHints {
    private static final Pattern RATE =
            words("price|prices|rate|rates|per|average|avg|mean|index|yield|grade|share|ratio|temperature|days|factor");
    private static final Pattern OPENING = words("opening|brought forward");
    private static final Pattern MOVEMENT = words(
            "new|lost|added|change|increase|decrease|flow|paid|payments?|repayments?|received|interest|costs?|pay|wages|expenses?|purchases?|sold|sales|in|out|churn|churned|hires");
    private static final Pattern BALANCE = words(
            "balance|closing|headcount|staff|employees|fte|receivables?|payables?|debtors|creditors|stock|inventory|cash|loan|debt|assets|liabilities|equity|customers|subscribers|members|backlog|reserves?|arr|mrr");
    private static final Pattern FLOW = words(
            "rent|revenue|sales|income|profit|wages|payroll|overheads?|costs|expenses|insurance|utilities|marketing|sold|spend");

    private NameHints() {}

    static Optional<RollUp> of(String name) {
        if (RATE.matcher(name).find()) {
            return Optional.of(RollUp.AVERAGE);
        }
        if (BALANCE.matcher(name).find() && !MOVEMENT.matcher(name).find()) {
            return Optional.of(OPENING.matcher(name).find() ? RollUp.FIRST : RollUp.LAST);
        }
        return FLOW.matcher(name).find() ? Optional.of(RollUp.SUM) : Optional.empty();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("\\b(" + choices + ")\\b", Pattern.CASE_INSENSITIVE);
    }
}
