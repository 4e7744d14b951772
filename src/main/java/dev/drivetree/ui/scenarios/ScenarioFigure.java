package dev.drivetree.ui.scenarios;

import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One node in one scenario, for the time that is being read: what its cell shows, and what typing there does.
 *
 * @param node as the scenario has it
 */
record ScenarioFigure(Results results, long layer, Node node, PeriodRange range) {
    private static final String RESETS = " Delete resets it.";

    Value value() {
        return results.value(node.address(), range);
    }

    boolean isInput() {
        return Adjustments.typedAs(node) == NodeKind.NUMBER || Adjustments.typedAs(node) == NodeKind.SERIES;
    }

    /** Baseline's formulas are changed on Build and in the Grid. */
    boolean takesTyping() {
        return isInput() || (layer != Layer.BASELINE && node.kind() == NodeKind.FORMULA);
    }

    /** @param format the node, with the decimals of its row */
    Cell toCell(Value baseline, Node format, Layers layers, boolean mayChange) {
        Value value = value();
        Cell plain = SheetCells.readOnly(results, node.address(), value, format);
        String change = ChangeLabels.between(baseline, value, node, results.display());
        Optional<NodeOverride> override = layers.effective(layer, node.address());
        boolean own = override.filter(found -> found.layer() == layer).isPresent();
        boolean editable = mayChange && takesTyping();
        String state = own ? "changed" : editable && !isInput() ? "calculated" : null;
        String hint = Stream.of(override.map(found -> describe(found, layers)).orElse(""), reading())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
        return new Cell(
                plain.text(),
                plain.raw(),
                editable,
                plain.state() == null ? state : plain.state(),
                plain.hint() == null && !hint.isEmpty() ? hint : plain.hint(),
                change.isEmpty() ? null : change,
                override.flatMap(this::asTyped).orElse(null));
    }

    /**
     * In a scenario, empty text resets the node, and text that starts with = is a formula.
     *
     * @throws ModelException where the cell would not come to show the number that was typed
     */
    List<Edit> edits(String typed, NumberStyle readAs, Locale locale) {
        String text = Names.trim(typed);
        boolean inScenario = layer != Layer.BASELINE;
        if (inScenario && (text.isEmpty() || text.startsWith("="))) {
            Optional<Replacement> formula = text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Replacement.ByFormula(text.substring(1).strip()));
            return List.of(new Edit.SetOverride(layer, node.address(), formula));
        }
        if (!inScenario || !NumberEntry.isAdjustment(node, List.of(text))) {
            requireShownAsTyped();
        }
        return NumberEntry.in(layer, node, range.first(), List.of(text), readAs, locale);
    }

    private void requireShownAsTyped() {
        String step = Json.word(results.model().timeline().step());
        boolean adjustable = layer != Layer.BASELINE && NumberEntry.isAdjustment(node, List.of("+10%"));
        String orAdjust = adjustable ? ", or type a change such as +10%." : ".";
        boolean oneNumber = Adjustments.typedAs(node) == NodeKind.NUMBER;
        if (isRolledUp() && (!oneNumber || rule().method() == RollUp.SUM)) {
            throw new ModelException(
                    node.label() + " is rolled up to " + range.label() + " here, so a number would not say what each "
                            + step + " is. Read by " + step + " to type one" + orAdjust);
        }
        if (hasActuals()) {
            throw new ModelException(node.label() + " shows actuals in " + range.label()
                    + ", which typing cannot change. Choose a later " + step + orAdjust);
        }
    }

    private String describe(NodeOverride override, Layers layers) {
        if (override.layer() != layer) {
            return "From " + layers.nameOf(override.layer()) + ".";
        }
        if (override.replacement() instanceof Replacement.TypedOver) {
            boolean here = IntStream.range(range.first(), range.end())
                    .anyMatch(period -> !node.typedOver().isBlank(period));
            return (here ? "Typed over its formula here." : "Typed over its formula in other periods.") + RESETS;
        }
        return Adjustments.describe(node, "what it inherits", results.display()).orElse("Changed here") + "." + RESETS;
    }

    /** What an edit starts from, where that is not the figure. A parent's adjustment typed again would apply twice. */
    private Optional<String> asTyped(NodeOverride override) {
        if (!(override.replacement() instanceof Replacement.ByFormula formula)
                || (override.layer() != layer && formula.isRelative(node.name()))) {
            return Optional.empty();
        }
        return Adjustments.asTyped(node, results.display())
                .or(() -> Optional.of("=" + node.get(Field.FORMULA).replaceFirst("^\\s*=", "")));
    }

    private String reading() {
        if (!isRolledUp()) {
            return hasActuals() ? "Actual." : "";
        }
        return range.label() + ", rolled up by " + Json.word(rule().method())
                + (rule().guessed() ? ", which is a guess." : ".")
                + (hasActuals() ? " It includes actuals." : "");
    }

    private boolean isRolledUp() {
        return range.length() > 1;
    }

    private boolean hasActuals() {
        return SheetCells.isHeld(results.model().timeline(), node, range.first());
    }

    private RollUpRule rule() {
        return results.rollUpRule(node.address());
    }
}
