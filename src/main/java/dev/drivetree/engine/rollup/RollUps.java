package dev.drivetree.engine.rollup;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.engine.cell.ExpressionShapes;
import dev.drivetree.engine.rollup.Quantity.Kind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** How every result of a model rolls up. The rules come from Baseline, so that all scenarios are added up alike. */
public final class RollUps {
    private final Model baseline;
    private final Inference inference;

    private RollUps(Model baseline, Function<Node, Optional<BoundFormula>> bound) {
        this.baseline = baseline;
        this.inference = LargeStack.ifNeeded(() -> new Inference(new Formulas(baseline, bound)));
    }

    /** @param baseline the model itself, and not as a scenario resolves it */
    public static RollUps of(Model baseline) {
        NameSuggestions suggestions = new NameSuggestions(baseline);
        return new RollUps(baseline, node -> Optional.of(FormulaBinder.bind(node, baseline, suggestions, Set.of())));
    }

    /** Spares binding the formulas again. */
    public static RollUps of(Evaluation baseline) {
        return new RollUps(baseline.model(), baseline::formula);
    }

    public RollUpRule rule(ResultAddress address) {
        Node node = baseline.node(address.node()).orElse(null);
        Quantity kind = inference.kindOf(address.node());
        RollUp method = kind.method();
        if (node == null || node.get(Field.ROLL_UP) == method) {
            return new RollUpRule(method, node == null, method);
        }
        boolean open = !kind.certain() || kind.is(Kind.FLOW);
        RollUp suggestion = NameHints.of(node.name())
                .filter(hint -> open && method != RollUp.RATIO)
                .orElse(method == RollUp.SUM && inference.standsBesideBalance(node.id()) ? RollUp.LAST : method);
        boolean divides = suggestion == RollUp.AVERAGE
                && method == RollUp.SUM
                && node.get(Field.FORMULA).contains("/");
        boolean guessed = suggestion != method || !(kind.certain() || inference.isBorneOut(node.id()));
        return new RollUpRule(method, guessed, divides ? RollUp.RATIO : suggestion);
    }

    /** As it applies to these values. A range of tables, arrays or texts shows its first, and leaves nothing to settle. */
    public RollUpRule rule(ResultAddress address, Vector values) {
        RollUpRule rule = rule(address);
        boolean holdsNoNumber = Double.isNaN(values.number(0)) && !(values.get(0) instanceof ErrorValue);
        return holdsNoNumber && rule.method() != RollUp.LAST ? new RollUpRule(RollUp.FIRST, false, RollUp.FIRST) : rule;
    }

    /** How the cells of a node with dimensions add up to its total and its subtotals. */
    public TotalRule total(ResultAddress address) {
        Node node = baseline.node(address.node()).orElse(null);
        Total method = inference.totalOf(address.node());
        RollUpRule inTime = rule(address);
        // Across items, a flow and a balance add alike.
        boolean open = inTime.guessed() && (method != Total.SUM || inTime.suggestion() != RollUp.LAST);
        return new TotalRule(
                method,
                node == null || (node.get(Field.TOTAL) != method && (open || node.get(Field.TOTAL) != Total.AUTO)));
    }

    /** Empty for a node whose formula is not Baseline's. */
    public List<RepeatedFlow> repeatedFlows(Node node, ExpressionShapes shapes) {
        return baseline.node(node.id())
                .filter(own ->
                        own.kind() == NodeKind.FORMULA && own.get(Field.FORMULA).equals(node.get(Field.FORMULA)))
                .map(own -> LargeStack.ifNeeded(() -> inference.repeatedFlows(own, shapes)))
                .orElse(List.of());
    }

    /** A sentence for a reader who sees no "sum?" beside the figure. Empty where the roll-up is no guess. */
    public Optional<String> guess(NamedResult result) {
        RollUpRule rule = rule(result.address());
        return rule.guessed()
                ? Optional.of(result.label() + " is rolled up by " + Json.word(rule.method())
                        + ", which is a guess. Set its roll-up to settle that.")
                : Optional.empty();
    }

    /** @param scenario the model as the scenario to be read resolves it */
    public RollUpReader reader(ResultAddress address, Model scenario) {
        return new RollUpReader(address, baseline, scenario, inference);
    }

    /** One result of a scenario, for any range of periods. */
    public Function<PeriodRange, Value> values(ResultAddress address, Evaluation scenario) {
        return reader(address, scenario.model()).over(scenario, scenario.model().timeline(), 0);
    }
}
