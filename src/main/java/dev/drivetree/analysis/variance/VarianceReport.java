package dev.drivetree.analysis.variance;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.NonNumericResult;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.ResultValues;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.NamedResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * @param toAt the place, among the figures, of the second scenario's result. The first's is 0
 * @param shares the largest first; none where a mixture fails
 * @param orders how many orders of the changes were sampled, or 0 where the shares are exact
 */
public record VarianceReport(
        VarianceQuestion question,
        String subject,
        NamedResult result,
        ResultValues figures,
        int toAt,
        List<Share> shares,
        int orders,
        List<String> failures,
        List<String> guesses)
        implements AnalysisReport {
    /** @param shortName for a chart's axis */
    public record Share(String name, String shortName, double amount) {
        public Share(String name, double amount) {
            this(name, name, amount);
        }
    }

    public double from() {
        return figures.number(0);
    }

    public double to() {
        return figures.number(toAt);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName("from");
        figures.writeJson(0, json);
        json.writeFieldName("to");
        figures.writeJson(toAt, json);
        json.writeObjectFieldStart("drivers");
        for (Share share : shares) {
            json.writeFieldName(share.name());
            ResultsJson.write(new NumberValue(share.amount()), json);
        }
        json.writeEndObject();
        json.writeBooleanField("sampled", orders > 0);
        if (!failures.isEmpty()) {
            json.writeStringField("failure", failures.get(0));
        }
        json.writeEndObject();
    }

    @Override
    public Rows rows() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(question.from(), figures.cell(0)));
        shares.stream()
                .filter(share -> share.amount() != 0)
                .forEach(share -> rows.add(List.of(share.name(), share.amount())));
        failures.forEach(failure -> rows.add(List.of("Changes", NonNumericResult.ERROR_MARK + failure)));
        rows.add(List.of(question.to(), figures.cell(toAt)));
        return ReportRows.of(List.of(orders > 0 ? "Step (sampled shares)" : "Step", result.name()), rows);
    }

    @Override
    public List<String> notes() {
        return Stream.concat(guesses.stream(), aboutTheShares().stream()).toList();
    }

    private List<String> aboutTheShares() {
        if (orders > 0) {
            return List.of(
                    "More than " + Coalitions.MOST_EXACT + " changes reach the result, so the shares are sampled, from "
                            + Wording.count(orders, "order") + " of making them. They still add up to the difference.");
        }
        return shares.isEmpty() && failures.isEmpty() ? List.of("The two scenarios are the same.") : List.of();
    }
}
