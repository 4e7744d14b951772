package dev.drivetree.analysis.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What if: the results for every combination of some inputs' values. */
public record SweepQuestion(List<Range> ranges, List<String> nodes, ScenarioAndPeriod setting) implements Question {
    public static final String KIND = "sweep";
    public static final int MOST_SCENARIOS = 2_000_000;
    public static final int MOST_INPUTS = 20;

    private static final int MOST_FIGURES = 10_000_000;

    public SweepQuestion {
        if (ranges.isEmpty() || nodes.isEmpty()) {
            throw new ModelException("A sweep needs an input to vary, and a result to read.");
        }
        Limits.require(ranges.size(), MOST_INPUTS, "inputs in a sweep");
    }

    public static SweepQuestion read(JsonNode json) {
        Json.object(json, List.of("kind", "vary", "nodes", "scenario", "period", "per"));
        return new SweepQuestion(
                Json.required(json, "vary", list -> Json.list(list, Range::read)),
                Json.required(json, "nodes", list -> Json.list(list, Json::text)),
                ScenarioAndPeriod.read(json));
    }

    /** @throws ModelException with the count, where it is past the limit */
    public int count() {
        BigInteger count = ranges.stream().map(Range::count).reduce(BigInteger.ONE, BigInteger::multiply);
        if (count.compareTo(BigInteger.valueOf(MOST_SCENARIOS)) > 0) {
            String size = count.bitLength() > 100
                    ? String.format(Locale.ROOT, "%.1e", new BigDecimal(count))
                    : String.format(Locale.ROOT, "%,d", count);
            throw new ModelException(String.format(
                    Locale.ROOT,
                    "This sweep has %s scenarios, and the limit is %,d. Take larger steps, or fewer inputs.",
                    size,
                    MOST_SCENARIOS));
        }
        Limits.require(count.longValue() * nodes.size(), MOST_FIGURES, "scenarios times results");
        return count.intValue();
    }

    @Override
    public Analysis askOf(Model model) {
        return new Sweep(this, model, setting.resolve(model));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = setting.toJson(KIND);
        json.putArray("vary").addAll(ranges.stream().map(Range::toJson).toList());
        nodes.forEach(json.putArray("nodes")::add);
        return json;
    }

    @Override
    public String title() {
        return "Sweep of " + String.join(", ", nodes) + " by "
                + ranges.stream().map(Range::node).collect(Collectors.joining(", "));
    }
}
