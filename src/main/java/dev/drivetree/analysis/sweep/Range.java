package dev.drivetree.analysis.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** The values that a sweep gives one input. They are stepped in decimals, so that 0.1 and 0.2 lead to 0.3. */
public record Range(String node, double from, double to, double step) {
    /** A step such as 1/3, typed with all its digits, still reaches the end. */
    private static final BigDecimal SLACK = new BigDecimal("1e-9");

    public Range {
        if (!Double.isFinite(to - from) || !Double.isFinite(step)) {
            throw new ModelException("The range of " + Names.reference(node) + " is too large to hold.");
        }
        if ((step == 0 && from != to) || (step < 0 && from < to)) {
            throw new ModelException("The step of " + Names.reference(node) + " must be above 0.");
        }
    }

    static Range read(JsonNode json) {
        Json.object(json, List.of("node", "from", "to", "step"));
        return new Range(
                Json.required(json, "node", Json::text),
                Json.required(json, "from", Json::number),
                Json.required(json, "to", Json::number),
                Json.required(json, "step", Json::number));
    }

    JsonNode toJson() {
        return Json.NODES
                .objectNode()
                .put("node", node)
                .put("from", from)
                .put("to", to)
                .put("step", step);
    }

    BigInteger count() {
        BigDecimal width =
                BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from)).abs();
        return from == to
                ? BigInteger.ONE
                : width.divide(BigDecimal.valueOf(Math.abs(step)), MathContext.DECIMAL128)
                        .add(SLACK)
                        .toBigInteger()
                        .add(BigInteger.ONE);
    }

    double[] values() {
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal stride = BigDecimal.valueOf(Math.copySign(step, to - from));
        double[] values = new double[count().intValueExact()];
        Arrays.setAll(
                values,
                index -> first.add(stride.multiply(BigDecimal.valueOf(index))).doubleValue());
        int last = values.length - 1;
        values[last] =
                last > 0 && Math.abs(values[last] - to) <= Math.abs(step) * SLACK.doubleValue() ? to : values[last];
        return values;
    }
}
